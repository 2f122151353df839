// Most routers do nothing when Back leads to the address that they show already. Turbo and htmx draw the page again,
// which would cost the person their passwords, their files and their focus.
import { navigationOf } from '../../runtime/history.js';
import type { Lifetime } from '../../runtime/lifetime.js';
import { dataOf, isFunction } from '../../tree/data.js';

/** Chromium calls a window's listeners in the order that they came, so ours can stop only those that come after it. */
function moveListenersLast(window: Window): void {
  // This is where htmx 2 listens.
  const { onpopstate } = window;
  window.onpopstate = null;
  window.onpopstate = onpopstate;
  const { started, onPopState } = dataOf(dataOf(dataOf(dataOf(window).Turbo).session).history);
  if (!started || !isFunction(onPopState)) return;
  window.removeEventListener('popstate', onPopState);
  window.addEventListener('popstate', onPopState);
}

/** `isOurs` tells whether the browser is about to go from one step's entry to another's. */
export function keepRoutersStill(
  window: Window & typeof globalThis,
  lifetime: Lifetime,
  isOurs: (event: NavigateEvent) => boolean,
): void {
  let isTurningStep = false;
  lifetime.listen(navigationOf(window) ?? null, 'navigate', (event) => {
    if (!(event instanceof window.NavigateEvent)) return;
    isTurningStep = isOurs(event);
    if (!isTurningStep) return;
    moveListenersLast(window);
    // The form moves the focus itself, and with it the view.
    if (event.canIntercept) event.intercept({ focusReset: 'manual', scroll: 'manual' });
  });
  // htmx 4 listens to the Navigation API, and asks before it acts.
  lifetime.listen(window.document, 'htmx:before:history:restore', (event) => {
    if (isTurningStep) event.preventDefault();
  });
}
