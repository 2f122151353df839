// Here the markup is the user's by design, so it is cloned from templates and not rendered by Formique.
import { type Data, isScalar } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import {
  type Description,
  isNestedField,
  isTickable,
  listOf,
  readDescription,
  readEntry,
  RESERVED_OPTION,
} from '../../formats/outperform/description.js';
import type { Control } from './values.js';

export type Register = (control: Control, options: Data) => void;

function element(tag: string, ...children: Node[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

export function setAttributes(target: Element, attributes: Data): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (RESERVED_OPTION.test(name)) continue;
    if (typeof value === 'function') target.addEventListener(name.replace(/^on/, ''), value as EventListener);
    // `required="false"` would be required. ARIA states and a few others are words.
    else if (value === false && !/^(aria-|data-|spellcheck|draggable|value$)/.test(name)) target.removeAttribute(name);
    else if (isScalar(value)) target.setAttribute(name, String(value));
  }
}

/** The row's nodes, and the selector of the element that takes the description. */
function instantiate({ type, options }: Description, isGroup: boolean): [DocumentFragment, string | undefined] {
  const row = document.createDocumentFragment();
  const { template, labelsel } = options;
  if (typeof template === 'string')
    row.append(Object.assign(document.createElement('template'), { innerHTML: template }).content);
  else if (template) row.append(((template as HTMLTemplateElement).content ?? template).cloneNode(true));
  else if (/^(hidden|submit|reset|button)$/.test(type)) return (row.append(element('input')), [row, undefined]);
  // Labels cannot nest, so a list gets a fieldset.
  else if (isGroup) return (row.append(element('fieldset', element('legend'), element('input'))), [row, 'legend']);
  else row.append(element('label', element('span'), element('input')));
  return [row, typeof labelsel === 'string' ? labelsel : 'span'];
}

function makeControl(placeholder: Element, description: Description, hasLabel: boolean): Control {
  const { name, type, text, options } = description;
  const tag = type === 'select' || type === 'textarea' ? type : 'input';
  const control = (placeholder.localName === tag ? placeholder : element(tag)) as Control;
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
  for (const given of tag === 'select' ? (listOf(description) ?? []) : []) {
    const entry = readEntry(given);
    const option = element('option', document.createTextNode(entry.text));
    const isChosen = [options.value].flat().some((value) => isScalar(value) && String(value) === entry.value);
    setAttributes(option, {
      ...(entry.value !== entry.text && { value: entry.value }),
      ...(isChosen && { selected: '' }),
      ...entry.options,
    });
    control.append(option);
  }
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
      validate: !index && options.validate,
    };
    return buildRow([name, type, text, { ...inherited, value, ...own }], register);
  });
}

/** One row: its top element, or a fragment when the template has several. */
export function buildRow(given: unknown, register: Register): Element | DocumentFragment {
  const description = readDescription(given);
  if (!description) throw new FormiqueError('bad-schema', 'A field is an array: [name, type, description, options].');
  const { name, type, text, options } = description;
  const list = isTickable(type) ? listOf(description) : undefined;
  const [row, labelSelector] = instantiate(description, !!list);
  const label = labelSelector && row.querySelector(labelSelector);
  if (label) label.textContent = text;
  else if (labelSelector && text)
    console.warn(`Formique: the template of "${name}" has nothing that matches "${labelSelector}". Set labelsel.`);
  const controls = [...row.querySelectorAll('input,select,textarea')].flatMap((placeholder) => {
    if (!list) return makeControl(placeholder, description, !!labelSelector);
    placeholder.replaceWith(...entryRows(description, list, register));
    return [];
  });
  const top =
    row.children.length === 1 && [...row.childNodes].every((node) => node.nodeType !== 3 || !node.nodeValue?.trim())
      ? row.firstElementChild!
      : row;
  for (const control of controls) register(control, options);
  const hook = options.node as ((control: Element | null, row: Node) => void) | undefined;
  for (const control of controls.length ? controls : [row.querySelector('input')]) hook?.(control, top);
  return top;
}
