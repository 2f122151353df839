import type { FieldType } from '../fields/field-type.js';
import { isList, isScalar, own } from '../tree/data.js';
import { isAbsent, isHandlerName } from '../tree/element.js';
import type { Props, Slot } from '../tree/node.js';
import { readOptions } from './options.js';
import { readFlag, RULE_READERS } from './rule-values.js';

export interface SlotContext {
  /** Takes the end of a sentence that starts with the field's name. */
  readonly report: (code: string, problem: string) => void;
  readonly allowScripts: boolean;
}

const URL_ATTRIBUTE = /^(action|formaction|src|href)$/;

/** Browsers skip control characters and spaces in a scheme. */
function isScriptUrl(url: string): boolean {
  return /^(javascript|vbscript|data(?!:image\/(png|jpeg|gif|webp))):/i.test(url.replace(/[\0- ]/g, ''));
}

function readAttribute(name: string, given: unknown, { report, allowScripts }: SlotContext): unknown {
  if (typeof given === 'function' && isHandlerName(name)) return given;
  if (given === undefined || given === null) return undefined;
  if (!isScalar(given))
    return report('bad-attribute', `has an attribute "${name}" that is not text. Give it a string.`);
  if (!allowScripts && (isHandlerName(name) || (URL_ATTRIBUTE.test(name) && isScriptUrl(String(given))))) {
    return report('not-allowed', `has script in "${name}", which allow.handlers forbids. Remove it.`);
  }
  // ARIA states and a few others are words, where `false` differs from absent.
  return typeof given === 'boolean' && /^(aria-|spellcheck|draggable)/.test(name) ? String(given) : given;
}

function readRule(name: string, given: unknown, type: FieldType, { report }: SlotContext): unknown {
  const reader = own(RULE_READERS, name);
  if (isAbsent(given) || given === '') return undefined;
  if (!reader || own(type.custom?.rules, name)) return given;
  return (
    reader[1](given, type) ?? report('bad-rule', `has a rule "${name}" that cannot be read. Give it ${reader[0]}.`)
  );
}

/** Cleans a value and stores it. Constants and the results of expressions both pass through here. */
export function fillSlot(props: Props, type: FieldType, slot: Slot, given: unknown, context: SlotContext): void {
  if (slot === 'label' || slot === 'hint') {
    props[slot] = isScalar(given) ? String(given) : '';
  } else if (slot.startsWith('rules.')) {
    props.rules[slot.slice(6)] = readRule(slot.slice(6), given, type, context);
  } else if (slot.startsWith('attributes.')) {
    props.attributes[slot.slice(11)] = readAttribute(slot.slice(11), given, context);
  } else if (slot === 'when') {
    props.hidden = !readFlag(given);
  } else if (slot === 'value') {
    props.value = given;
  } else if (slot === 'options') {
    props.options = readOptions(isList(given) ? given : [], (problem) => context.report('bad-option', problem));
  }
}

/** The attribute as HTML spells it, or `undefined` when no element can have it. */
export function attributeName(key: string): string | undefined {
  const name = key
    .replace(/^(aria|data|accept)(?=[A-Z])/, '$1-')
    .replaceAll('_', '-')
    .toLowerCase();
  if (name === 'classname') return 'class';
  return /^[a-z][a-z\d:.-]*$/.test(name) ? name : undefined;
}
