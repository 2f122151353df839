import { h, type Transform } from '../../index.js';
import { own } from '../../tree/data.js';
import { type Child, type FormElement, isElement } from '../../tree/element.js';

/** The SDK's class for the legend of each type that has one. */
const LEGEND_CLASSES: Readonly<Record<string, string>> = { radio: 'option-label', checkbox: 'option-label' };

const isField = (child: Child): boolean => !!child && typeof child === 'object' && !isElement(child);

/** The last field is the submit button, which the SDK keeps apart from the others. */
function wrapFields({ children }: FormElement): void {
  const fields = children.filter(isField);
  const body = h('div', { class: 'form-body' }, fields.slice(0, -1));
  const submit = h('div', { id: 'submit-container' }, fields.slice(-1));
  children.splice(children.indexOf(fields[0]), fields.length, body, submit);
}

function asSection({ attributes, children, part }: FormElement): FormElement {
  const [legend, ...rest] = children;
  const title = isElement(legend) ? h('h2', { class: 'section-title' }, legend.children) : undefined;
  return h('section', { ...attributes, role: undefined }, [title, ...rest], part);
}

/** Gives the elements the tags and classes that the SDK documents. */
export const documentedMarkup: Transform = (element, { type }) => {
  const { part, tag, attributes } = element;
  const classes = String(attributes.class);
  const legendClass = own(LEGEND_CLASSES, type);
  if (part === 'form') wrapFields(element);
  else if (classes.startsWith('form-section')) return asSection(element);
  else if (/^(form-name|form-description|section-description)$/.test(classes)) element.tag = 'div';
  else if (/^(radio|checkbox)-group$/.test(classes)) attributes.class = `option-group ${classes}`;
  else if (tag === 'legend' && legendClass) attributes.class = legendClass;
  return undefined;
};
