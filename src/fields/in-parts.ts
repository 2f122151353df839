// How an entry that has several controls is drawn.
import { type Attributes, type Child, type FormElement, h } from '../tree/element.js';
import { joinPath } from '../tree/paths.js';
import type { Field } from './field.js';
import type { Parts } from './parts.js';

export interface PartPlace {
  readonly part: string;
  /** The part that is drawn first. */
  readonly first: string | undefined;
  /** The parts that an error would be about. Links lead to the first of them. */
  readonly marked: readonly string[];
}

export function partAttributes(field: Field, parts: Parts, { part, first, marked }: PartPlace): Attributes {
  const attributes = parts.oneOfSeveral({ readonly: field.props.rules.readonly });
  if (parts.hasError && !marked.includes(part)) attributes['aria-invalid'] = 'false';
  return {
    ...attributes,
    name: joinPath(field.path, part),
    id: parts.id(part),
    autofocus: part === first && attributes.autofocus,
    'aria-describedby': part === (parts.hasError ? marked[0] : first) && parts.describedBy(),
  };
}

export function partsFieldset(parts: Parts, controls: Child[]): FormElement {
  const row = h('div', { class: 'form-parts' }, controls);
  const element = parts.fieldset('input-block', [row], { controlsSayRequired: true });
  element.attributes.id = parts.id();
  return element;
}
