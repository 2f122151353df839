// A plugin that is put together wrongly would otherwise do nothing, without a word.
import type { Plugin } from './plugin.js';
import { suggest } from './schema/suggest.js';
import { type Data, dataOf, isData, isFunction, isList, isText } from './tree/data.js';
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
  setup: null,
  model: null,
  state: null,
  markup: null,
  server: null,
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

export function checkPlugin(plugin: unknown, warn: Warn): void {
  if (!isData(plugin) || !isText(plugin.name)) {
    const remedy = isFunction(plugin) ? `Call it: ${plugin.name}().` : 'A plugin is an object with a name.';
    throw new FormiqueError('bad-plugin', `settings.plugins has an item that is no plugin. ${remedy}`);
  }
  for (const [key, methods] of Object.entries(MEMBERS)) if (methods) checkList(plugin, key, methods);
  for (const key of Object.keys(plugin)) {
    if (Object.hasOwn(MEMBERS, key)) continue;
    const remedy = suggest(key, Object.keys(MEMBERS)) || 'Hooks belong in its model, markup, server or browser part.';
    warn('bad-plugin', '', `The ${plugin.name} plugin has the unknown member "${key}". ${remedy}`);
  }
}
