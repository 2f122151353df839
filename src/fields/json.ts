// A type whose value is any JSON, and whose control is another library's. The text travels in a hidden input.
import { required } from '../rules/required.js';
import type { Rule } from '../rules/rule.js';
import { display, isData, isList, isText } from '../tree/data.js';
import { h, isHandlerName } from '../tree/element.js';
import { BLANK } from '../tree/node.js';
import type { CustomType } from './custom.js';
import { textOf } from './field.js';
import type { FieldType } from './field-type.js';

const MOST_CHARACTERS = 1_000_000;
const MOST_LEVELS = 32;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A rule's setting is whatever its schema gives it.
type JsonRule<Value> = (value: Value, setting: any, label: string) => string | undefined | void;
type JsonRules<Value> = Readonly<Record<string, JsonRule<Value>>>;

export interface JsonTypeOptions<Value = unknown, Rules = JsonRules<Value>> {
  /** The type's own rules by lower-case name. Each returns a message, or nothing when the value passes. */
  readonly rules?: Rules & JsonRules<Value>;
  /** The value as the review and exports show it. The default lists the texts and numbers in it. */
  words?(value: Value): string;
}

/** It tells `defineSchema` of the value and the rules. */
export interface JsonType<Value = unknown, Rules = JsonRules<Value>> extends CustomType {
  readonly '~json'?: { readonly value: Value; readonly rules: Rules };
}

/** An application may merge the value into an object of its own, or walk it. */
function isSafe(value: unknown, levels = MOST_LEVELS): boolean {
  if (!isData(value) && !isList(value)) return typeof value !== 'number' || Number.isFinite(value);
  if (levels === 0 || Object.hasOwn(value, '__proto__')) return false;
  return Object.values(value).every((inner) => isSafe(inner, levels - 1));
}

function decode(text: string): unknown {
  const value: unknown = text.length > MOST_CHARACTERS ? undefined : JSON.parse(text);
  return isSafe(value) ? value : undefined;
}

/** JSON would make `{}` or `null` of these. */
function refuseLoss(_: string, value: unknown): unknown {
  const isLost = value instanceof Set || value instanceof Map || (typeof value === 'number' && !Number.isFinite(value));
  if (isLost) throw new TypeError('not JSON');
  return value;
}

/** What JSON cannot hold gives a text that `decode` refuses, so it is reported and not dropped. */
function encode(value: unknown): string {
  try {
    return JSON.stringify(value, refuseLoss) ?? '?';
  } catch {
    return '?';
  }
}

function inWords(value: unknown): string {
  return isData(value) || isList(value) ? Object.values(value).map(inWords).filter(Boolean).join(', ') : display(value);
}

function isEmpty(value: unknown): boolean {
  if (isData(value) || isList(value)) return !Object.keys(value).length;
  return isText(value) && !value.trim();
}

const requiredValue: Rule<boolean> = {
  ...required,
  check: (value, isRequired) => (isRequired && isEmpty(value) ? { phrase: 'required' } : undefined),
};

function wordsOfText(text: string, words: (value: unknown) => string): string {
  try {
    const value = decode(text);
    return value === undefined ? '' : words(value);
  } catch {
    return '';
  }
}

/** For `settings.types`: a field with any JSON value. It is how a server knows a field that a React component draws. */
export function jsonType<Value = unknown, Rules = JsonRules<Value>>(
  options?: JsonTypeOptions<Value, Rules>,
): JsonType<Value, Rules>;
export function jsonType({ rules, words = inWords }: JsonTypeOptions = {}): CustomType {
  const overrides: Partial<FieldType> = {
    rules: [requiredValue],
    encodesText: true,
    decode,
    encode,
    hold: ([text = '']) => (text.trim() === 'null' ? BLANK : [text]),
    words: (value) => words(value),
    render(field, parts) {
      const text = textOf(field);
      const { name, disabled } = parts.oneOfSeveral();
      const handlers = Object.entries(field.props.attributes).filter(([key]) => isHandlerName(key));
      const label = parts.label();
      label.attributes.id = parts.id('label');
      const standIn = { id: parts.id(), 'aria-describedby': parts.describedBy(), 'data-key': 'stand-in' };
      return parts.block([
        label,
        ...parts.notes(),
        // It comes first, since the first entry of a name counts and the component's controls may have the same one.
        h('input', { ...Object.fromEntries(handlers), type: 'hidden', name, value: text, disabled }),
        !parts.isLive && h('output', standIn, [wordsOfText(text, words)]),
        h('div', { 'data-foreign': true, 'data-key': 'foreign' }),
      ]);
    },
  };
  return { rules, render: () => undefined, '~overrides': overrides };
}
