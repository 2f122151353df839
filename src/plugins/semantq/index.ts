import { emitSemantq } from '../../emit/semantq.js';
import type { Target } from '../../emit/target.js';
import type { Plugin } from '../../plugin.js';
import { dataOf, listOf } from '../../tree/data.js';
import { PLUGIN_DIRECTORY } from '../directory.js';

/** A component imports the whole class, so it has to bring along only the plugins that are not built in. */
const emit: Target = (view, options, { settings, ...definition }) => {
  const others = listOf(settings.plugins).filter(
    (plugin) => !PLUGIN_DIRECTORY.some(({ name }) => name === dataOf(plugin).name),
  );
  const plugins = others.length ? others : undefined;
  return emitSemantq(view, options, { ...definition, settings: { ...settings, plugins } });
};

/** Gives the class `toSemantq()`. That runs at build time, so it is in no form's plan. */
export function semantq(): Plugin {
  return { name: 'semantq', targets: { semantq: emit }, isUsed: () => false };
}
