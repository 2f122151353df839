import type { TreeNode } from '../../index.js';
import { type Data, own } from '../../tree/data.js';
import type { Report } from '../report.js';
import { toMarkdown } from './text.js';

/** The NIP-101 primitive and the app's widget, by kind of field. */
const WIDGETS: Readonly<Record<string, readonly [primitive: string, widget: string]>> = {
  text: ['text', 'shortText'],
  textarea: ['text', 'paragraph'],
  number: ['number', 'number'],
  date: ['text', 'date'],
  time: ['text', 'time'],
  'datetime-local': ['datetime', 'datetime'],
  radio: ['option', 'radioButton'],
  singleSelect: ['option', 'dropdown'],
  checkbox: ['option', 'checkboxes'],
  paragraph: ['label', 'label'],
};

const NEAREST: Readonly<Record<string, string>> = {
  email: 'text',
  url: 'text',
  tel: 'text',
  search: 'text',
  month: 'text',
  week: 'text',
  color: 'text',
  range: 'number',
  multipleSelect: 'checkbox',
  boolean: 'checkbox',
};

/** The app compiles a pattern without flags. */
function portablePattern({ rules: { pattern } }: TreeNode): string | undefined {
  return pattern && !/[is]/.test(pattern.regexp.flags) && !/\\[pP]\{|\\u\{|&&|--/.test(pattern.regexp.source)
    ? pattern.regexp.source
    : undefined;
}

function configOf(node: TreeNode, widget: string, report: Report): Data {
  const { required, minlength, maxlength, min, max, messages } = node.rules;
  const pattern = portablePattern(node);
  const text = (bound: unknown): string => (typeof bound === 'number' ? String(bound) : '');
  const isNumber = widget === 'number';
  const carried = [
    'required',
    'minlength',
    'maxlength',
    pattern && 'pattern',
    pattern && 'messages',
    isNumber && 'min',
    isNumber && 'max',
    node.rules.step === 'any' && 'step',
  ];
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

function fieldTag(node: TreeNode, id: string, report: Report): string[] | undefined {
  const { kind, place, label, hint } = node;
  const nearest = own(NEAREST, kind);
  const [primitive, widget] = own(WIDGETS, nearest ?? kind) ?? [];
  if (!primitive || !widget || node.dynamic?.options)
    return void report(place, `(${node.type}) has no counterpart in NIP-101, and is left out.`);
  if (nearest) report(place, `(${node.type}) becomes a ${nearest} field.`);
  if (node.value !== undefined || node.options?.some(({ selected }) => selected))
    report(place, 'has a default, which NIP-101 lacks.');
  if (node.options?.some(({ value, text }) => value !== text || text.includes(';')))
    report(place, 'has option values that come back as text, with "," for ";".');
  const options =
    kind === 'boolean'
      ? [['yes', 'Yes']]
      : (node.options ?? [])
          .filter(({ disabled }) => !disabled)
          .map((option) => [
            option.text.replaceAll(';', ','),
            widget === 'dropdown' ? option.label : toMarkdown(option.label),
          ]);
  return [
    'field',
    id,
    primitive,
    toMarkdown([label || node.name, hint].filter(Boolean).join('\n\n')),
    JSON.stringify(options),
    JSON.stringify(configOf(node, widget, report)),
  ];
}

/** The `field` tags of a tree, and its steps and top-level groups as sections. */
export function toFieldTags(root: TreeNode, report: Report): { tags: string[][]; sections: Data[] } {
  const tags: string[][] = [];
  const sections: Data[] = [];
  function add(node: TreeNode): void {
    for (const slot of Object.keys(node.dynamic ?? {}))
      report(node.place, `has an expression or function for ${slot.replace(/^\w+\./, '')}, which NIP-101 lacks.`);
    if (node.type === 'group' || node.type === 'step') {
      if (node.type === 'group' && node.name)
        report(node.place, 'is flattened: its answers come back under their paths.');
      for (const rule of Object.keys(node.rules)) report(node.place, `has the rule "${rule}", which NIP-101 lacks.`);
      node.children?.forEach(add);
    } else if (node.type !== 'submit') {
      const id = node.name ? node.place : `text${tags.length}`;
      const tag = tags.some(([, taken]) => taken === id)
        ? void report(id, 'is there twice. The second is left out.')
        : fieldTag(node, id, report);
      if (tag) tags.push(tag);
    }
  }
  for (const node of root.children ?? []) {
    const start = tags.length;
    add(node);
    const order = sections.length;
    if (node.children && tags.length > start)
      sections.push({
        id: `section${order}`,
        title: node.label,
        description: toMarkdown(node.hint ?? ''),
        questionIds: tags.slice(start).map(([, id]) => id),
        order,
      });
    else if (order && tags.length > start) report(node.place, 'is in no section, and so moves before the first.');
  }
  return { tags, sections };
}
