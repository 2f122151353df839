// Joins modules into one, without the code that none of them can reach.
import type { Plugin, RollupOptions } from '@rollup/wasm-node';
import { rollup } from './tools.js';

/** `modules` has the code of those that are no files, by their names. The first is the entry. */
export async function bundle(
  modules: Readonly<Record<string, string>>,
  { plugins = [], ...options }: Omit<RollupOptions, 'plugins'> & { readonly plugins?: Plugin[] } = {},
): Promise<string> {
  const inMemory: Plugin = {
    name: 'in-memory',
    resolveId: (id) => (Object.hasOwn(modules, id) ? `\0${id}` : undefined),
    load: (id) => (id.startsWith('\0') ? modules[id.slice(1)] : undefined),
  };
  const [input] = Object.keys(modules);
  const result = await rollup({ input, logLevel: 'silent', ...options, plugins: [inMemory, ...plugins] });
  const { output } = await result.generate({ format: 'es', inlineDynamicImports: true, generatedCode: 'es2015' });
  return output[0].code;
}
