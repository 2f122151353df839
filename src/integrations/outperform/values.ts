import { all } from '../../runtime/dom.js';
import { type Data, isFile, isScalar, own, put, toList } from '../../tree/data.js';
import { isTickable } from '../../formats/outperform/description.js';

export type Control = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

export function controlsIn(root: ParentNode): Control[] {
  return all<Control>(root, 'input,select,textarea').filter(
    ({ name, type }) => name && !/^(submit|reset|button|image)$/.test(type),
  );
}

function answersOf(control: Control): unknown[] {
  if (control.type === 'file') return [...(control.files ?? [])];
  if (control.type === 'select-multiple') return [...control.selectedOptions].map(({ value }) => value);
  return isTickable(control.type) && !control.checked ? [] : [control.value];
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
    if (isTickable(control.type)) control.checked = given === true || texts.includes(control.value);
    else if (control.type === 'select-multiple')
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
    for (const value of toList(given))
      if (value !== null && value !== undefined) data.append(name, isFile(value) ? value : String(value as string));
  }
  return data;
}
