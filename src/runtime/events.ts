import { writesDecimalComma } from '../fields/decoders.js';
import { fieldFinder } from '../model/errors.js';
import { type Field, textOf } from '../model/field.js';
import { valuesOf } from '../model/submission.js';
import { valueOf } from '../model/values.js';
import type { Control } from './controls.js';
import type { Feedback, ValidateOn } from './feedback.js';
import type { Live } from './live.js';

const TYPED_IN_PARTS = /^(date|time|month|week)/;

/** A number control follows the browser's language, not the form's. An English Chromium would turn "4,5" into 45. */
function keepDecimalComma(event: InputEvent, locale: string): void {
  const { type, ownerDocument } = event.target as Control;
  const text = event.data ?? '';
  if (type !== 'number' || !/^[^.,]*,[^.,]*$/.test(text) || !writesDecimalComma(locale) || writesDecimalComma()) return;
  event.preventDefault();
  // Nothing else can type at the caret of a number control.
  ownerDocument.execCommand('insertText', false, text.replace(',', '.'));
}

/** One listener of each kind on the form serves all its fields. */
export function listenToPerson(live: Live, feedback: Feedback, validateOn: ValidateOn | undefined): void {
  const { form, model } = live;
  const { locale, root } = model.definition;
  const checksEarly = root.attributes.novalidate ? 'submit' : validateOn;

  function onEdit({ target }: Event): void {
    const field = live.fieldAt(target);
    if (!field || field === live.composing) return;
    // The flush checks a field that has an error again.
    const hadError = model.errors.has(field);
    if (!live.takeEdit(field) || hadError || checksEarly !== 'input') return;
    feedback.check(field, true);
    live.flush();
  }

  function describeChange(field: Field): unknown {
    return {
      path: field.path,
      value: valueOf(field, locale),
      text: textOf(field),
      get values() {
        return valuesOf(model);
      },
    };
  }

  // In the capture phase, so that a handler on the control already sees the new values.
  live.listen(form, 'input', onEdit, true);
  live.listen(form, 'change', onEdit, true);
  // Half a date fires no input event, because the value is blank before and after.
  live.listen(form, 'keyup', (event) => TYPED_IN_PARTS.test((event.target as Control).type) && onEdit(event));
  live.listen<InputEvent>(form, 'beforeinput', (event) => keepDecimalComma(event, locale));
  live.listen(form, 'compositionstart', ({ target }) => (live.composing = live.fieldAt(target)));
  for (const type of ['compositionend', 'focusout']) {
    live.listen(form, type, (event) => {
      live.composing = undefined;
      onEdit(event);
    });
  }
  // The second half of a double click would land on whatever has moved under the pointer: the next row, or Send.
  const ignoreRepeat = (event: MouseEvent): void => {
    if (event.detail < 2 || !(event.target as Element).closest?.('[type=submit],[data-key=remove],[data-key=back]'))
      return;
    event.preventDefault();
    event.stopPropagation();
  };
  live.listen(form, 'click', ignoreRepeat, true);
  live.listen(form, 'click', (event) => {
    const path = (event.target as Element).closest?.<HTMLElement>('a[data-path]')?.dataset.path;
    if (path === undefined) return;
    event.preventDefault();
    live.focus(fieldFinder(model)(path));
  });
  live.listen(live.document.defaultView, 'pageshow', () => {
    live.readAll();
    // Chromium puts the answers back after the event.
    live.later(() => live.readAll());
  });
  if (checksEarly === 'blur' || checksEarly === 'input') feedback.checkOnBlur();
  live.hooks.push({
    flushed(answered) {
      feedback.afterChange(answered);
      for (const field of answered) live.emit('change', () => describeChange(field));
    },
  });
}
