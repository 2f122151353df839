// Makes an ES module with only what one form uses. The command line and the Vite plugin share it.
import * as parts from '../built/parts.js';
import { type Prepared, prepareForm } from '../definition.js';
import { emitHtml } from '../emit/html.js';
import { type Definition, type Format, readDefinition } from '../formats/detect.js';
import { createView } from '../markup/view.js';
import { createWarn } from '../model/warnings.js';
import { type Data, listOf } from '../tree/data.js';
import type { Warning } from '../tree/error.js';
import { bundle } from './bundle.js';
import { mayChange } from './changing.js';
import { type Cut, engineWith } from './engine.js';
import { builtInPlugins, entryWithPlan, entryWithSchema, isBuiltIn } from './entry.js';
import { factsOf } from './facts.js';
import { settle, standInsFor } from './later-settings.js';
import { pathsIn } from './paths.js';
import { Call, type Home, Unwritable, type Written, writeValue } from './value-writer.js';

export { standingAlone } from './standalone.js';

/** A form's JavaScript file, once it has been run. */
export interface FormModule {
  /** What the built module imports it by. */
  readonly specifier: string;
  readonly exports: object;
  readonly text: string;
}

export interface FormToBuild {
  /** The form in any format, as its file gives it. */
  readonly value: unknown;
  readonly format?: Format | undefined;
  readonly includes?: Data;
  readonly module?: FormModule | undefined;
}

export interface BuildOptions {
  /** The settings that the form gets only as it is mounted, and needs a part for. */
  readonly with?: readonly string[] | undefined;
  readonly onWarning: (warning: Warning) => void;
}

const ENGINE: Home = { name: 'engine', paths: pathsIn({ ...parts, readDefinition }) };

/** One way to write a form into a module. */
interface Way {
  readonly entry: () => Call;
  /** Says, at the top of the module, why it has more than a plan. */
  readonly reason?: string;
  /** Nothing is cut from the engine, since code that it does not know may use any of it. */
  readonly isWhole?: boolean;
  /** Data is taken from the form's module as it runs in the browser. */
  readonly isLive?: boolean;
}

/** The ways that are right for a form, the smallest first. The last can always be written. */
function waysFor(form: FormToBuild, definition: Definition, prepared: Prepared): Way[] {
  const { value, includes, module } = form;
  const { format, params, schema, settings } = definition;
  const { blueprint } = prepared;
  const { plan } = blueprint;
  const settled = settle(prepared, { ...settings });
  const converted = new Call(readDefinition, value, { format, includes });
  if (module && mayChange({ text: module.text, definition, root: plan.root, values: settings.values })) {
    const written = format === 'formique' ? { params, schema, settings } : converted;
    const reason = 'its file may give another form each time that it runs';
    return [{ entry: () => entryWithSchema(written, undefined, settled), reason, isWhole: true, isLive: true }];
  }
  const asTuples = (): Call => entryWithSchema({ params: prepared.definition.params, schema, settings }, plan, settled);
  const asConverted: Way = {
    entry: () => entryWithSchema(converted, plan, settled),
    reason: `it is written in the ${format} format`,
    isWhole: true,
  };
  if (!listOf(settings.plugins).every(isBuiltIn)) {
    return [{ entry: asTuples, reason: 'it has a plugin of its own', isWhole: true }, asConverted];
  }
  return [
    { entry: () => entryWithPlan(blueprint, settled) },
    { entry: asTuples, reason: 'reading it makes functions, as a custom type does' },
    asConverted,
  ];
}

function firstWritten(ways: readonly Way[], source: Home | undefined): { way: Way; written: Written } {
  for (const way of ways) {
    try {
      return { way, written: writeValue(way.entry(), { engine: ENGINE, source, isLive: way.isLive }) };
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
    }
  }
  throw new Unwritable();
}

function cutFor({ blueprint }: Prepared, way: Way, { references }: Written): Cut | undefined {
  if (way.isWhole) return undefined;
  const wanted = {
    readsSchema: !!way.reason,
    hasExpressions: blueprint.plan.dynamicNodes.length > 0,
    members: new Set(references.flatMap(({ home, path }) => (home === ENGINE ? path.slice(1) : []))),
    namedRules: new Set(Object.keys(parts)),
  };
  return { facts: factsOf(blueprint, wanted.readsSchema), wanted };
}

/** Gives code that imports nothing but the form's own module, and that only if it needs a function from there. */
export async function buildModule(form: FormToBuild, options: BuildOptions): Promise<string> {
  const { value, format, includes, module } = form;
  const { onWarning } = options;
  const definition = readDefinition(value, { format, includes, onWarning });
  const settings = { ...standInsFor(options.with ?? []), ...definition.settings };
  const prepared = prepareForm({ ...definition, settings }, builtInPlugins(), createWarn([], onWarning));
  // Drawing the form runs its expressions, some of whose faults show only then.
  emitHtml(createView(prepared.blueprint.createModel(), settings));

  const source = module && { name: 'source', paths: pathsIn(module.exports) };
  const { way, written } = firstWritten(waysFor(form, definition, prepared), source);
  const names = new Set(written.references.flatMap(({ home, path }) => (home === ENGINE ? path[0] : [])));
  const isImported = written.references.some(({ home }) => home === source);
  const entry = [
    `import * as engine from 'engine';`,
    isImported ? `import * as source from ${JSON.stringify(module?.specifier)};` : '',
    ...written.declarations,
    `export default ${written.code};`,
  ].join('\n');
  const engine = await engineWith(names, cutFor(prepared, way, written));
  const code = await bundle(
    { entry, engine },
    { external: (id) => id === module?.specifier, makeAbsoluteExternalsRelative: false, treeshake: false },
  );
  const note = way.reason ? ` | This form is read in the browser, since ${way.reason}` : '';
  return `/*! Formique | MIT${note} */\n${code}`;
}
