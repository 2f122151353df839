import { invoke } from './dom.js';
import type { MountedForm } from './mounted-form.js';
import type { SendSettings } from './send-settings.js';

/** Ends a form whose answers were accepted. With its questions gone, it cannot be sent again while a next page loads. */
export function thank(mounted: MountedForm, { successMessage, redirectURL }: SendSettings): void {
  const { lifetime, form, model } = mounted;
  const window = mounted.document.defaultView;
  mounted.showSuccess(successMessage || model.form.say('sent'));
  // A form that was destroyed in the meantime has no say over where the person is now.
  if (!redirectURL || !window || lifetime.hasEnded) return;
  // After Back, a page from the browser's cache shows a fresh form, as one that is loaded again does.
  lifetime.listen(window, 'pageshow', ({ persisted }) => {
    if (persisted && mounted.view.successMessage) invoke(form, 'reset');
  });
  try {
    window.location.assign(redirectURL);
  } catch {
    // The answers have arrived all the same, so this must not pass for a failed send.
    model.form.warn('bad-setting', '', `The browser cannot go to the redirectURL. Give an address like '/thanks'.`);
  }
}
