import { invoke } from '../../runtime/dom.js';
import { type Data, isList } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { Behaviour } from './behaviour.js';
import { buildRow, setAttributes } from './rows.js';
import { type Control, controlsIn, readValues, writeValues } from './values.js';

export { obj2formdata } from './values.js';

const behaviours = new WeakMap<Element, Behaviour>();

function behaviourOf(form: Element): Behaviour {
  return behaviours.get(form) ?? behaviours.set(form, new Behaviour(form)).get(form)!;
}

/** Builds rows, with their stored answers in them. */
function buildRows(form: Element, fields: readonly unknown[]): (Element | DocumentFragment)[] {
  const behaviour = behaviourOf(form);
  const controls: Control[] = [];
  const register = (control: Control, options: Data): void => {
    behaviour.register(control, options);
    controls.push(control);
  };
  const rows = fields.map((description) => buildRow(description, register));
  behaviour.restore(controls);
  return rows;
}

/** Makes a form, not yet in the page, from field descriptions. */
export function create<Tag extends string>(
  tag: Tag,
  attributes: Readonly<Data> | null | undefined,
  fields: readonly unknown[],
): Tag extends 'form' ? HTMLFormElement : HTMLElement {
  if (!isList(fields))
    throw new FormiqueError('bad-schema', 'create() takes a tag, its attributes, and an array of fields.');
  const form = document.createElement(tag);
  setAttributes(form, attributes ?? {});
  const fragment = document.createDocumentFragment();
  for (const row of buildRows(form, fields)) fragment.append(row);
  invoke(form, 'append', fragment);
  behaviourOf(form).check(true);
  return form as HTMLFormElement;
}

/** One more row for a form. Putting it there is up to the caller. */
export function field(form: Element, description: readonly unknown[]): Element | DocumentFragment {
  return buildRows(form, [description])[0]!;
}

export function getvalues(form: Element): Data {
  return readValues(controlsIn(form));
}

export { getvalues as getfields };

/** Sets every control. Those that the values do not mention are cleared. */
export function setvalues(form: Element, values: Readonly<Data>): void {
  writeValues(controlsIn(form), values);
  behaviours.get(form)?.check(true);
}

export function clearpersist(form: Element): void {
  behaviourOf(form).clear();
}
