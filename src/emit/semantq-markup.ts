// Markup for the Semantq 1.4 compiler. docs/semantq.md lists the habits of the compiler that shape it.
import { closest, type Field, isRow } from '../fields/field.js';
import { inlineCode } from '../markup/handlers.js';
import type { View } from '../markup/view.js';
import { attributeText, type FormElement, isAbsent, isHandlerName } from '../tree/element.js';
import { semantqAttribute, semantqText } from './semantq-literal.js';
import { serialize } from './serialize.js';

/** What the markup needs from the script around it. */
export interface Script {
  /** The state variable for a field's `bind:`, or nothing to leave the field without one. */
  readonly stateOf: (field: Field) => string | undefined;
  /** What goes between the braces of `@event={…}`, or nothing to leave the handler as an attribute. */
  readonly handlerOf: (handler: unknown) => string | undefined;
  /** What stands for the content of an `html` field. */
  readonly raw: (html: string) => string;
}

export const RESERVED_WORD =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield|\d.*)$/;

/** Gives each key its own variable name. */
export function createNamer(): (key: unknown, wanted: string) => string {
  const names = new Map<unknown, string>();
  const used = new Set<string>();
  return (key, wanted) => {
    const known = names.get(key);
    if (known !== undefined) return known;
    const word = wanted.replace(/\W/g, '_');
    let name = word;
    for (let count = 2; used.has(name); count++) name = `${word}_${count}`;
    used.add(name);
    names.set(key, name);
    return name;
  };
}

/** A row's controls come and go, so they have no variable of their own. */
export function hasState(field: Field): boolean {
  return !!field.node.bound && !closest(field, isRow);
}

/** The compiler's binding follows one plain control, or a set of radios. It breaks on lists and files. */
export function isBindable({ type: { shape, isNative } }: Field): boolean {
  return !!isNative && (shape === 'entry' || shape === 'choice' || shape === 'tick');
}

export function emitSemantqMarkup(view: View, script: Script): string {
  function writeAttributes({ attributes, part }: FormElement, field: Field): string {
    let plain = '';
    let handlers = '';
    for (const [name, value] of Object.entries(attributes)) {
      if (isAbsent(value)) continue;
      // The compiler's event names have no digits.
      const handler = /^on[a-z-]+$/.test(name) && script.handlerOf(value);
      if (handler) handlers += ` @${name.slice(2)}={${handler}}`;
      else if (typeof value === 'string' && isHandlerName(name))
        plain += semantqAttribute(name, inlineCode(value, view.model.root.node));
      else if (typeof value !== 'function') plain += semantqAttribute(name, value === true || attributeText(value));
    }
    const state = part === 'control' && hasState(field) && isBindable(field) && script.stateOf(field);
    const binding = state ? ` bind:${field.type.shape === 'tick' ? 'checked' : 'value'}={${state}}` : '';
    // Attributes apply in order: the binding must follow `type` and `value`, and a handler must follow the binding.
    return plain + binding + handlers;
  }

  return serialize(view, {
    text: semantqText,
    attributes: writeAttributes,
    raw: script.raw,
    voidEnd: ' />',
    gap: '\n',
  });
}
