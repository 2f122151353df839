// A group of choices that share their options, as rows and columns. Each row stays a fieldset of plain radios or boxes,
// so keys and screen readers work as they do anywhere, and the stylesheet alone decides whether there is room for columns.
import { sameItems } from '../tree/data.js';
import { type FormElement, h } from '../tree/element.js';
import type { Node } from '../tree/node.js';
import type { Attribute } from './attribute.js';
import type { Field } from './field.js';

/** With more columns than this, there is no room for the rows' labels beside them. */
const FEW_COLUMNS = 5;

function headingsOf({ options = [] }: Node): string[] {
  return options.map(({ label }) => label);
}

export const LAYOUT: Attribute = {
  name: 'layout',
  summary: 'On a group: "matrix" sets its choices, which share their options, in rows and columns.',
  accepts: ['string'],
  afterReading({ config, children = [], place, label }, { typeOf, warn }) {
    if (!config?.layout) return;
    const source = children[0]?.dynamic?.options;
    const headings = children[0] ? headingsOf(children[0]) : [];
    const isRow = (child: Node): boolean =>
      !!typeOf(child)?.isTickList &&
      !child.options?.some(({ group }) => group) &&
      child.dynamic?.options === source &&
      sameItems(headingsOf(child), headings);
    if (config.layout === 'matrix' && children.length && children.every(isRow)) return;
    const remedy =
      config.layout === 'matrix'
        ? 'A matrix holds only radios or checkboxes. Give each the same options, with no groups or reveals.'
        : 'Write layout: "matrix".';
    warn('bad-attribute', place, `Group "${place || label}" cannot have its layout, and stays plain. ${remedy}`);
    delete config.layout;
  },
};

export function isMatrix(field: Field | undefined): boolean {
  return field?.node.config?.layout === 'matrix';
}

/** The headings are for the eye alone, since each control has its row and its column in its label. */
export function renderMatrix({ children = [] }: Field): FormElement {
  const columns = children.find(({ props }) => !props.hidden)?.props.options ?? [];
  const headings = columns.map(({ text, label, hint }) =>
    h('div', { 'data-key': `=${text}` }, [label, hint && h('p', { class: 'form-hint', 'data-key': 'hint' }, [hint])]),
  );
  const head = h('div', { class: 'form-matrix-head', 'aria-hidden': 'true' }, headings);
  return h('div', { class: 'form-matrix', 'data-wide': columns.length > FEW_COLUMNS }, [head, ...children]);
}
