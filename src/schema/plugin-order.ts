import { FormiqueError } from '../tree/error.js';
import type { SchemaPlugin } from './schema-plugin.js';

export function missingPlugin(name: string, user: string): FormiqueError {
  return new FormiqueError(
    'missing-plugin',
    `${user} needs the ${name} plugin. Add ${name}() from "formique/plugins" to settings.plugins.`,
  );
}

/**
 * Puts plugins in an order that depends only on which they are, so the order in which they were given never matters.
 * Of two with one name, the later replaces the earlier.
 */
export function inRunningOrder<P extends SchemaPlugin>(given: readonly P[]): P[] {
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
