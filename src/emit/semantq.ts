import type { View } from '../markup/view.js';
import { type Data, isText } from '../tree/data.js';
import { emitComponent } from './semantq-component.js';
import { semantqHtml } from './semantq-literal.js';
import { createNamer, emitSemantqMarkup, RESERVED_WORD } from './semantq-markup.js';
import { handlerSource } from './semantq-notation.js';
import type { Definition } from './target.js';

export interface SemantqOptions {
  /** Gives a whole `.smq` file in place of markup. */
  readonly component?: boolean;
  /** A module that exports the schema, as `default` or `schema`, and perhaps `params` and `settings`. */
  readonly schemaImport?: string;
}

/** Names that the compiler cannot read, reads as operators, or uses in its own output. */
const UNUSABLE_NAME =
  /\W|^(delete|void|typeof)|^(bind(Text|Attr|Class)?|appRoot|targetElement|console|document|window|event|undefined|)$/;
/** A call whose arguments are names, whole numbers and plain strings. The compiler mangles or stalls on others. */
const SIMPLE_CALL = /^(?!.*\b(delete|void|typeof|this\b))[a-z_][\w.]*\((?: *(?:\w+|'[\w ]*') *(?:,(?!\))|(?=\))))*\)$/i;

export function emitSemantq(view: View, { component, schemaImport }: Readonly<Data>, definition: Definition): string {
  if (component) return emitComponent(view, definition, isText(schemaImport) ? schemaImport : undefined);
  const claim = createNamer();
  const nameOf = (key: unknown, word: string): string =>
    claim(key, UNUSABLE_NAME.test(word) || RESERVED_WORD.test(word) ? `fq_${word}` : word);
  return emitSemantqMarkup(view, {
    stateOf: (field) => nameOf(field, field.path),
    raw: semantqHtml,
    handlerOf(handler) {
      const source = handlerSource(handler) ?? '';
      if (/^[\w$]+$/.test(source)) return nameOf(source, source);
      // A bare call takes the parser over a second; behind an arrow it is quick.
      return SIMPLE_CALL.test(source) ? `(event) => ${source}` : undefined;
    },
  });
}
