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
      contents: await GENERATORS[path](questions(count)),
      resolveDir: pluginData.resolveDir,
    }));
  },
});
