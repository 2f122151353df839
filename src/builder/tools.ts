// The libraries that the builder works with. They are bundled apart, for Node, and loaded only for a build.
import { fileURLToPath } from 'node:url';
import commonjsPlugin from '@rollup/plugin-commonjs';
import jsonPlugin from '@rollup/plugin-json';
import type { Plugin } from '@rollup/wasm-node';

export { rollup } from '@rollup/wasm-node';
export { nodeResolve } from '@rollup/plugin-node-resolve';
export { parse } from 'acorn';
export { generate } from 'astring';
export { minify } from 'terser';
export { walk } from 'zimmerframe';

// Their declarations describe the CommonJS files, in which the function is one level further down.
export const commonjs = commonjsPlugin as unknown as () => Plugin;
export const json = jsonPlugin as unknown as () => Plugin;

/** The engine's modules, one to a file. This is the one file of the builder whose place in `dist` is fixed. */
export const ENGINE_FOLDER = fileURLToPath(new URL('../engine', import.meta.url));
