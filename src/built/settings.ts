// A built form has only the parts that its own settings need. Others that it is given later must not be passed over.
import type { Data } from '../tree/data.js';
import { FormiqueError, type Warn } from '../tree/error.js';
import { isSame } from '../tree/merge-patch.js';

export interface BuiltSettings {
  /** Those of the form's file. */
  readonly settings: Data;
  /** The settings that may be given. */
  readonly names: readonly string[];
  /** The settings whose part is not in the module. */
  readonly leftOut: readonly string[];
  /** The settings that the plan counts on, although the form's file does not have them. */
  readonly awaited: readonly string[];
}

/** These decide how a schema is read, and that is over. */
const OF_READING = ['types', 'plugins', 'readonly', 'allow'];

export function checkedSettings<Given extends Data>(given: Given, built: BuiltSettings, warn: Warn): Given {
  for (const name of built.awaited) {
    if (!given[name]) throw new FormiqueError('bad-setting', `This form was built for settings.${name}. Give it one.`);
  }
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const problem = `settings.${name} needs a part that was left out of this built form.`;
    if (value && built.leftOut.includes(name)) {
      const remedy = `Put it in the form's file, or build with "--with ${name}" (in Vite, { with: ['${name}'] }).`;
      throw new FormiqueError('left-out', `${problem} ${remedy}`);
    }
    if (OF_READING.includes(name) && !isSame(value || undefined, built.settings[name] || undefined)) {
      throw new FormiqueError('left-out', `${problem} Put it in the form's file, and build again.`);
    }
    if (!built.names.includes(name)) {
      const path = `settings.${name}`;
      warn('unknown-setting', path, `${path} is not known, and is ignored. Check its spelling, or remove it.`);
    }
  }
  return given;
}
