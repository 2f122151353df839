// Moves answers between a field and the HTML controls that hold them.
import { controlNames, type Field, textOf } from '../fields/field.js';
import { answerAt, toRaw } from '../model/raw.js';
import { isFile, isText, sameItems } from '../tree/data.js';
import { markAsTyped } from '../tree/local-numbers.js';
import { BLANK, type Raw } from '../tree/node.js';
import { all, isForeign, isInput } from './dom.js';
import { isNumberAsText, isNumberBox, writeNumber } from './number-box.js';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const CONTROLS = 'input[name],select[name],textarea[name]';

function isSelect(control: Control): control is HTMLSelectElement {
  return control.localName === 'select';
}

function isTickable(control: Control): control is HTMLInputElement & { type: 'checkbox' | 'radio' } {
  return control.type === 'checkbox' || control.type === 'radio';
}

function isFileControl(control: Control): control is HTMLInputElement & { type: 'file' } {
  return control.type === 'file';
}

/** A slider moves to its nearest step, and a moment is written in its shortest form. */
export function tidiesItsValue(type: string): boolean {
  return type === 'range' || type === 'datetime-local';
}

export function controlsOf(field: Field, root: Element): Control[] {
  const controls = isInput(root) ? [root] : all<Control>(root, CONTROLS);
  const names = controlNames(field);
  return controls.filter((control) => names.includes(control.name) && !(field.type.encodesText && isForeign(control)));
}

/** What a control would post if it were enabled. */
export function entriesOf(control: Control): (string | File)[] {
  if (isSelect(control)) return [...control.selectedOptions].map(({ value }) => value);
  if (isFileControl(control)) return [...(control.files ?? [])];
  if (isNumberAsText(control)) return [markAsTyped(control.value)];
  return isTickable(control) && !control.checked ? [] : [control.value];
}

/** What a control would have posted before anyone touched it. A file control has no such past. */
export function initialEntriesOf(control: Control): (string | File)[] {
  if (isSelect(control)) return all<HTMLOptionElement>(control, '[selected]').map(({ value }) => value);
  if (isFileControl(control)) return entriesOf(control);
  if (isTickable(control)) return control.defaultChecked ? [control.value] : [];
  if (!isInput(control) || !tidiesItsValue(control.type)) return [control.defaultValue];
  const untouched = control.ownerDocument.importNode(control);
  untouched.value = control.defaultValue;
  return [untouched.value];
}

/** What some controls would post, by name. */
export function entriesByName(controls: readonly Control[], read = entriesOf): Map<string, (string | File)[]> {
  const byName = new Map<string, (string | File)[]>();
  controls.forEach((control) => {
    const entries = read(control);
    if (!entries.length) return;
    const { name } = control;
    const earlier = byName.get(name);
    if (earlier) earlier.push(...entries);
    else byName.set(name, entries);
  });
  return byName;
}

export function readControls(field: Field, controls: readonly Control[]): Raw {
  const given = field.type.partNames
    ? answerAt(field, field.path, entriesByName(controls))
    : controls.flatMap(entriesOf);
  return toRaw(field, given) ?? BLANK;
}

/** Whether a control holds text that the browser will not hand over, such as half a date. Its value is then blank. */
export function hasBadInput(controls: readonly Control[]): boolean {
  return controls.some((control) => !control.value && control.validity.badInput);
}

/** Whether the browser keeps a person from changing a control. It never does for a select. */
export function isLockedControl(control: Control | undefined): boolean {
  return !!control && !isSelect(control) && control.readOnly;
}

function writeFiles(control: HTMLInputElement, raw: Raw): void {
  control.value = '';
  if (!raw.length || typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of raw.filter(isFile)) transfer.items.add(file);
  control.files = transfer.files;
}

/** Controls that already hold the answer are left alone, so the caret stays where it is. */
export function writeControls(field: Field, controls: readonly Control[]): void {
  const { raw } = field;
  if (sameItems(readControls(field, controls), raw) && hasBadInput(controls) === field.isUnreadable) return;
  const whole = new Set(raw);
  const names = field.type.partNames && controlNames(field);
  controls.forEach((control, index) => {
    const entry = raw[names ? names.indexOf(control.name) : index];
    const chosen = names ? new Set([entry]) : whole;
    if (isFileControl(control)) {
      writeFiles(control, raw);
    } else if (isTickable(control)) {
      control.checked = chosen.has(control.value);
    } else if (isSelect(control) && control.multiple) {
      for (const option of control.options) option.selected = chosen.has(option.value);
    } else if (isInput(control) && isNumberBox(field, control)) {
      writeNumber(control, textOf(field));
    } else {
      control.value = isText(entry) ? entry : '';
      if (isSelect(control) && control.selectedIndex < 0) control.selectedIndex = 0;
    }
  });
}
