// Sees to it that what a person types in a number field is what the field is given.
import { textOf } from '../fields/field.js';
import { markAsTyped, readNumberAnswer, withLocalDecimal, writesDecimalComma } from '../tree/local-numbers.js';
import { all, isInput } from './dom.js';
import type { MountedForm } from './mounted-form.js';
import { continueAsText, isNumberAsText, isNumberBox, showAsText, typeText, writeNumber } from './number-box.js';
import { showRangeValues } from './range-values.js';

/** The number control that an event happened in, if a person can change it. */
function numberControlOf({ target }: Event): HTMLInputElement | undefined {
  return isInput(target) && target.type === 'number' && !target.readOnly && !target.disabled ? target : undefined;
}

/** A control may show 1.5 in a German form. Two more zeros would make that look like fifteen hundred. */
function showsForeignPoint({ value }: HTMLInputElement, locale: string): boolean {
  return value.includes('.') && writesDecimalComma(locale);
}

/** Whether every browser puts this text in a number control as it is, and reads it as the form would. */
function takesAsMeant(control: HTMLInputElement, text: string, locale: string): boolean {
  if (!/^-?\d*\.?\d*$/.test(text) || showsForeignPoint(control, locale)) return false;
  if (/^\d*$/.test(text)) return true;
  if (control.validity.badInput || (text.startsWith('-') && control.value)) return false;
  return !text.includes('.') || !(writesDecimalComma(locale) || /[.e]/i.test(control.value));
}

/** Makes a number control a text box just before it would drop or misread something. */
function keepWhatIsTyped(mounted: MountedForm): void {
  const { locale } = mounted.model.form;
  let lastTyped = '';

  function ownControlOf(event: Event): HTMLInputElement | undefined {
    const control = numberControlOf(event);
    const field = control && mounted.fieldAt(control);
    return field && isNumberBox(field, control) ? control : undefined;
  }

  mounted.on('beforeinput', (event) => {
    const control = numberControlOf(event);
    const text = (event.data ?? event.dataTransfer?.getData('text/plain') ?? '').replace(/[\r\n]+/g, ' ');
    // The value of "1." has no point, so it cannot tell that the next is a second one.
    const repeatsPoint = lastTyped.endsWith('.') && text.includes('.');
    lastTyped = text;
    if (!control || !text || !event.cancelable || event.defaultPrevented) return;
    if (ownControlOf(event)) {
      if (takesAsMeant(control, text, locale) && !repeatsPoint) return;
      event.preventDefault();
      continueAsText(control, locale);
      typeText(control, text);
    } else if (/^[^.,]*,[^.,]*$/.test(text) && writesDecimalComma(locale)) {
      // A custom type expects a number control's value, so it is only helped with the decimal comma.
      event.preventDefault();
      typeText(control, text.replace(',', '.'));
    }
  });
  mounted.on('keydown', (event) => {
    const control = /^(Backspace|Delete)$/.test(event.key) && ownControlOf(event);
    if (control && showsForeignPoint(control, locale)) continueAsText(control, locale);
  });
  // What an input method or a drop brings cannot be typed in its place, so the box is made ready beforehand.
  mounted.on('compositionstart', (event) => {
    const control = ownControlOf(event);
    if (control) continueAsText(control, locale);
  });
  mounted.on('dragenter', (event) => {
    const control = ownControlOf(event);
    if (control && !control.validity.badInput) showAsText(control, withLocalDecimal(control.value, locale));
  });
}

/** The text box becomes a number control again, and the browser then takes the step. */
function stepText(mounted: MountedForm, { target, key, isComposing }: KeyboardEvent): void {
  if (!/^Arrow(Up|Down)$/.test(key) || isComposing || !isInput(target) || !isNumberAsText(target)) return;
  const field = mounted.fieldAt(target);
  if (!field || target.readOnly) return;
  const { plain } = readNumberAnswer(textOf(field), mounted.model.form.locale);
  if (!plain && target.value) return;
  writeNumber(target, plain ?? '');
}

/** A control that is locked takes no step, so the wheel scrolls the page and the focus stays. */
function ignoreWheel({ lifetime }: MountedForm, event: Event): void {
  const control = numberControlOf(event);
  if (!control?.matches(':focus')) return;
  control.readOnly = true;
  lifetime.later(() => {
    control.readOnly = false;
  });
}

/** A text box posts what a number control would, since the server may not be Formique's. */
function postPlainNumbers({ form, model }: MountedForm, { formData }: FormDataEvent): void {
  for (const { name, value } of all<HTMLInputElement>(form, '[data-number]').filter(isNumberAsText)) {
    const typed = markAsTyped(value);
    const posted = readNumberAnswer(typed, model.form.locale).plain ?? typed;
    formData.getAll(name).forEach((entry, index) => {
      formData[index ? 'append' : 'set'](name, entry === value ? posted : entry);
    });
  }
}

export function listenToNumbers(mounted: MountedForm): void {
  keepWhatIsTyped(mounted);
  mounted.on('keydown', (event) => stepText(mounted, event));
  mounted.on('wheel', (event) => ignoreWheel(mounted, event), 'capture');
  mounted.on('formdata', (event) => postPlainNumbers(mounted, event), 'capture');
  showRangeValues(mounted);
}
