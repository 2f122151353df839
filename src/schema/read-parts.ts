import type { FieldType } from '../fields/field-type.js';
import { display, isData, own } from '../tree/data.js';
import { isHandlerName } from '../tree/element.js';
import { hasExpression, unescapeBraces } from '../tree/literal.js';
import type { Node, Slot } from '../tree/node.js';
import type { SchemaContext } from './context.js';
import { RULE_READERS } from './rule-values.js';
import { attributeName, fillSlot, type SlotContext } from './slots.js';
import { fold, suggest } from './suggest.js';

/** Everything that reading one tuple needs. */
export interface Reading extends SlotContext {
  readonly node: Node;
  readonly type: FieldType;
  readonly schema: SchemaContext;
}

const FIELD_SLOTS = ['hint', 'when', 'value'];
const CONFIG_KEYS = /^(persist|searchable|columns|review|(add|remove)buttontext|rowlabel)$/;
const BINDING = /^bind[:-](value|checked|group)$/;

/** A condition whose braces were forgotten is just text, and so always holds. */
function lacksBraces(slot: Slot, text: string): boolean {
  if (slot === 'when') return !/^(true|false|)$/.test(text);
  return text.includes('@') && /^rules.(required|disabled|readonly)$/.test(slot);
}

/** Stores a constant, or notes an expression or function for the reactive plugin. */
export function readSlot(reading: Reading, slot: Slot, given: unknown): void {
  const { node, schema } = reading;
  let isDynamic =
    typeof given === 'function' ? slot !== 'rules.validate' : typeof given === 'string' && hasExpression(given);
  if (isDynamic && typeof given === 'string' && schema.allow.expressions === false) {
    reading.report('not-allowed', 'has an expression, which allow.expressions forbids. It is read as text.');
    isDynamic = false;
  } else if (!isDynamic && typeof given === 'string' && lacksBraces(slot, given)) {
    reading.report('bad-rule', `has "${given}", which always holds. Write {{ @name }}.`);
  }
  if (isDynamic) {
    schema.need('reactive', `The expression or function in "${node.place}"`);
    (node.dynamic ??= {})[slot] = given;
  } else {
    fillSlot(node, reading.type, slot, typeof given === 'string' ? unescapeBraces(given) : given, reading);
  }
}

function readEach(reading: Reading, what: string, given: unknown, read: typeof readRule): void {
  if (isData(given)) {
    for (const key in given) if (Object.hasOwn(given, key)) read(reading, key, given[key]);
  } else if (given) {
    reading.report('bad-slot', `needs an object for its ${what}. Write [type, name, label, rules, attributes].`);
  }
}

function readRule(reading: Reading, key: string, given: unknown): void {
  const { rules } = reading.type;
  const name = rules.includes(key) ? key : fold(key);
  if (rules.includes(name)) return readSlot(reading, `rules.${name}`, given);
  const isKnown = own(RULE_READERS, name);
  const remedy = isKnown ? 'Remove it.' : suggest(name, rules) || 'If it is an attribute, move it to the fifth slot.';
  reading.report(isKnown ? 'unsupported-rule' : 'unknown-rule', `cannot have the rule "${key}". ${remedy}`);
}

export function readRules(reading: Reading, given: unknown): void {
  readEach(reading, 'rules', given, readRule);
}

export function readBinding(reading: Reading, given: unknown): void {
  if (!given) return;
  const { node, type } = reading;
  node.bound = !!type.shape;
  if (typeof given === 'string' && (given === `::${node.name}` || BINDING.test(given))) return;
  const named = typeof given === 'string' ? ` "${given}"` : '';
  reading.report('bad-binding', `has a wrong binding${named}. Write "::${node.name}" or "bind:value".`);
}

function readAttribute(reading: Reading, key: string, given: unknown): void {
  const { node, type } = reading;
  const name = attributeName(key);
  if (!name)
    return reading.report('bad-attribute', `has the malformed attribute name "${key}". Use letters, digits and "-".`);
  const slot = `attributes.${name}`;
  // Code is never searched for expressions: a person's answer must not end up in it.
  if (isHandlerName(name) || node.type === 'form') return fillSlot(node, type, slot, given, reading);
  if (name === 'dependson') reading.schema.need('reactive', `Field "${node.place}"`);
  if (name === 'binding') return readBinding(reading, given);
  if (CONFIG_KEYS.test(name)) {
    if (name === 'searchable' && given) reading.schema.need(name, `Field "${node.place}"`);
    (node.config ??= {})[name] = typeof given === 'boolean' ? given : unescapeBraces(display(given)) || undefined;
  } else if (name === 'type' || (name === 'name' && type.control !== 'button')) {
    reading.report('bad-attribute', `sets "${name}" as an attribute. The tuple's first two items do that.`);
  } else if (type.control === 'box' && name === 'checked') {
    readSlot(reading, 'value', typeof given === 'string' && !hasExpression(given) ? given !== 'false' : given);
  } else if (name === 'value' && (type.control === 'button' || (type.control === 'box' && isPostedText(given)))) {
    readSlot(reading, slot, given);
  } else if (own(RULE_READERS, name)) {
    readRule(reading, name, given);
  } else if (given !== undefined) {
    readSlot(reading, FIELD_SLOTS.includes(name) ? name : slot, given);
  }
}

/** As in HTML, the `value` of a lone checkbox is what it posts. A boolean or an expression ticks it instead. */
function isPostedText(given: unknown): boolean {
  return typeof given === 'string' && !hasExpression(given) && !/^(true|false|)$/.test(given);
}

export function readAttributes(reading: Reading, given: unknown): void {
  readEach(reading, 'attributes', given, readAttribute);
}
