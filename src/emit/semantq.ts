import type { View } from '../markup/view.js';
import { type Data, isText } from '../tree/data.js';
import { emitBareMarkup } from './semantq-bare.js';
import { emitComponent } from './semantq-component.js';
import type { Definition } from './target.js';

export interface SemantqOptions {
  /** Gives a whole `.smq` file in place of markup. */
  readonly component?: boolean;
  /** A module that exports the schema, as `default` or `schema`, and perhaps `params` and `settings`. */
  readonly schemaImport?: string;
  /** A built module of the form, which a component imports in place of the class and the schema. */
  readonly moduleImport?: string;
  /** `false` leaves out a component's import of Formique's stylesheet. */
  readonly stylesheet?: boolean;
}

export function emitSemantq(view: View, options: Readonly<Data>, definition: Definition): string {
  if (!options.component) return emitBareMarkup(view);
  const schemaImport = isText(options.schemaImport) ? options.schemaImport : undefined;
  const moduleImport = isText(options.moduleImport) ? options.moduleImport : undefined;
  return emitComponent(view, definition, { schemaImport, moduleImport, stylesheet: options.stylesheet !== false });
}
