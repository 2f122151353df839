// The element that a form is mounted in.
import { FormiqueError } from '../tree/error.js';
import { all, attribute, first, invoke, member } from './dom.js';

export type Container = Element | ShadowRoot;

export const DEFAULT_CONTAINER = '#formique';

/** Tells whichever instance runs a form to let go of it, with no registry of instances. */
export const RELEASE_EVENT = 'formique:release';

/** A host that hides a form and keeps it alive says so with these. While it is away, it leaves the page alone. */
export const AWAY_EVENT = 'formique:away';
export const BACK_EVENT = 'formique:back';

/**
 * Marks a live form, so that a copy which a host has cached is not mistaken for a server's markup. The mark is not on
 * the `<form>`, since htmx lends the attributes of an old element to a new one with the same id.
 */
export function markAsLive(form: HTMLFormElement, note: string): void {
  first(form, '[data-key=status]')?.setAttribute('data-live', note);
}

/** The note of a form that is live, or is a copy of one that was. */
export function liveNoteOf(form: HTMLFormElement): string | undefined {
  return first(form, '[data-key=status]')?.dataset.live;
}

export function isForm(container: Container): container is HTMLFormElement {
  return member(container, 'nodeName') === 'FORM';
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return member(node, 'nodeName') === '#document-fragment' && 'host' in node;
}

export function findContainer(target: Container | string | null): Container | null {
  if (typeof target !== 'string') return target;
  return typeof document === 'undefined' ? null : document.querySelector(target);
}

export function missingContainer(target: unknown): FormiqueError {
  const where = typeof target === 'string' ? `"${target}"` : 'the container given';
  return new FormiqueError(
    'no-container',
    `There is no element for ${where}. Add <div id="formique"></div> before the script, or pass an element to mount().`,
  );
}

/** Ends a live form that is in the container, and returns the markup that is left to adopt, if any. */
export function clearContainer(container: Container, signature: string): HTMLFormElement | undefined {
  const form = isForm(container) ? container : first<HTMLFormElement>(container, 'form[data-formique]');
  if (!form) return undefined;
  const event = member(form, 'ownerDocument').createEvent('Event');
  event.initEvent(RELEASE_EVENT, false, true);
  const wasIdle = invoke<boolean>(form, 'dispatchEvent', event);
  return wasIdle && attribute(form, 'data-formique') === signature ? form : undefined;
}

/** The elements around a node that may have an id. Served markup has thousands, so the search never goes into it. */
function elementsAround(node: Node): Element[] {
  const parent = member(node, 'parentNode');
  if (!parent) return [];
  const withInner = (child: Element): Element[] => (child === node ? [child] : [child, ...all(child, '[id]')]);
  return [...member(parent, 'children')].flatMap(withInner).concat(elementsAround(parent));
}

/** The ids on the page that the form must not repeat. */
export function idsAround(container: Container): string[] {
  const others = elementsAround(container).filter((element) => element !== container || !isForm(container));
  return others.flatMap((element) => attribute(element, 'id') ?? []);
}

/** A `<form>` that was given as the container belongs to the page, and so does whatever else stands in it. */
export function removeForm(form: HTMLFormElement, container: Container): void {
  if (form !== container) return invoke(form, 'remove');
  for (const element of all(form, '[data-field],[data-key]')) element.remove();
  invoke(form, 'removeAttribute', 'data-formique');
}
