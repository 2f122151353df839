import { BLANK, type Field, type Raw } from '../model/field.js';
import { toRaw } from '../model/load.js';
import { isFile, sameItems } from '../tree/data.js';
import { all } from './dom.js';

export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions' | 'selectedIndex'>;

export const CONTROLS = 'input[name],select[name],textarea[name]';

function isTickable({ type }: Control): boolean {
  return type === 'checkbox' || type === 'radio';
}

export function controlsOf(field: Field, root: Element): Control[] {
  return (root.localName === 'input' ? [root as Control] : all<Control>(root, CONTROLS)).filter(
    ({ name }) => name === field.path,
  );
}

/** What a control would post if it were enabled, or what it would have posted before anyone touched it. */
export function entriesOf(control: Control, initial = false): (string | File)[] {
  if (control.localName === 'select') {
    return (initial ? all<HTMLOptionElement>(control, '[selected]') : [...control.selectedOptions]).map(
      ({ value }) => value,
    );
  }
  if (control.type === 'file') return [...(control.files ?? [])];
  if (isTickable(control)) return (initial ? control.defaultChecked : control.checked) ? [control.value] : [];
  return [initial ? control.defaultValue : control.value];
}

export function readControls(field: Field, controls: readonly Control[]): Raw {
  const entries: (string | File)[] = [];
  for (const control of controls) for (const entry of entriesOf(control)) entries.push(entry);
  return toRaw(field, entries) ?? BLANK;
}

/** Whether a control holds text that the browser will not hand over, such as half a date. Its value is then blank. */
export function hasBadInput(controls: readonly Control[]): boolean {
  return controls.some((control) => !control.value && control.validity.badInput);
}

function writeFiles(control: Control, raw: Raw): void {
  control.value = '';
  if (!raw.length || typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of raw.filter(isFile)) transfer.items.add(file);
  control.files = transfer.files;
}

/** Controls that already hold the answer are left alone, so the caret stays where it is. */
export function writeControls(field: Field, controls: readonly Control[]): void {
  const { raw } = field;
  if (sameItems(readControls(field, controls), raw) && hasBadInput(controls) === field.unreadable) return;
  const chosen = new Set(raw);
  controls.forEach((control, index) => {
    if (control.type === 'file') writeFiles(control, raw);
    else if (isTickable(control)) control.checked = chosen.has(control.value);
    else if (control.type === 'select-multiple')
      for (const option of control.options) option.selected = chosen.has(option.value);
    else control.value = (raw[index] as string | undefined) ?? '';
    if (control.selectedIndex < 0 && !control.multiple) control.selectedIndex = 0;
  });
}
