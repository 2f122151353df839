import { isData } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import type { SchemaPlugin } from './schema-plugin.js';

export function missingPlugin(name: string, user: string): FormiqueError {
  return new FormiqueError(
    'missing-plugin',
    `${user} needs the ${name} plugin. Add ${name}() from "formique/plugins" to settings.plugins.`,
  );
}

function checkPlugin(plugin: unknown): void {
  if (isData(plugin) && typeof plugin.name === 'string' && plugin.name) return;
  const remedy = typeof plugin === 'function' ? `Call it: ${plugin.name}().` : 'A plugin is an object with a name.';
  throw new FormiqueError('bad-plugin', `settings.plugins has an item that is no plugin. ${remedy}`);
}

/**
 * Puts plugins in an order that depends only on which they are, so the order in which they were given never matters.
 * Of two with one name, the later replaces the earlier.
 */
export function inRunningOrder<P extends SchemaPlugin>(given: readonly P[]): P[] {
  given.forEach(checkPlugin);
  const byName = new Map(given.map((plugin) => [plugin.name, plugin]));
  const ordered = new Set<P>();
  function add(name: string, waiting: readonly string[]): void {
    const plugin = byName.get(name);
    if (!plugin || ordered.has(plugin)) return;
    if (waiting.includes(name)) {
      const loop = [...waiting, name].join(' → ');
      throw new FormiqueError('bad-plugin', `These plugins each run after the next: ${loop}. Remove one "after".`);
    }
    for (const earlier of plugin.after ?? []) add(earlier, [...waiting, name]);
    ordered.add(plugin);
  }
  for (const name of [...byName.keys()].sort()) add(name, []);
  return [...ordered];
}
