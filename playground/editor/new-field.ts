// What "Add a field" offers, and where in the text the new tuple goes.
import { entryAt, indentAt, outlineOf, type Piece, type Range, tokensOf, valuesIn } from '../text/outline.js';
import type { Change } from '../text/problem.js';
import { parse } from '../text/syntax.js';
import { contentsOf, cursorAt, schemaIn, type Tuple, tuplesIn } from '../text/tuples.js';

export interface Template {
  /** What the menu calls it, and the label that it starts with. */
  readonly title: string;
  readonly type: string;
  readonly name: string;
  /** The slots after the label. */
  readonly rest?: string;
}

const OPTIONS = "{}, {}, ['First', 'Second', 'Third']";

/** `NAME` stands for the name that the new field gets. */
export const TEMPLATES: Readonly<Record<string, readonly Template[]>> = {
  Text: [
    { title: 'Short text', type: 'text', name: 'answer' },
    { title: 'Long text', type: 'textarea', name: 'details' },
    { title: 'Email', type: 'email', name: 'email' },
    { title: 'Phone', type: 'tel', name: 'phone' },
    { title: 'Website', type: 'url', name: 'website' },
    { title: 'Password', type: 'password', name: 'password' },
    { title: 'Search', type: 'search', name: 'query' },
  ],
  Choices: [
    { title: 'One of a few', type: 'radio', name: 'choice', rest: OPTIONS },
    { title: 'Any of a few', type: 'checkbox', name: 'choices', rest: OPTIONS },
    { title: 'Yes or no', type: 'checkbox', name: 'agreed' },
    { title: 'One from a list', type: 'singleSelect', name: 'selection', rest: OPTIONS },
    { title: 'Any from a list', type: 'multipleSelect', name: 'selections', rest: OPTIONS },
  ],
  'Numbers and dates': [
    { title: 'Number', type: 'number', name: 'count' },
    { title: 'Amount', type: 'money', name: 'amount', rest: "{ currency: 'EUR' }" },
    { title: 'Slider', type: 'range', name: 'level', rest: '{ min: 0, max: 10 }' },
    { title: 'Result', type: 'output', name: 'result', rest: "{}, { value: '{{ 2 + 2 }}' }" },
    { title: 'Date', type: 'date', name: 'day' },
    { title: 'Time', type: 'time', name: 'time' },
    { title: 'Date and time', type: 'datetime-local', name: 'start' },
    { title: 'Month', type: 'month', name: 'month' },
    { title: 'Week', type: 'week', name: 'week' },
  ],
  Others: [
    { title: 'File', type: 'file', name: 'attachment' },
    { title: 'Colour', type: 'color', name: 'colour' },
    { title: 'Hidden value', type: 'hidden', name: 'source', rest: "{}, { value: 'website' }" },
    { title: 'Paragraph', type: 'paragraph', name: '' },
    { title: 'Group', type: 'group', name: 'section', rest: "{}, {}, [\n  ['text', 'answer', 'Answer'],\n]" },
    {
      title: 'Rows',
      type: 'repeater',
      name: 'rows',
      rest: "{ min: 1, max: 10 }, {\n  rowLabel: 'Row',\n  addButtonText: 'Add a row',\n}, [\n  ['text', 'answer', 'Answer'],\n]",
    },
    { title: 'Step', type: 'step', name: 'page', rest: "{}, {}, [\n  ['text', 'NAMEAnswer', 'Answer'],\n]" },
    { title: 'Submit', type: 'submit', name: 'send' },
  ],
};

function unusedName(name: string, tuples: readonly Tuple[]): string {
  const taken = new Set(tuples.map((tuple) => tuple.name));
  let unused = name;
  for (let number = 2; name && taken.has(unused); number++) unused = `${name}${number}`;
  return unused;
}

/** A question belongs before these. */
function endsForm({ type }: Tuple): boolean {
  return !!type?.isButton;
}

/** The list that takes the new tuple, and the item that it follows. Without such an item it comes first. */
function placeFor(text: string, schema: Piece, cursor: number, isStep: boolean): { list: Piece; after?: Piece } {
  const tuples = tuplesIn(schema);
  const firstStep = tuples.find(({ type }) => type?.name === 'step');
  const atCursor = cursorAt(outlineOf(text), cursor).list;
  const ofQuestions = atCursor && atCursor !== schema ? atCursor : (firstStep && contentsOf(firstStep)) || schema;
  const list = isStep ? schema : ofQuestions;
  const limit = atCursor && entryAt(list, cursor) ? cursor : Infinity;
  const buttons = new Set(tuples.filter(endsForm).map(({ piece }) => piece));
  return { list, after: valuesIn(list).findLast((item) => item.from <= limit && !buttons.has(item)) };
}

/** Gives the change that adds a field, and where its label then is. There is none without readable tuples. */
export function addField(
  text: string,
  cursor: number,
  template: Template,
): { change: Change; label: Range } | undefined {
  const isEmpty = !tokensOf(text).length;
  const schema = schemaIn(outlineOf(text));
  const name = unusedName(template.name, tuplesIn(schema));
  const start = `['${template.type}', '${name}', '`;
  const rest = template.rest ? `, ${template.rest.replace('NAME', name)}` : '';

  function inserting(at: number, before: string, indent: string, after: string): { change: Change; label: Range } {
    const lead = `${before}\n${indent}${start}`;
    const insert = `${lead}${template.title}'${rest.replaceAll('\n', `\n${indent}`)}]${after}`;
    const from = at + lead.length;
    return { change: { from: at, to: at, insert }, label: { from, to: from + template.title.length } };
  }

  if (isEmpty) return inserting(text.length, text.trim() ? '\n[' : '[', '  ', ',\n]');
  if (!schema || 'problem' in parse(text)) return undefined;
  const { list, after } = placeFor(text, schema, cursor, template.type === 'step');
  const outer = indentAt(text, list.from);
  if (!after) return inserting(list.from + 1, '', `${outer}  `, text[list.from + 1] === ']' ? `,\n${outer}` : ',');
  const indent = indentAt(text, after.from);
  // A comment after the comma stays on the line that it is about.
  const [lineEnd] = /^[ \t]*,[ \t]*(\/\/.*)?$/m.exec(text.slice(after.to).split('\n', 1)[0] ?? '') ?? [];
  const deeper = indent.length > outer.length ? indent : `${outer}  `;
  return lineEnd ? inserting(after.to + lineEnd.length, '', deeper, ',') : inserting(after.to, ',', deeper, '');
}
