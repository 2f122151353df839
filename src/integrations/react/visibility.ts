// `<Activity>` and Suspense hide a form and keep its nodes. React takes a ref away for as long as they do.
import { AWAY_EVENT, BACK_EVENT, isForm } from '../../runtime/container.js';
import { first, invoke, member } from '../../runtime/dom.js';

function tell(host: Element, type: string): void {
  const event = member(host, 'ownerDocument').createEvent('Event');
  event.initEvent(type);
  const form = isForm(host) ? host : first(host, 'form');
  if (form) invoke(form, 'dispatchEvent', event);
}

/** Keeps hold of the host element. A hidden form gives up the page's title, and takes focus back when it shows. */
export class Visibility {
  host: Element | undefined;
  #focused: Element | undefined;

  readonly ref = (element: Element | null): void => {
    const host = element ?? this.host;
    if (!host) return;
    this.host = host;
    const { activeElement, body } = member(host, 'ownerDocument');
    tell(host, element ? BACK_EVENT : AWAY_EVENT);
    if (!element) {
      this.#focused = activeElement && invoke<boolean>(host, 'contains', activeElement) ? activeElement : undefined;
    } else if (this.#focused && activeElement === body) {
      invoke(this.#focused, 'focus', { preventScroll: true });
    }
  };
}
