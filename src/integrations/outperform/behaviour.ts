import { attribute, invoke } from '../../runtime/dom.js';
import { Checks, isForm } from './checks.js';
import { Draft } from './draft.js';

export interface Behaviour {
  readonly checks: Checks;
  readonly draft: Draft;
}

/** Makes the form's own `checkValidity` and `reportValidity` run the rules first. */
function wrapValidityMethods(form: HTMLFormElement, checks: Checks): void {
  for (const method of ['checkValidity', 'reportValidity']) {
    const value = (): boolean => {
      checks.run();
      return invoke<boolean>(form, method);
    };
    Reflect.defineProperty(form, method, { configurable: true, value });
  }
}

/** Listens to a form, so that its rules run and its answers are stored as the person works. */
export function addBehaviour(form: Element): Behaviour {
  const checks = new Checks(form);
  const draft = new Draft(form);
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => invoke(form, 'addEventListener', type, listener, true);

  function onEdit(): void {
    checks.run();
    draft.save();
  }

  listen('input', onEdit);
  listen('change', onEdit);
  // A click on the submit button comes before the browser's validation, which must not see a stale verdict.
  listen('click', () => checks.run());
  listen('submit', (event) => {
    const skipsValidation = attribute(form, 'novalidate') !== null || event.submitter?.hasAttribute('formnovalidate');
    const isValid = checks.run();
    if (isValid || skipsValidation || invoke<boolean>(form, 'reportValidity')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
  listen('reset', () => {
    draft.clear();
    // The controls are reset only after the event.
    setTimeout(() => checks.run());
  });
  if (isForm(form)) wrapValidityMethods(form, checks);
  return { checks, draft };
}
