import { type FormElement, h } from '../tree/element.js';

/** Stands in place of the questions once the form is finished. It takes focus, and so needs no live region. */
export function renderSuccess(message: string): FormElement {
  return h('p', { class: 'form-sent form-success', tabindex: -1, 'data-key': 'success' }, [message], 'success');
}
