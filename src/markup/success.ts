import { type FormElement, h } from '../tree/element.js';

/**
 * Stands in place of the questions once the form is finished, and takes focus. It is an alert too, since in Chromium
 * Orca follows the focus without a word when the button that had it has gone.
 */
export function renderSuccess(message: string): FormElement {
  return h(
    'p',
    { class: 'form-sent form-success', role: 'alert', tabindex: -1, 'data-key': 'success' },
    [message],
    'success',
  );
}
