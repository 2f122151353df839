import { invoke } from '../../runtime/dom.js';
import { type Data, isList } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { addBehaviour, type Behaviour } from './behaviour.js';
import { buildRow, type Register, setAttributes } from './rows.js';
import { type Control, controlsIn, readValues, writeValues } from './values.js';

export { obj2formdata } from './values.js';

const behaviours = new WeakMap<Element, Behaviour>();

function ensureBehaviour(form: Element): Behaviour {
  const behaviour = behaviours.get(form) ?? addBehaviour(form);
  behaviours.set(form, behaviour);
  return behaviour;
}

/** Runs `build`, and then puts the stored answers into the controls that it registered. */
function withStoredAnswers<Built>(form: Element, build: (register: Register) => Built): Built {
  const { checks, draft } = ensureBehaviour(form);
  const controls: Control[] = [];
  const built = build((control, options) => {
    checks.register(control, options);
    draft.register(control, options);
    controls.push(control);
  });
  draft.restore(controls);
  return built;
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
  const rows = withStoredAnswers(form, (register) => fields.map((description) => buildRow(description, register)));
  const fragment = document.createDocumentFragment();
  for (const row of rows) fragment.append(row);
  invoke(form, 'append', fragment);
  ensureBehaviour(form).checks.run({ isBuilding: true });
  // The compiler cannot resolve a conditional return type inside the function.
  return form as HTMLFormElement;
}

/** Makes one more row for a form. Putting it there is up to the caller. */
export function field(form: Element, description: readonly unknown[]): Element | DocumentFragment {
  return withStoredAnswers(form, (register) => buildRow(description, register));
}

export function getvalues(form: Element): Data {
  return readValues(controlsIn(form));
}

export { getvalues as getfields };

/** Sets every control. Those that the values do not mention are cleared. */
export function setvalues(form: Element, values: Readonly<Data>): void {
  writeValues(controlsIn(form), values);
  behaviours.get(form)?.checks.run({ isBuilding: true });
}

export function clearpersist(form: Element): void {
  ensureBehaviour(form).draft.clear();
}
