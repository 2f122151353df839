import { Formique as BareFormique } from './formique.js';
import type { Plugin } from './plugin.js';
import { counter, drafts, files, reactive, repeater, searchable, semantq, steps } from './plugins/index.js';
import { componentRuntime } from './plugins/semantq/component-runtime.js';
import type { Loose, Schema } from './types/schema.js';

/** The class with the built-in plugins installed, so that any schema works. */
export class Formique<const S extends Schema = Loose, FileValue = File> extends BareFormique<S, FileValue> {
  /** What the script of a generated Semantq component calls. */
  static readonly semantq = componentRuntime;

  protected static override builtIn(): Plugin[] {
    return [repeater(), reactive(), searchable(), steps(), counter(), drafts(), files(), semantq()];
  }
}

export default Formique;
export * from './exports.js';
