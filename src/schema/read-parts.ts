// The rules, attributes and binding of a tuple, and the parameters of the form.
import type { Attribute } from '../fields/attribute.js';
import { group } from '../fields/group.js';
import { type Data, display, isData } from '../tree/data.js';
import { isHandlerName } from '../tree/element.js';
import { unescapeBraces } from '../tree/literal.js';
import type { Node } from '../tree/node.js';
import { checkEncoding } from './encoding.js';
import { Reading, type SchemaContext } from './reading.js';
import { attributeName, fillSlot, type SlotContext } from './slots.js';
import { fold, suggest } from './suggest.js';

const BINDING = /^bind[:-](value|checked|group)$/;
/** Only some types draw these. A custom type may have its own use for them. */
const DRAWN_ATTRIBUTE = /^(prefix|suffix|format)$/;

function reportNoObject(reading: Reading, what: string): void {
  reading.report('bad-slot', `needs an object for its ${what}. Write [type, name, label, rules, attributes].`);
}

function readRule(reading: Reading, key: string, given: unknown): void {
  const { rules, schema } = reading;
  const rule = rules.find(({ name }) => name === key) ?? rules.find(({ name }) => fold(name) === fold(key));
  // In HTML an empty attribute is on.
  if (rule && given === '' && /^(disabled|readonly|required)$/.test(rule.name)) {
    reading.report('bad-rule', `has ${rule.name}: '', which counts as false. Write true or false.`);
  }
  if (rule) return reading.fill(`rules.${rule.name}`, given);
  const problem = `cannot have the rule "${key}".`;
  if (schema.vocabulary.isRuleName(fold(key))) {
    const instead = schema.hints?.forUnsupportedRule(reading, key) ?? 'Remove it.';
    return reading.report('unsupported-rule', `${problem} ${instead}`);
  }
  const names = rules.map(({ name }) => name);
  const remedy =
    schema.hints?.forRule(reading, key) ||
    suggest(fold(key), names) ||
    'If it is an attribute, move it to the fifth slot.';
  reading.report('unknown-rule', `${problem} ${remedy}`);
}

export function readRules(reading: Reading, given: unknown): void {
  if (isData(given)) Object.keys(given).forEach((key) => readRule(reading, key, given[key]));
  else if (given) reportNoObject(reading, 'rules');
}

export function readBinding(reading: Reading, given: unknown): void {
  if (!given) return;
  const { node, type } = reading;
  node.bound = !!type.shape;
  if (typeof given === 'string' && (given === `::${node.name}` || BINDING.test(given))) return;
  const named = typeof given === 'string' ? ` "${given}"` : '';
  reading.report('bad-binding', `has a wrong binding${named}. Write "::${node.name}" or "bind:value".`);
}

function checkedName(key: string, context: SlotContext): string | undefined {
  const name = attributeName(key);
  if (name) return name;
  const longName = key.replace(/^@/, 'x-on:').replace(/^:/, 'x-bind:');
  const remedy = attributeName(longName) ? `Write it in full, like "${longName}".` : 'Use letters, digits and "-".';
  context.report('bad-attribute', `has the malformed attribute name "${key}". ${remedy}`);
  return undefined;
}

function flagOrText(given: unknown): boolean | string | undefined {
  return typeof given === 'boolean' ? given : unescapeBraces(display(given)) || undefined;
}

function readDescribed(reading: Reading, attribute: Attribute, given: unknown): void {
  const { node } = reading;
  if (given === undefined) return;
  reading.attributes.push(attribute);
  if (attribute.slot) {
    reading.fill(attribute.slot(given), attribute.read ? attribute.read(given) : given);
  } else {
    node.config ??= {};
    node.config[attribute.name.toLowerCase()] = attribute.read ? attribute.read(given) : flagOrText(given);
  }
}

function readAttribute(reading: Reading, key: string, name: string, given: unknown): void {
  const { node, type, schema } = reading;
  const described = schema.vocabulary.findAttribute(type, name);
  if (described) {
    readDescribed(reading, described, given);
  } else if (isHandlerName(name)) {
    // Code is never searched for expressions, since a person's answer must not end up in it.
    fillSlot(node, `attributes.${name}`, given, reading);
  } else if (name === 'binding') {
    readBinding(reading, given);
  } else if (name === 'type' || name === 'name') {
    reading.report('bad-attribute', `sets "${name}" as an attribute. The tuple's first two items do that.`);
  } else if (
    schema.vocabulary.isRuleName(name) ||
    (type.keepsRuleNames && type.rules?.some((rule) => rule.name === name))
  ) {
    readRule(reading, name, given);
  } else if (given !== undefined) {
    if (type.isNative && DRAWN_ATTRIBUTE.test(name)) {
      reading.report('bad-attribute', `cannot show "${name}". Say it in the label or the hint.`);
    }
    schema.hints?.checkAttribute(reading, key, name);
    reading.fill(`attributes.${name}`, given);
  }
}

export function readAttributes(reading: Reading, given: unknown): void {
  if (isData(given)) {
    Object.keys(given).forEach((key) => {
      const name = checkedName(key, reading);
      if (name) readAttribute(reading, key, name, given[key]);
    });
  } else if (given) {
    reportNoObject(reading, 'attributes');
  }
  if (reading.type.submits) checkEncoding(reading.node, reading);
}

/** Apart from the rule `readonly`, the parameters are plain attributes of the `<form>` and hold no expressions. */
export function readParams(root: Node, params: Data, schema: SchemaContext): void {
  const { warn, allow } = schema;
  const context: SlotContext = {
    rules: [],
    allowScripts: allow.handlers !== false,
    report: (code, problem) => warn(code, '', `The form ${problem}`),
  };
  for (const [key, value] of Object.entries(params)) {
    const name = checkedName(key, context);
    if (name === 'readonly' && value === undefined) continue;
    if (name === 'readonly') new Reading(root, group, schema).fill('rules.readonly', value);
    else if (name) fillSlot(root, `attributes.${name}`, value, context);
  }
  checkEncoding(root, context);
}
