import { writesDecimalComma } from '../tree/numbers.js';
import { isInput } from './dom.js';
import type { MountedForm } from './mounted-form.js';

const NUMBER_CONTROL = 'input[type=number]';

/** A number control follows the browser's language, not the form's. An English Chromium would turn "4,5" into 45. */
function keepDecimalComma(event: InputEvent, locale: string): void {
  const { target } = event;
  const text = event.data ?? '';
  const hasLoneComma = /^[^.,]*,[^.,]*$/.test(text);
  if (!hasLoneComma || !isInput(target) || !target.matches(NUMBER_CONTROL)) return;
  if (!writesDecimalComma(locale) || writesDecimalComma()) return;
  event.preventDefault();
  // Nothing else can type at the caret of a number control.
  target.ownerDocument.execCommand('insertText', false, text.replace(',', '.'));
}

export function listenToNumbers(mounted: MountedForm): void {
  mounted.on('beforeinput', (event) => keepDecimalComma(event, mounted.model.form.locale));
}
