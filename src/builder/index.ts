// Makes an ES module with only what one form uses. The command line and the Vite plugin share it.
import * as parts from '../built/parts.js';
import { type Prepared, prepareForm } from '../definition.js';
import { emitHtml } from '../emit/html.js';
import { readDefinition, readWithSubmit } from '../formats/detect.js';
import { createView } from '../markup/view.js';
import { createWarn } from '../model/warnings.js';
import type { Warning } from '../tree/error.js';
import { bundle } from './bundle.js';
import { type Cut, engineWith, TREESHAKE } from './engine.js';
import { builtInPlugins } from './entry.js';
import { factsOf, NO_FACTS } from './facts.js';
import { standInsFor } from './later-settings.js';
import { pathsIn } from './paths.js';
import { Call, type Home, Unwritable, type Written, writeValue } from './value-writer.js';
import { type FormToBuild, readerOf, type Way, waysFor } from './ways.js';

export type { FormModule, FormToBuild } from './ways.js';
export { standingAlone } from './standalone.js';

export interface BuildOptions {
  /** The settings that the form gets only as it is mounted, and needs a part for. */
  readonly with?: readonly string[] | undefined;
  readonly onWarning: (warning: Warning) => void;
}

const ENGINE: Home = { name: 'engine', paths: pathsIn({ ...parts, readDefinition, readWithSubmit }) };

function cutFor({ blueprint }: Prepared, way: Way, { references }: Written): Cut | undefined {
  if (way.isWhole) return undefined;
  const readsSchema = !!way.reason;
  const wanted = {
    readsSchema,
    readsSettings: readsSchema || blueprint.plan.dynamicNodes.length > 0,
    members: new Set(references.flatMap(({ home, path }) => (home === ENGINE ? path.slice(1) : []))),
    namedRules: new Set(Object.keys(parts)),
  };
  return { facts: way.isLive ? NO_FACTS : factsOf(blueprint, readsSchema), wanted };
}

function firstWritten(
  ways: readonly Way[],
  source: Home | undefined,
  isForPage = false,
): { way: Way; written: Written } {
  for (const way of ways) {
    try {
      const entry = isForPage ? new Call(parts.startPage, way.entry()) : way.entry();
      return { way, written: writeValue(entry, { engine: ENGINE, source, isLive: way.isLive }) };
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
    }
  }
  throw new Unwritable();
}

/** Joins what was written to its engine. */
async function joined(
  { code, declarations, references }: Written,
  cut: Cut | undefined,
  specifier: string | undefined,
): Promise<string> {
  const names = new Set(references.flatMap(({ home, path }) => (home === ENGINE ? path[0] : [])));
  const entry = [
    `import * as engine from 'engine';`,
    specifier ? `import * as source from ${JSON.stringify(specifier)};` : '',
    ...declarations,
    `export default ${code};`,
  ].join('\n');
  const options = { external: specifier, makeAbsoluteExternalsRelative: false, treeshake: !!cut && TREESHAKE };
  return bundle({ entry, engine: await engineWith(names, cut) }, options);
}

/** Gives code that imports nothing but the form's own module, and that only if it needs something from there. */
export async function buildModule(form: FormToBuild, options: BuildOptions): Promise<string> {
  const { value, format, includes, module } = form;
  const { onWarning } = options;
  const definition = readerOf(form)(value, { format, includes, onWarning });
  const settings = { ...standInsFor(options.with ?? []), ...definition.settings };
  const prepared = prepareForm({ ...definition, settings }, builtInPlugins(), createWarn([], onWarning));

  const source = module && { name: 'source', paths: pathsIn(module.exports) };
  const { way, written } = firstWritten(waysFor(form, definition, prepared), source, form.isForPage);
  const isImported = written.references.some(({ home }) => home === source);
  // Some faults of expressions show only as they run. A form's own functions may need a browser, and are not run.
  if (!isImported) emitHtml(createView(prepared.blueprint.createModel(), settings));

  const code = await joined(written, cutFor(prepared, way, written), isImported ? module?.specifier : undefined);
  const note = way.reason ? ` | This form is read in the browser, since ${way.reason}` : '';
  return `/*! Formique | MIT${note} */\n${code}`;
}
