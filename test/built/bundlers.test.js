// What a user's bundler says about the package. Outside node_modules, as here, bundlers keep no warning back.
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import { ENTRIES, specifierOf } from '../../scripts/entries.mjs';
import { isExternal, manifest } from '../../scripts/manifest.mjs';

const entryPoints = Object.keys(ENTRIES)
  // This one is for a project's configuration, and is never bundled.
  .filter((name) => name !== 'vite')
  .map(specifierOf);
const targets = entryPoints.map((specifier) => manifest.exports[specifier.replace('formique', '.')]);

const WAYS = [
  {
    way: 'import',
    specifiers: [...entryPoints, 'formique/dist/formique.esm.js'],
    use: (specifier) => `export * as all from '${specifier}';`,
  },
  {
    way: 'require',
    specifiers: entryPoints,
    use: (specifier) => `module.exports = require('${specifier}');`,
  },
];

describe.each(WAYS)('through $way', ({ way, specifiers, use }) => {
  test.each(['browser', 'node'])('no entry point makes esbuild warn, with %s as its platform', async (platform) => {
    for (const specifier of specifiers) {
      const { warnings } = await build({
        stdin: { contents: use(specifier), resolveDir: '.' },
        bundle: true,
        platform,
        format: platform === 'node' ? 'cjs' : 'esm',
        external: Object.keys(manifest.peerDependencies),
        write: false,
        logLevel: 'silent',
      });
      expect(
        warnings.map(({ text }) => text),
        specifier,
      ).toEqual([]);
    }
  });

  test('no entry point makes Rollup warn', async () => {
    const warnings = [];
    const bundle = await rollup({
      input: targets.map((target) => target[way].default),
      external: isExternal,
      treeshake: false,
      plugins: [nodeResolve(), commonjs()],
      onLog: (level, { message }) => warnings.push(message),
    });
    const { output } = await bundle.generate({ format: 'esm' });
    expect(output.filter(({ isEntry }) => isEntry)).toHaveLength(entryPoints.length);
    // Rollup says this of every package that has React's directive.
    expect(warnings.filter((warning) => !/react\.js.*"use client".*was ignored/.test(warning))).toEqual([]);
  });
});
