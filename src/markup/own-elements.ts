// The stylesheet leaves alone what Formique did not draw, and tells that by classes and attributes.
import { type FormElement, isElement } from '../tree/element.js';

function hasStrangeClass({ attributes }: FormElement): boolean {
  const { class: classes, name } = attributes;
  return typeof classes === 'string' && !classes.includes('form-') && !name;
}

/** Marks what a custom type, a `class` or a `transform` has made look like a part of the page or of another script's widget. */
export function markOwnElements(parent: FormElement): void {
  for (const child of parent.children) {
    if (!isElement(child)) continue;
    const seemsTheHosts = parent.tag === 'form' && !child.attributes['data-key'];
    if (seemsTheHosts || hasStrangeClass(child)) child.attributes['data-own'] = true;
    markOwnElements(child);
  }
}
