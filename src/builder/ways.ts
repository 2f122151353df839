// How much of a form's reading can be done ahead.
import type { Prepared } from '../definition.js';
import { type Definition, type Format, readDefinition, readWithSubmit } from '../formats/detect.js';
import { type Data, listOf } from '../tree/data.js';
import { mayChange } from './changing.js';
import { entryWithPlan, entryWithSchema, isBuiltIn } from './entry.js';
import { settle } from './later-settings.js';
import { Call } from './value-writer.js';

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
  /** It is to be the script of a page: it has a submit button, and starts by itself. */
  readonly isForPage?: boolean;
}

export const readerOf = ({ isForPage }: FormToBuild): typeof readDefinition =>
  isForPage ? readWithSubmit : readDefinition;

/** One way to write a form into a module. */
export interface Way {
  readonly entry: () => Call;
  /** Why the module has to read the schema itself, if it has to. Its first line says so. */
  readonly reason?: string;
  /** Nothing is cut from the engine, since code that the builder does not know may use any of it. */
  readonly isWhole?: boolean;
  /** Data, too, is taken from the form's module as it runs in the browser. */
  readonly isLive?: boolean;
}

/** The ways that are right for a form, the smallest first. */
export function waysFor(form: FormToBuild, definition: Definition, prepared: Prepared): Way[] {
  const { value, includes, module } = form;
  const { format, schema, settings } = definition;
  const { blueprint } = prepared;
  const { plan } = blueprint;
  const settled = settle(prepared, { ...settings });
  const hasOwnPlugin = !listOf(settings.plugins).every(isBuiltIn);
  const asTuples = (params: unknown) => (): Call => entryWithSchema({ params, schema, settings }, plan, settled);
  const asConverted: Way = {
    entry: () => entryWithSchema(new Call(readerOf(form), value, { format, includes }), plan, settled),
    reason: `it is written in the ${format} format`,
    isWhole: true,
  };

  if (module && mayChange({ text: module.text, definition, root: plan.root, values: settings.values })) {
    const way = format === 'formique' ? { entry: asTuples(definition.params), isWhole: hasOwnPlugin } : asConverted;
    return [{ ...way, reason: 'its file may give another form each time that it runs', isLive: true }];
  }
  const entry = asTuples(prepared.definition.params);
  if (hasOwnPlugin) return [{ entry, reason: 'it has a plugin of its own', isWhole: true }, asConverted];
  return [
    { entry: () => entryWithPlan(blueprint, settled) },
    { entry, reason: 'reading it makes functions, as a custom type does' },
    asConverted,
  ];
}
