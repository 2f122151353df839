// Makes one minified file of a built module and all that the form's own module imports.
import { isBuiltin } from 'node:module';
import { isAbsolute, relative } from 'node:path';
import type { Plugin } from '@rollup/wasm-node';
import { FormiqueError } from '../tree/error.js';
import { bundle } from './bundle.js';
import { commonjs, json, minify, nodeResolve } from './tools.js';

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
      const problem = isBuiltin(id) ? 'which a browser does not have' : 'which cannot be found';
      const remedy = isBuiltin(id) ? "Keep the server's code in a file that the form does not import." : 'Install it.';
      throw new FormiqueError('bad-schema', `${relative('', importer)} imports "${id}", ${problem}. ${remedy}`);
    },
  },
};

export async function standingAlone(code: string): Promise<string> {
  const plugins = [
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
