// A few settings decide which parts a form needs. A form that gets one only as it is mounted has to say so beforehand.
import type { BuiltSettings } from '../built/settings.js';
import type { Prepared } from '../definition.js';
import { isFileType } from '../plugins/files/type.js';
import { settingNames } from '../schema/hints/settings.js';
import type { Data } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';

/** What stands for each while the schema is read. */
const STAND_INS: Data = { files: { store() {} }, persist: { key: 'later' }, transform() {}, validate() {} };

export function standInsFor(names: readonly string[]): Data {
  const stranger = names.find((name) => !Object.hasOwn(STAND_INS, name));
  if (stranger === undefined) return Object.fromEntries(names.map((name) => [name, STAND_INS[name]]));
  const remedy = `Name only ${Object.keys(STAND_INS).join(', ')}. No other setting has to be announced.`;
  throw new FormiqueError('bad-setting', `A form cannot be built with "${stranger}". ${remedy}`);
}

/** `settings` are those of the form's file, without the stand-ins. */
export function settle({ blueprint, plugins }: Prepared, settings: Data): BuiltSettings {
  const { plan, settings: expected } = blueprint;
  const hasFiles = [...plan.types.values()].some(isFileType);
  return {
    settings,
    names: [...new Set(settingNames(plugins))],
    leftOut: Object.keys(STAND_INS).filter((name) => !expected[name] && (name !== 'files' || hasFiles)),
    // With a store, a file field has other values, so such a form cannot do without one.
    awaited: hasFiles && expected.files ? ['files'] : [],
  };
}
