// Markup for a script that the developer writes, under a comment that says what that script must declare.
import type { Field } from '../fields/field.js';
import type { View } from '../markup/view.js';
import { escapeCharacter, toSource } from './javascript.js';
import { warnOfBareMarkup } from './semantq-bare-limits.js';
import { handlerSource } from './semantq-handlers.js';
import { describeLink } from './semantq-link.js';
import { semantqHtml } from './semantq-literal.js';
import { createNamer, emitSemantqMarkup, RESERVED_WORD } from './semantq-markup.js';

/** Names that the compiler cannot read, reads as operators, or uses in its own output. */
const UNUSABLE_NAME =
  /\W|^(delete|void|typeof)|^(bind(Text|Attr|Class)?|appRoot|targetElement|console|document|window|event|undefined|)$/;
/** A call whose arguments are names, whole numbers and plain strings. The compiler mangles or stalls on others. */
const SIMPLE_CALL = /^(?!.*\b(delete|void|typeof|this\b))[a-z_][\w.]*\((?: *(?:\w+|'[\w ]*') *(?:,(?!\))|(?=\))))*\)$/i;
/** The browser's own functions, which a declaration would hide. */
const BROWSER_FUNCTION = /^(alert|confirm|prompt|print)$/;

/** Gathers what the developer's script must declare while the markup is written. */
class Declarations {
  readonly #claim = createNamer();
  readonly #states = new Set<string>();
  readonly #handlers = new Set<string>();
  /** The code that stays in `on…` attributes. */
  readonly inlineHandlers = new Set<unknown>();

  addState(field: Field): string {
    const name = this.#nameOf(field, field.path);
    // An answer may hold anything, and none of it may end the comment or look like a directive.
    const initial = toSource(describeLink(field, 0, field.locale).initial).replace(
      />|@(?!\w+\.)|-(?=-)/g,
      escapeCharacter,
    );
    this.#states.add(`const ${name} = $state(${initial});`);
    return name;
  }

  addHandler(handler: unknown): string | undefined {
    const source = handlerSource(handler) ?? '';
    if (/^[\w$]+$/.test(source)) return this.#addFunction(source, 'event');
    if (!SIMPLE_CALL.test(source)) {
      this.inlineHandlers.add(handler);
      return undefined;
    }
    const callee = source.slice(0, source.indexOf('('));
    if (callee.includes('.')) this.#handlers.add(`// The markup calls ${callee}.`);
    const name = callee.includes('.') ? callee : this.#addFunction(callee, '...args');
    // A bare call takes the parser over a second; behind an arrow it is quick.
    return `(event) => ${name}${source.slice(callee.length)}`;
  }

  /** A form with nothing to declare has no comment. */
  comment(): string {
    const lines = [...this.#states, ...this.#handlers];
    return lines.length ? `<!-- Declare these in the script:\n${lines.join('\n')}\n-->\n` : '';
  }

  #nameOf(key: unknown, word: string): string {
    return this.#claim(key, UNUSABLE_NAME.test(word) || RESERVED_WORD.test(word) ? `fq_${word}` : word);
  }

  #addFunction(callee: string, parameters: string): string {
    const name = this.#nameOf(callee, callee);
    const isListed = [...this.#handlers].some((line) => line.startsWith(`function ${name}(`));
    if (!isListed && !BROWSER_FUNCTION.test(name)) this.#handlers.add(`function ${name}(${parameters}) {}`);
    return name;
  }
}

export function emitBareMarkup(view: View): string {
  const declarations = new Declarations();
  const markup = emitSemantqMarkup(view, {
    stateOf: (field) => declarations.addState(field),
    raw: semantqHtml,
    handlerOf: (handler) => declarations.addHandler(handler),
  });
  warnOfBareMarkup(view, declarations.inlineHandlers);
  return declarations.comment() + markup;
}
