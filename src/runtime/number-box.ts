// A number control drops or misreads much of what people type. It is then made a text box, which holds it all.
import type { Field } from '../fields/field.js';
import { withLocalDecimal, withoutTypedMark } from '../tree/local-numbers.js';
import { readNumber } from '../tree/numbers.js';

/** Stands in for the caret. It is made of digits, since Chromium lets nothing else in. */
const CARET = '90817263544536271808';

export function isNumberAsText(control: Element & { readonly type: string }): boolean {
  return control.type === 'text' && control.hasAttribute('data-number');
}

/** Whether it is the control of a number field, in either of its forms. */
export function isNumberBox(field: Field, control: HTMLInputElement): boolean {
  return !!field.type.scale?.isNumeric && (control.type === 'number' || isNumberAsText(control));
}

export function showAsText(control: HTMLInputElement, text: string): void {
  control.type = 'text';
  control.inputMode ||= 'decimal';
  control.toggleAttribute('data-number', true);
  control.value = text;
}

/** Puts an answer in the kind of control that can hold it. */
export function writeNumber(control: HTMLInputElement, text: string): void {
  if (text && isNaN(readNumber(text))) return showAsText(control, withoutTypedMark(text));
  if (control.type !== 'number') {
    // A browser complains of text that the new type cannot hold.
    control.value = '';
    control.type = 'number';
  }
  control.value = text;
}

/** Nothing else can type at the caret of a number control, or keep the browser's `change` event and its undo. */
export function typeText({ ownerDocument }: HTMLInputElement, text: string): void {
  ownerDocument.execCommand('insertText', false, text);
}

function typeUnheard(control: HTMLInputElement, text: string): void {
  const view = control.ownerDocument.defaultView;
  const silence = (event: Event): void => event.stopImmediatePropagation();
  const types = ['beforeinput', 'input'];
  for (const type of types) view?.addEventListener(type, silence, true);
  typeText(control, text);
  for (const type of types) view?.removeEventListener(type, silence, true);
}

/**
 * Makes the focused number control a text box, with the same text and selection. A number control tells neither: it has
 * no `selectionStart`, and its value is blank for "-". So a mark is typed at the caret, and the whole is selected and read.
 */
export function continueAsText(control: HTMLInputElement, locale: string): void {
  const selection = (): string => control.ownerDocument.getSelection()?.toString() ?? '';
  const { badInput } = control.validity;
  const selected = selection();
  typeUnheard(control, CARET);
  control.select();
  const marked = selection() || control.value;
  // Chromium takes no digits before a minus sign.
  const start = Math.max(0, marked.indexOf(CARET));
  const shown = marked.includes(CARET) ? marked.replace(CARET, () => selected) : selected + marked;
  // The control showed its number in the browser's language, and the text will be read in the form's.
  showAsText(control, badInput ? shown : withLocalDecimal(shown, locale));
  // WebKit builds the new box when it lays the page out, and would lose a selection that was made before.
  control.getBoundingClientRect();
  control.setSelectionRange(start, start + selected.length);
}
