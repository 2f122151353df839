import { type Data, own } from '../../tree/data.js';
import type { Node } from '../../tree/node.js';
import type { Report } from '../report.js';
import { toMarkdown } from './text.js';

/** A type that becomes a `field` tag. */
interface Question {
  readonly role: 'question';
  /** The NIP-101 primitive. */
  readonly primitive: string;
  /** The widget of the Formstr app. */
  readonly widget: string;
  /** The type that it comes back as, where that is another. */
  readonly comesBackAs?: string;
  /** The id and label of each option, for a type that has no options of its own. */
  readonly fixedOptions?: readonly (readonly string[])[];
}

type Counterpart =
  | Question
  // NIP-101 has no nesting, so a container's fields stand in its place.
  | { readonly role: 'container'; readonly nestsAnswers: boolean }
  // Every NIP-101 form has one without saying so.
  | { readonly role: 'implied' };

const SHORT_TEXT: Question = { role: 'question', primitive: 'text', widget: 'shortText' };
const NUMBER: Question = { role: 'question', primitive: 'number', widget: 'number' };
const CHECKBOXES: Question = { role: 'question', primitive: 'option', widget: 'checkboxes' };
const NEARLY_TEXT: Question = { ...SHORT_TEXT, comesBackAs: 'text' };

/** What each kind of field becomes. One that is not here is left out. */
const COUNTERPARTS: Readonly<Record<string, Counterpart>> = {
  text: SHORT_TEXT,
  email: NEARLY_TEXT,
  url: NEARLY_TEXT,
  tel: NEARLY_TEXT,
  search: NEARLY_TEXT,
  month: NEARLY_TEXT,
  week: NEARLY_TEXT,
  color: NEARLY_TEXT,
  textarea: { role: 'question', primitive: 'text', widget: 'paragraph' },
  number: NUMBER,
  range: { ...NUMBER, comesBackAs: 'number' },
  money: { ...NUMBER, comesBackAs: 'number' },
  'date-parts': { role: 'question', primitive: 'text', widget: 'date' },
  date: { role: 'question', primitive: 'text', widget: 'date' },
  time: { role: 'question', primitive: 'text', widget: 'time' },
  'datetime-local': { role: 'question', primitive: 'datetime', widget: 'datetime' },
  radio: { role: 'question', primitive: 'option', widget: 'radioButton' },
  singleSelect: { role: 'question', primitive: 'option', widget: 'dropdown' },
  checkbox: CHECKBOXES,
  multipleSelect: { ...CHECKBOXES, comesBackAs: 'checkbox' },
  boolean: { ...CHECKBOXES, comesBackAs: 'checkbox', fixedOptions: [['yes', 'Yes']] },
  paragraph: { role: 'question', primitive: 'label', widget: 'label' },
  group: { role: 'container', nestsAnswers: true },
  step: { role: 'container', nestsAnswers: false },
  submit: { role: 'implied' },
};

/** The app compiles a pattern without flags. */
function portablePattern({ rules: { pattern } }: Node): string | undefined {
  return pattern && !/[is]/.test(pattern.regexp.flags) && !/\\[pP]\{|\\u\{|&&|--/.test(pattern.regexp.source)
    ? pattern.regexp.source
    : undefined;
}

function configOf(node: Node, widget: string, report: Report): Data {
  const { required, minlength, maxlength, min, max, messages } = node.rules;
  const pattern = portablePattern(node);
  const text = (bound: unknown): string => (typeof bound === 'number' ? String(bound) : '');
  const isNumber = widget === 'number';
  const carried = ['required', 'minlength', 'maxlength'];
  if (pattern) carried.push('pattern', 'messages');
  if (isNumber) carried.push('min', 'max');
  if (node.rules.step === 'any') carried.push('step');
  for (const [rule, value] of Object.entries(node.rules))
    if (value !== undefined && value !== false && !carried.includes(rule))
      report(node.place, `has the rule "${rule}", which NIP-101 lacks.`);
  const validationRules = {
    range: isNumber && (min ?? max) !== undefined ? { min: text(min), max: text(max) } : undefined,
    min: minlength === undefined ? undefined : { min: text(minlength) },
    max: maxlength === undefined ? undefined : { max: text(maxlength) },
    regex: pattern && { pattern, errorMessage: typeof messages?.pattern === 'string' ? messages.pattern : undefined },
  };
  return { renderElement: widget, required: !!required && !node.dynamic?.when, validationRules };
}

function optionsOf({ options = [] }: Node, widget: string): string[][] {
  // An answer joins its option ids with ";". The app shows the labels of a dropdown as plain text.
  return options
    .filter(({ disabled }) => !disabled)
    .map(({ text, label }) => [text.replaceAll(';', ','), widget === 'dropdown' ? label : toMarkdown(label)]);
}

function fieldTag(node: Node, id: string, question: Question, report: Report): string[] {
  const { place, label, hint } = node;
  const { primitive, widget, comesBackAs, fixedOptions } = question;
  if (comesBackAs) report(place, `(${node.type}) becomes a ${comesBackAs} field.`);
  if (node.value !== undefined || node.options?.some(({ selected }) => selected))
    report(place, 'has a default, which NIP-101 lacks.');
  if (node.options?.some((option) => option.hint || option.exclusive))
    report(place, 'has options with a hint or "exclusive", which NIP-101 lacks.');
  if (node.options?.some(({ value, text }) => value !== text || text.includes(';')))
    report(place, 'has option values that come back as text, with "," for ";".');
  return [
    'field',
    id,
    primitive,
    toMarkdown([label || node.name, hint].filter(Boolean).join('\n\n')),
    JSON.stringify(fixedOptions ?? optionsOf(node, widget)),
    JSON.stringify(configOf(node, widget, report)),
  ];
}

/** Adds the `field` tags of a node and of those inside it, by their ids. */
function addFieldTags(node: Node, tags: Map<string, string[]>, report: Report, isRevealed = false): void {
  const { place } = node;
  if (node.reveals) report(place, 'has options that reveal fields, which NIP-101 lacks. Those always show.');
  for (const slot of Object.keys(node.revealedBy ? {} : (node.dynamic ?? {})))
    report(place, `has an expression or function for ${slot.replace(/^\w+\./, '')}, which NIP-101 lacks.`);
  const counterpart = own(COUNTERPARTS, node.kind);
  if (counterpart?.role === 'implied') return;
  if (counterpart?.role === 'container') {
    if (counterpart.nestsAnswers && node.name) report(place, 'is flattened: its answers come back under their paths.');
    for (const rule of Object.keys(node.rules)) report(place, `has the rule "${rule}", which NIP-101 lacks.`);
    for (const child of node.children ?? []) addFieldTags(child, tags, report, isRevealed || !!node.revealedBy);
    return;
  }
  const id = node.name ? place : `text${tags.size}`;
  // A question that was meant for some people must not be demanded of all.
  const asked = isRevealed ? { ...node, rules: { ...node.rules, required: false } } : node;
  if (tags.has(id)) report(id, 'is there twice. The second is left out.');
  else if (counterpart && !node.dynamic?.options) tags.set(id, fieldTag(asked, id, counterpart, report));
  else report(place, `(${node.type}) has no counterpart in NIP-101, and is left out.`);
}

export interface FormFacts {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly isEncrypted: boolean;
  /** Settings that tuples cannot express. */
  readonly otherSettings: Data;
}

export interface FormTags {
  /** The id and the name, which stay readable on an encrypted form. */
  readonly heading: string[][];
  /** The settings and the fields. */
  readonly body: string[][];
}

/** Turns a tree into the tags of a form. Its steps and top-level groups become sections. */
export function toFormTags(root: Node, facts: FormFacts, report: Report): FormTags {
  const { id, name, description, isEncrypted, otherSettings } = facts;
  const fields = new Map<string, string[]>();
  const sections: Data[] = [];
  for (const node of root.children ?? []) {
    const countBefore = fields.size;
    addFieldTags(node, fields, report);
    if (fields.size === countBefore) continue;
    const order = sections.length;
    if (node.children && !node.revealedBy)
      sections.push({
        id: `section${order}`,
        title: node.label,
        description: toMarkdown(node.hint ?? ''),
        questionIds: [...fields.keys()].slice(countBefore),
        order,
      });
    else if (sections.length) report(node.place, 'is in no section, and so moves before the first.');
  }
  const settings = {
    ...otherSettings,
    description: toMarkdown(description),
    formId: id,
    encryptForm: isEncrypted,
    sections,
  };
  return {
    heading: [
      ['d', id],
      ['name', toMarkdown(name)],
    ],
    body: [['settings', JSON.stringify(settings)], ...fields.values()],
  };
}
