import { isTickable } from '../../formats/outperform/description.js';
import { all } from '../../runtime/dom.js';
import { type Data, isFile, isScalar, own, put, toList } from '../../tree/data.js';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const CONTROL_SELECTOR = 'input,select,textarea';

export const isBoxOrRadio = (control: Control): control is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  isTickable(control.type);
const isMultipleSelect = (control: Control): control is HTMLSelectElement & { type: 'select-multiple' } =>
  control.type === 'select-multiple';

export function controlsIn(root: ParentNode): Control[] {
  return all<Control>(root, CONTROL_SELECTOR).filter(
    ({ name, type }) => name && !/^(submit|reset|button|image)$/.test(type),
  );
}

function answersOf(control: Control): unknown[] {
  if (control.type === 'file' && 'files' in control) return [...(control.files ?? [])];
  if (isMultipleSelect(control)) return [...control.selectedOptions].map(({ value }) => value);
  return isBoxOrRadio(control) && !control.checked ? [] : [control.value];
}

/** A name with one answer gives that, one with several an array, and one with none is absent. */
export function readValues(controls: readonly Control[]): Data {
  const values: Data = {};
  for (const control of controls) {
    const answers = [...toList(own(values, control.name) ?? []), ...answersOf(control)];
    if (answers.length) put(values, control.name, answers.length > 1 ? answers : answers[0]);
  }
  return values;
}

/** Controls that the values do not mention are cleared. Text controls that share a name take its values in turn. */
export function writeValues(controls: readonly Control[], values: Data): void {
  const turns = new Map<string, number>();
  for (const control of controls) {
    const given = own(values, control.name);
    const texts = toList(given).map((value) => (isScalar(value) ? String(value) : ''));
    if (isBoxOrRadio(control)) control.checked = given === true || texts.includes(control.value);
    else if (isMultipleSelect(control))
      for (const option of control.options) option.selected = texts.includes(option.value);
    else {
      const turn = turns.get(control.name) ?? 0;
      turns.set(control.name, turn + 1);
      control.value = control.type === 'file' ? '' : (texts[turn] ?? '');
    }
  }
}

export function obj2formdata(values: Readonly<Data>): FormData {
  const data = new FormData();
  for (const [name, given] of Object.entries(values)) {
    const present = toList(given).filter((value): boolean => value !== null && value !== undefined);
    for (const value of present) data.append(name, isFile(value) ? value : String(value));
  }
  return data;
}
