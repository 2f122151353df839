// Makes one minified file of a built module and all that the form's own module imports.
import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import type { Plugin } from '@rollup/wasm-node';
import { FormiqueError } from '../tree/error.js';
import { bundle } from './bundle.js';
import { findSource, isOwnPackage, isRelative, isTypeScript, ownManifest } from './source-files.js';
import { commonjs, json, minify, nodeResolve } from './tools.js';
import { withPureInstances } from './unused-instances.js';

const TYPESCRIPT: Plugin = {
  name: 'typescript',
  resolveId(id, importer) {
    const found = importer && isRelative(id) ? findSource(resolve(dirname(importer), id)) : undefined;
    return found && isTypeScript(found) ? realpathSync(found) : undefined;
  },
  async transform(code, id) {
    if (!isTypeScript(id) || id.startsWith('\0')) return undefined;
    const { stripTypes } = await import('./strip-types.js');
    return stripTypes(code, relative('', id));
  },
};

const PURE_INSTANCES: Plugin = {
  name: 'pure-instances',
  transform: (code, id) => (/\.m?[jt]s$/i.test(id) ? withPureInstances(code) : undefined),
};

/** Packages ask for this, and a browser has no `process`. */
const AS_PRODUCTION: Plugin = {
  name: 'as-production',
  transform: (code) => code.replaceAll('process.env.NODE_ENV', '"production"'),
};

const REFUSE_MISSING: Plugin = {
  name: 'refuse-missing',
  resolveId: {
    // The plugin that finds packages runs late, and this one has to come after it.
    order: 'post',
    handler(id, importer = '') {
      // Rollup itself finds the form's own file.
      if (isAbsolute(id)) return undefined;
      if (isOwnPackage(id) && importer !== ownManifest()) return this.resolve(id, ownManifest());
      const problem = isBuiltin(id) ? 'which a browser does not have' : 'which cannot be found';
      const remedy = isBuiltin(id) ? "Keep the server's code in a file that the form does not import." : 'Install it.';
      throw new FormiqueError('bad-schema', `${relative('', importer)} imports "${id}", ${problem}. ${remedy}`);
    },
  },
};

export async function standingAlone(code: string): Promise<string> {
  const plugins = [
    TYPESCRIPT,
    PURE_INSTANCES,
    AS_PRODUCTION,
    nodeResolve({ browser: true, preferBuiltins: false }),
    commonjs(),
    json(),
    REFUSE_MISSING,
  ];
  const whole = /^import /m.test(code) ? await bundle({ entry: code }, { plugins }) : code;
  const minified = await minify(whole, { module: true, ecma: 2020 });
  return minified.code ?? '';
}
