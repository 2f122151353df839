// Here the markup is the user's by design, so it is cloned from templates and not rendered by Formique.
import {
  type Description,
  entriesOf,
  isNestedField,
  isTickable,
  readDescription,
  readEntry,
  RESERVED_OPTION,
} from '../../formats/outperform/description.js';
import { type Data, isData, isFunction, isScalar } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { type Control, CONTROL_SELECTOR } from './values.js';

export type Register = (control: Control, options: Data) => void;

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...children: Node[]): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

export function setAttributes(target: Element, attributes: Data): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (RESERVED_OPTION.test(name)) continue;
    if (isFunction(value)) target.addEventListener(name.replace(/^on/, ''), value);
    // `required="false"` would be required. ARIA states and a few others are words.
    else if (value === false && !/^(aria-|data-|spellcheck|draggable|value$)/.test(name)) target.removeAttribute(name);
    else if (isScalar(value)) target.setAttribute(name, String(value));
  }
}

/** By shape, since a template may come from another document. */
const isNode = (value: unknown): value is Node & { content?: Node } =>
  isData(value) && typeof value.cloneNode === 'function';

function copyTemplate(template: unknown, name: string): Node {
  if (typeof template === 'string')
    return Object.assign(document.createElement('template'), { innerHTML: template }).content;
  if (isNode(template)) return (template.content ?? template).cloneNode(true);
  throw new FormiqueError('bad-schema', `The template of "${name}" must be HTML text or a DOM node.`);
}

/** Makes the markup of a row. `labelSelector` finds the element that takes the description, if the row has one. */
function createMarkup(
  { name, type, options }: Description,
  hasList: boolean,
): { markup: Node; labelSelector?: string } {
  const { template, labelsel } = options;
  const labelSelector = typeof labelsel === 'string' ? labelsel : 'span';
  if (typeof template === 'string' || template) return { markup: copyTemplate(template, name), labelSelector };
  if (/^(hidden|submit|reset|button)$/.test(type)) return { markup: element('input') };
  // Labels cannot nest, so a list gets a fieldset.
  if (hasList) return { markup: element('fieldset', element('legend'), element('input')), labelSelector: 'legend' };
  return { markup: element('label', element('span'), element('input')), labelSelector };
}

function addOptions(select: Control, description: Description): void {
  const chosen = [description.options.value].flat().filter(isScalar).map(String);
  for (const { value, text, options } of (entriesOf(description) ?? []).map(readEntry)) {
    const option = element('option', document.createTextNode(text));
    setAttributes(option, {
      ...(value !== text && { value }),
      ...(chosen.includes(value) && { selected: '' }),
      ...options,
    });
    select.append(option);
  }
}

/** Turns a template's control into the one that is described, replacing it where that needs another tag. */
function makeControl(placeholder: Control, description: Description, hasLabel: boolean): Control {
  const { name, type, text, options } = description;
  const tag = type === 'select' || type === 'textarea' ? type : 'input';
  const control = placeholder.localName === tag ? placeholder : element(tag);
  if (control !== placeholder) {
    for (const attribute of placeholder.attributes)
      if (attribute.name !== 'type') control.setAttribute(attribute.name, attribute.value);
    placeholder.replaceWith(control);
  }
  const takesText = isTickable(type) || (!hasLabel && type !== 'hidden');
  setAttributes(control, {
    name,
    ...(tag === 'input' && { type }),
    ...(takesText && { value: text }),
    ...options,
    ...(tag !== 'input' && { value: undefined }),
  });
  if (tag === 'textarea' && isScalar(options.value)) control.textContent = String(options.value);
  if (tag === 'select') addOptions(control, description);
  return control;
}

function entryRows({ name, type, options }: Description, list: readonly unknown[], register: Register): Node[] {
  return list.map((given, index) => {
    if (isNestedField(given)) return buildRow(given, register);
    const { value, text, options: own } = readEntry(given);
    // On a checkbox, `required` would demand that very box.
    const inherited = {
      persist: options.persist,
      disabled: options.disabled,
      required: type === 'radio' && options.required,
      validate: index === 0 && options.validate,
    };
    return buildRow([name, type, text, { ...inherited, value, ...own }], register);
  });
}

/** Gives the row's only element, or the row itself where it has several elements, or text beside one. */
function topOf(row: DocumentFragment): Element | DocumentFragment {
  const hasText = [...row.childNodes].some((node) => node.nodeType === node.TEXT_NODE && node.nodeValue?.trim());
  const [only, ...others] = row.children;
  return only && !others.length && !hasText ? only : row;
}

/** Calls the `node` option with each control and the row. */
function callNodeOption({ name, options: { node } }: Description, controls: readonly unknown[], top: Node): void {
  if (node === undefined || node === null) return;
  if (!isFunction(node)) throw new FormiqueError('bad-schema', `The "node" option of "${name}" must be a function.`);
  for (const control of controls) node(control, top);
}

/** Builds one row. Gives its top element, or a fragment when the template has several. */
export function buildRow(given: unknown, register: Register): Element | DocumentFragment {
  const description = readDescription(given);
  if (!description) throw new FormiqueError('bad-schema', 'A field is an array: [name, type, description, options].');
  const { name, type, text, options } = description;
  const list = isTickable(type) ? entriesOf(description) : undefined;
  const { markup, labelSelector } = createMarkup(description, !!list);
  const row = document.createDocumentFragment();
  row.append(markup);
  const label = labelSelector && row.querySelector(labelSelector);
  if (label) label.textContent = text;
  else if (labelSelector && text)
    console.warn(`Formique: the template of "${name}" has nothing that matches "${labelSelector}". Set labelsel.`);
  const controls: Control[] = [];
  for (const placeholder of row.querySelectorAll<Control>(CONTROL_SELECTOR)) {
    if (list) placeholder.replaceWith(...entryRows(description, list, register));
    else controls.push(makeControl(placeholder, description, !!labelSelector));
  }
  const top = topOf(row);
  for (const control of controls) register(control, options);
  callNodeOption(description, controls.length ? controls : [row.querySelector('input')], top);
  return top;
}
