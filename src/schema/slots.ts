import { readFlag } from '../rules/settings.js';
import type { Rule } from '../rules/rule.js';
import { isList, isScalar, listOf } from '../tree/data.js';
import { isAbsent, isHandlerName } from '../tree/element.js';
import type { Node, Props, Slot } from '../tree/node.js';
import { isScriptUrl } from '../tree/script-url.js';
import { problemWithComputed } from './computed-attribute.js';
import { plainWords, readRichText } from './links.js';
import { readOptions } from './options.js';

export interface SlotContext {
  /** The rules that the field's type takes. */
  readonly rules: readonly Rule[];
  /** Takes the end of a sentence that starts with the field's name. */
  readonly report: (code: string, problem: string) => void;
  readonly allowScripts: boolean;
}

const RULE_PREFIX = 'rules.';
const ATTRIBUTE_PREFIX = 'attributes.';
const CONFIG_PREFIX = 'config.';
const RICH_SLOTS = { label: 'richLabel', hint: 'richHint' } as const;

/** Whether the slot holds words that may have links. */
export function isWordsSlot(slot: Slot): slot is 'label' | 'hint' {
  return slot === 'label' || slot === 'hint';
}

/** The slot without `rules.`, `attributes.` or `config.`, as a message names it. */
export function slotName(slot: Slot): string {
  return slot.slice(slot.indexOf('.') + 1);
}

export function ruleOfSlot(rules: readonly Rule[], slot: Slot): Rule | undefined {
  if (!slot.startsWith(RULE_PREFIX)) return undefined;
  const name = slotName(slot);
  return rules.find((rule) => rule.name === name);
}

/** `source` is the expression or function that gave the value, if one did. */
function readAttribute(name: string, given: unknown, source: unknown, { report, allowScripts }: SlotContext): unknown {
  if (typeof given === 'function' && isHandlerName(name)) return given;
  if (given === undefined || given === null) return undefined;
  if (!isScalar(given)) {
    report('bad-attribute', `has an attribute "${name}" that is not text. Give it a string.`);
    return undefined;
  }
  if (!allowScripts && (isHandlerName(name) || isScriptUrl(name, String(given)))) {
    report('not-allowed', `has script in "${name}", which allow.handlers forbids. Remove it.`);
    return undefined;
  }
  const problem = source === undefined ? undefined : problemWithComputed(name, String(given), source);
  if (problem) {
    report('not-allowed', problem);
    return undefined;
  }
  // ARIA states and a few others are words, where `false` differs from absent.
  return typeof given === 'boolean' && /^(aria-|spellcheck|draggable)/.test(name) ? String(given) : given;
}

function readSetting(rule: Rule, given: unknown, { report }: SlotContext): unknown {
  if (isAbsent(given) || given === '') return undefined;
  const setting = rule.read(given);
  if (setting === undefined) {
    const remedy = rule.needs ? `Give it ${rule.needs}.` : rule.summary;
    report('bad-rule', `has a rule "${rule.name}" that cannot be read. ${remedy}`);
  }
  return setting;
}

function fillWords(props: Props, slot: 'label' | 'hint', given: unknown, { report }: SlotContext): void {
  const rich = isList(given) ? readRichText(given, report) : undefined;
  const richSlot = RICH_SLOTS[slot];
  props[slot] = rich ? plainWords(rich) : textOrBlank(given);
  if (rich ?? props[richSlot]) props[richSlot] = rich;
}

function textOrBlank(given: unknown): string {
  return isScalar(given) ? String(given) : '';
}

/** Cleans a value and stores it. Constants and the results of expressions both pass through here. */
export function fillSlot(props: Props & Pick<Node, 'dynamic'>, slot: Slot, given: unknown, context: SlotContext): void {
  const rule = ruleOfSlot(context.rules, slot);
  if (rule) {
    props.rules[rule.name] = readSetting(rule, given, context);
  } else if (isWordsSlot(slot)) {
    fillWords(props, slot, given, context);
  } else if (slot === 'shortLabel') {
    props[slot] = textOrBlank(given);
  } else if (slot.startsWith(ATTRIBUTE_PREFIX)) {
    props.attributes[slotName(slot)] = readAttribute(slotName(slot), given, props.dynamic?.[slot], context);
  } else if (slot.startsWith(CONFIG_PREFIX)) {
    if (!isAbsent(given) && !isScalar(given)) {
      context.report('bad-attribute', `has a "${slotName(slot)}" that is not text. Give it a string.`);
    }
    // A field shares its node's `config` until an expression changes it.
    props.config = { ...props.config, [slotName(slot)]: given === false ? '' : textOrBlank(given) };
  } else if (slot === 'when') {
    props.hidden = !readFlag(given);
  } else if (slot === 'value') {
    props.value = given;
  } else if (slot === 'options') {
    props.options = readOptions(listOf(given), (problem) => context.report('bad-option', problem));
  }
}

/** What `fillSlot` has stored for a label, a hint, a rule or an attribute. */
export function slotValue(props: Props, slot: Slot): unknown {
  if (isWordsSlot(slot)) return props[RICH_SLOTS[slot]] ?? props[slot];
  if (slot === 'shortLabel') return props[slot];
  if (slot.startsWith(CONFIG_PREFIX)) return props.config?.[slotName(slot)];
  return (slot.startsWith(RULE_PREFIX) ? props.rules : props.attributes)[slotName(slot)];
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
