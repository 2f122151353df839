import { builtInPlugins } from '../../src/builder/entry.ts';
import { settle } from '../../src/builder/later-settings.ts';
import { createMount } from '../../src/built/mount.ts';
import { prepareForm } from '../../src/definition.ts';

/** The default export of a built module, without the seconds that cutting and bundling its engine take. */
export function mountFromSource(schema, settings = {}, params = {}) {
  const prepared = prepareForm({ params, schema, settings }, builtInPlugins(), () => {});
  return createMount({ ...settle(prepared, settings), plan: prepared.blueprint.plan });
}
