// `formique/semantq-runtime`: what a generated .smq file calls when it has a built module in place of the class.
// Those files outlive a release, so these signatures must keep working.
import { type Data, dataOf } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';

export { attach, type Component, type DrivenForm, handle } from './component-runtime.js';

interface BuiltModule<Form> {
  create(settings: Data): Form;
  readonly settings: Data;
}

interface Written {
  /** The names of the settings that the form had when the file was written. */
  readonly settings: readonly string[];
  /** The ids in the file's markup have it, so it wins over the module's. */
  readonly idPrefix?: string;
  /** The component's functions, by the names that the schema has for them. */
  readonly handlers: Data;
}

/** Gives the form, not yet mounted. */
export function create<Form>(mount: BuiltModule<Form>, { settings, idPrefix, handlers }: Written): Form {
  if (typeof mount?.create !== 'function') {
    const remedy = 'Name what "formique build --to module" writes, or end the path in ?form for formique/vite.';
    throw new FormiqueError('bad-setting', `The moduleImport of this component is not a built module. ${remedy}`);
  }
  const missing = settings.find((name) => mount.settings[name] === undefined);
  if (missing) {
    const problem = `This component was written with settings.${missing}, which its built module lacks.`;
    throw new FormiqueError('left-out', `${problem} Put it in the form's file, and build again.`);
  }
  return mount.create({ idPrefix, handlers: { ...dataOf(mount.settings.handlers), ...handlers } });
}
