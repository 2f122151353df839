// The code that a contender makes from its form at build time. It imports that as `generated:NAME`.
import { builtModule } from '../scripts/built-module.mjs';
import { prepare as rjsfForm } from './forms/rjsf.js';
import { questions, tuples } from './workload.js';

const GENERATORS = {
  'built-form': (list) => builtModule(`export const schema = ${JSON.stringify(tuples(list))};`),

  async 'rjsf-validators'(list) {
    // The peers may not be installed until the benchmark has started.
    const { compileSchemaValidatorsCode } = await import('@rjsf/validator-ajv8/compileSchemaValidators');
    return compileSchemaValidatorsCode(rjsfForm(list).schema);
  },
};

const codeByKey = new Map();

/** Building takes seconds, and several parts ask for the same form. */
function generateOnce(name, count) {
  const key = `${name} ${count}`;
  if (!codeByKey.has(key)) codeByKey.set(key, GENERATORS[name](questions(count)));
  return codeByKey.get(key);
}

/** An esbuild plugin that generates for the form with this many questions. */
export const generatedFor = (count) => ({
  name: 'generated',
  setup(build) {
    build.onResolve({ filter: /^generated:/ }, ({ path, resolveDir }) => ({
      path: path.slice('generated:'.length),
      namespace: 'generated',
      pluginData: { resolveDir },
    }));
    build.onLoad({ filter: /./, namespace: 'generated' }, async ({ path, pluginData }) => ({
      contents: await generateOnce(path, count),
      resolveDir: pluginData.resolveDir,
    }));
  },
});
