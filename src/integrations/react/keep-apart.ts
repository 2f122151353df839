// A component's own buttons and inputs stand inside the form, and a browser would take them for the form's.
import type { MountedForm } from '../../index.js';
import { type Control, CONTROLS, entriesOf } from '../../runtime/controls.js';
import { all, isForeign } from '../../runtime/dom.js';

export function keepApart({ form, lifetime }: MountedForm): void {
  // A button without a type would send the form, and be the one that Enter presses.
  const disarm = (): void => {
    for (const button of all(form, '[data-foreign] button:not([type])')) button.setAttribute('type', 'button');
  };
  lifetime.listen(form, 'click', disarm, 'capture');
  lifetime.listen(form, 'keydown', disarm, 'capture');

  // What the inputs of a component hold is posted only as its value.
  lifetime.listen(form, 'formdata', ({ formData }) => {
    const controls = all<Control>(form, CONTROLS);
    const names = new Set(controls.filter(isForeign).map(({ name }) => name));
    for (const name of names) formData.delete(name);
    for (const control of controls) {
      const isPosted = names.has(control.name) && !isForeign(control) && !control.matches(':disabled,[type=submit]');
      for (const entry of isPosted ? entriesOf(control) : []) formData.append(control.name, entry);
    }
  });
}
