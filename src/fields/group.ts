import { optional } from '../rules/states.js';
import { type Child, type FormElement, h } from '../tree/element.js';
import { type Field, isSwitchedOff } from './field.js';
import type { FieldType } from './field-type.js';
import { isMatrix, LAYOUT, renderMatrix } from './matrix.js';
import type { Parts } from './parts.js';
import { withoutReveals } from './reveals.js';

const MAX_COLUMNS = 6;

/** Sets some contents in the columns that a container asks for. */
export function inColumns({ node }: Field, contents: readonly Child[] = []): Child[] {
  const columns = Math.min(MAX_COLUMNS, Math.floor(Number(node.config?.columns)));
  const children = withoutReveals(contents);
  return columns > 1 ? [h('div', { class: 'form-columns', 'data-columns': columns }, children)] : children;
}

/** The fieldset of any container. Disabling it keeps everything inside from being posted. */
export function renderContainer(field: Field, parts: Parts, className: string, children: Child[]): FormElement {
  const element = parts.fieldset(className, children);
  Object.assign(element.attributes, field.props.attributes, { id: parts.id(), disabled: isSwitchedOff(field) });
  // The stylesheet knows a container by its class alone, so one from the schema is added, unless it is of our kind.
  const given = field.props.attributes.class;
  if (typeof given === 'string' && !given.startsWith('form-')) element.attributes.class = `${className} ${given}`;
  return element;
}

function renderGroup(field: Field, parts: Parts): FormElement {
  const children = isMatrix(field) ? [renderMatrix(field)] : inColumns(field, field.children);
  return renderContainer(field, parts, field.node.revealedBy ? 'form-reveal' : 'form-group', children);
}

export const group: FieldType = {
  name: 'group',
  summary: 'A nested object or, with an empty name, only a fieldset.',
  shape: 'object',
  rules: [optional],
  attributes: [LAYOUT],
  render: renderGroup,
  jsonSchema: ({ children = [] }, { describeMembers }) => describeMembers(children),
};
