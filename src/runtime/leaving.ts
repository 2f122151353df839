import { dataOf } from '../tree/data.js';
import { navigationOf } from './history.js';
import type { MountedForm } from './mounted-form.js';
import type { Submitting } from './submit.js';

/** Has the browser ask before a form with unsaved changes is left. */
export function warnOnLeave(mounted: MountedForm, submitting: Submitting, isDirty: () => boolean): void {
  const { lifetime } = mounted;
  const window = mounted.document.defaultView;
  if (!window) return;
  // An onSubmit that has saved the answers may go to another page before it returns.
  let isLedAway = false;
  lifetime.listen(navigationOf(window) ?? null, 'navigate', (event) => {
    isLedAway = submitting.stage === 'sending' && !dataOf(event).userInitiated;
    lifetime.later(() => {
      isLedAway = false;
    });
  });
  lifetime.listen(window, 'beforeunload', (event) => {
    if (submitting.stage !== 'posting' && !isLedAway && isDirty()) event.preventDefault();
  });
}
