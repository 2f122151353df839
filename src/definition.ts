// From what a developer has written to a blueprint.
import { checkPlugins } from './check-plugin.js';
import type { Definition } from './emit/target.js';
import { BUILT_IN_TYPES } from './fields/built-in.js';
import { Blueprint } from './model/blueprint.js';
import type { Plugin } from './plugin.js';
import { PLUGIN_DIRECTORY } from './plugins/directory.js';
import { fieldHints } from './schema/hints/fields.js';
import { suggestWord } from './schema/hints/near-miss.js';
import { checkValues } from './schema/hints/setting-values.js';
import { checkParams, checkSettings, settingNames } from './schema/hints/settings.js';
import { inRunningOrder } from './schema/plugin-order.js';
import { readSchema } from './schema/read-schema.js';
import { Vocabulary } from './schema/vocabulary.js';
import { type Data, dataOf, isData, isList } from './tree/data.js';
import { FormiqueError, type Warn } from './tree/error.js';
import type { Settings } from './types/settings.js';

export interface Prepared {
  readonly definition: Definition;
  /** All that are installed, also those that the plan has no use for. */
  readonly plugins: readonly Plugin[];
  readonly blueprint: Blueprint<Settings & Data>;
}

function checkedSchema(schema: unknown): readonly unknown[] {
  if (isList(schema)) return schema;
  throw new FormiqueError('bad-schema', "The schema must be an array of tuples, like [['text', 'name', 'Name']].");
}

/** The schema may come first or second. Of two lists it is the first, unless that is empty. */
export function readArguments(first: unknown, second: unknown, settings: unknown): Definition {
  const isSchemaFirst = isList(first) && (first.length > 0 || !isList(second));
  const schema = checkedSchema(isSchemaFirst ? first : second);
  return { schema, params: dataOf(isSchemaFirst ? second : first), settings: dataOf(settings) };
}

export function updatedDefinition(present: Definition, changes: unknown): Definition {
  const { params, schema = present.schema, settings, ...others } = dataOf(changes);
  if (!isData(changes) || Object.keys(others).length) {
    const example = 'update({ settings: { locale } })';
    throw new FormiqueError('bad-setting', `update() takes only params, schema and settings, as in ${example}.`);
  }
  return {
    schema: checkedSchema(schema),
    params: { ...present.params, ...dataOf(params) },
    settings: { ...present.settings, ...dataOf(settings) },
  };
}

export function prepareForm(given: Definition, builtIn: readonly Plugin[], warn: Warn): Prepared {
  const settings: Settings & Data = given.settings;
  checkPlugins(settings.plugins ?? [], warn);
  const installed = inRunningOrder([...builtIn, ...(settings.plugins ?? [])]);
  const plugins = installed.map((plugin) => plugin.withSettings?.(settings) ?? plugin);
  const vocabulary = new Vocabulary({
    types: BUILT_IN_TYPES,
    plugins,
    customTypes: settings.types ?? {},
    directory: PLUGIN_DIRECTORY,
  });
  const names = settingNames(plugins);
  const definition = { ...given, params: checkParams(given.params, names, warn) };
  checkSettings(settings, names, warn);
  checkValues(definition.params, settings, warn, suggestWord);
  // `semantq` chooses what renderFormHTML() returns, and is no attribute of the form.
  const params = { ...definition.params, semantq: undefined };
  const hints = fieldHints(vocabulary, settings.types ?? {});
  const plan = readSchema({ params, schema: definition.schema, settings }, vocabulary, warn, hints);
  return { definition, plugins, blueprint: new Blueprint(plan, settings, warn) };
}
