// What the button that was pressed asks for.
import { all, attribute, closestTo, invoke, isInput } from './dom.js';
import type { MountedForm } from './mounted-form.js';

const SUBMIT_BUTTONS = '[type=submit],[type=image],button:not([type])';
/** Enter does something else in these controls. */
const KEEPS_ENTER = /^(submit|image|button|reset|file|color)$/;
const DOUBLE_PRESS_MS = 500;

export function skipsChecks(submitter: HTMLElement | null): boolean {
  return !!submitter?.hasAttribute('formnovalidate');
}

export function labelOf(submitter: HTMLElement | null): string {
  return submitter?.textContent || submitter?.getAttribute('alt') || submitter?.getAttribute('value') || '';
}

/** With the method `dialog` a browser posts nothing, and closes the dialog around the form. */
export function closesDialog(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const method = submitter?.getAttribute('formmethod') ?? attribute(form, 'method');
  return method?.toLowerCase() === 'dialog';
}

function dialogAround(form: HTMLFormElement): HTMLDialogElement | null {
  return invoke<HTMLDialogElement | null>(form, 'closest', 'dialog');
}

export function closeDialog(form: HTMLFormElement, submitter: HTMLElement | null): void {
  dialogAround(form)?.close(submitter?.getAttribute('value') ?? undefined);
}

/** Gives a function that opens the form's dialog again, as it is now, if it has been closed by then. */
export function rememberDialog(form: HTMLFormElement): () => void {
  const dialog = dialogAround(form);
  const opening = dialog?.open && (dialog.matches(':modal') ? 'showModal' : 'show');
  return () => {
    if (opening && !dialog.open && dialog.isConnected) dialog[opening]();
  };
}

/** What a native post with this button would have in it. */
export function formDataOf({ form, document }: MountedForm, submitter: HTMLElement | null): FormData {
  const { FormData } = document.defaultView ?? globalThis;
  return new FormData(form, submitter?.isConnected ? submitter : undefined);
}

/** The first button in view that checks the answers and goes on. */
export function mainButton(form: HTMLFormElement): HTMLElement | undefined {
  return all(form, SUBMIT_BUTTONS).find((button) => !skipsChecks(button) && !button.closest('[hidden]'));
}

/** Enter in a field presses the form's first submit button. Where that is Cancel or the like, it takes the main one. */
export function keepEnterForMainButton(mounted: MountedForm): void {
  const { form } = mounted;
  mounted.on('keydown', (event) => {
    const { key, target } = event;
    if (key !== 'Enter' || event.defaultPrevented || event.isComposing) return;
    if (!isInput(target) || KEEPS_ENTER.test(target.type) || closestTo(event, 'form') !== form) return;
    const main = skipsChecks(all(form, SUBMIT_BUTTONS)[0] ?? null) && mainButton(form);
    if (!main) return;
    event.preventDefault();
    main.click();
  });
}

/** Like the second half of a double click, an Enter that is held or pressed twice must not send the same answers again. */
export function ignoreSecondEnter(mounted: MountedForm, holdsSentAnswers: () => boolean): void {
  let lastPress = -Infinity;
  mounted.on('keydown', (event) => {
    if (event.key !== 'Enter' || !closestTo(event, 'input,[type=submit]')) return;
    const isSecond = event.repeat || event.timeStamp - lastPress < DOUBLE_PRESS_MS;
    lastPress = event.timeStamp;
    if (isSecond && holdsSentAnswers()) event.preventDefault();
  });
}
