// A plugin that is put together wrongly would otherwise do nothing, without a word.
import type { Plugin } from './plugin.js';
import { suggest } from './schema/suggest.js';
import { type Data, dataOf, isData, isFunction, isList, isText, listOf } from './tree/data.js';
import { FormiqueError, type Warn } from './tree/error.js';

/** Every member of a plugin. For a list, these are the methods that each of its items needs beside a name. */
const MEMBERS: Readonly<Record<keyof Plugin, readonly string[] | null>> = {
  types: ['render'],
  rules: ['read', 'suits'],
  spellings: ['rewrite'],
  attributes: [],
  settings: [],
  name: null,
  after: null,
  phrases: null,
  evaluates: null,
  drawsIntents: null,
  targets: null,
  isUsed: null,
  withSettings: null,
  setup: null,
  model: null,
  state: null,
  markup: null,
  server: null,
  inherit: null,
  browser: null,
};

function checkList(plugin: Data, key: string, methods: readonly string[]): void {
  const list = plugin[key] ?? [];
  const isSound = (item: Data): boolean => isText(item.name) && methods.every((method) => isFunction(item[method]));
  if (isList(list) && list.map(dataOf).every(isSound)) return;
  const needs = ['name', ...methods.map((method) => `${method}()`)].join(', ');
  const problem = `The ${key} of the ${String(plugin.name)} plugin cannot be read.`;
  throw new FormiqueError('bad-plugin', `${problem} Give an array of objects, each with: ${needs}.`);
}

/** Without a shape a type has no value, and whatever a person typed into it would be dropped. */
function checkShape(type: Data): void {
  if (type.shape || !(type.decode || type.encode || type.words)) return;
  throw new FormiqueError(
    'bad-plugin',
    `The type "${String(type.name)}" has a value but no shape. Add shape: 'entry'.`,
  );
}

/** The remedy for something that is given in the place of a plugin. */
function remedyFor(given: unknown): string | undefined {
  if (isFunction(given)) return `Call it: ${given.name}().`;
  if (!isData(given) || !isText(given.name)) return 'A plugin is an object with a name.';
  if (given.summary && given.render) return `Wrap it: { name, types: [${given.name}] }.`;
  return given.summary && given.read ? `Wrap it: { name, rules: [${given.name}] }.` : undefined;
}

function checkPlugin(given: unknown, warn: Warn): void {
  const remedy = remedyFor(given);
  if (remedy) throw new FormiqueError('bad-plugin', `settings.plugins has an item that is no plugin. ${remedy}`);
  const plugin = dataOf(given);
  for (const [key, methods] of Object.entries(MEMBERS)) if (methods) checkList(plugin, key, methods);
  listOf(plugin.types).map(dataOf).forEach(checkShape);
  for (const key of Object.keys(plugin)) {
    if (Object.hasOwn(MEMBERS, key)) continue;
    const remedy = suggest(key, Object.keys(MEMBERS)) || 'Hooks belong in its model, markup, server or browser part.';
    warn('bad-plugin', '', `The ${String(plugin.name)} plugin has the unknown member "${key}". ${remedy}`);
  }
}

/** Checks what `settings.plugins` holds. */
export function checkPlugins(plugins: readonly Plugin[], warn: Warn): void {
  const names = new Set<string>();
  for (const plugin of plugins) {
    checkPlugin(plugin, warn);
    const { name } = plugin;
    if (names.has(name))
      warn('bad-plugin', '', `Two plugins are called ${name}, and only the last counts. Rename one.`);
    names.add(name);
  }
}
