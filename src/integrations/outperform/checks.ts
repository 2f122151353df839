import { messageOf, type Validate } from '../../formats/outperform/description.js';
import { invoke, member } from '../../runtime/dom.js';
import { type Data, isFunction } from '../../tree/data.js';
import { type Control, controlsIn } from './values.js';

export const isForm = (element: Element): element is HTMLFormElement => element.localName === 'form';

/** Gives a form's `elements`, or something like it for another container, where a name leads to its checked radio. */
function controlsByName(container: Element): unknown {
  if (isForm(container)) return member(container, 'elements');
  const byName: Data = {};
  Object.setPrototypeOf(byName, null);
  for (const control of controlsIn(container))
    if (!byName[control.name] || ('checked' in control && control.checked)) byName[control.name] = control;
  return byName;
}

/** The `validate` options of one form. */
export class Checks {
  readonly #validators = new Map<Control, Validate>();

  constructor(readonly form: Element) {}

  register(control: Control, { validate }: Data): void {
    if (isFunction(validate)) this.#validators.set(control, validate);
  }

  /**
   * Runs every rule, since any of them may look at the field that changed. Returns whether all pass.
   * While the form is being built, a rule may throw over a row that `field` has yet to add, and that is no failure.
   */
  run({ isBuilding = false } = {}): boolean {
    const controls = controlsByName(this.form);
    let isValid = true;
    for (const [control, validate] of this.#validators) {
      if (!invoke<boolean>(this.form, 'contains', control)) continue;
      let verdict: unknown;
      try {
        verdict = validate(controls);
      } catch (error) {
        verdict = !isBuilding;
        if (!isBuilding) console.error(error);
      }
      control.setCustomValidity(messageOf(verdict) ?? '');
      if (control.validity.customError) isValid = false;
    }
    return isValid;
  }
}
