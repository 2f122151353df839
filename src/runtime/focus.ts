import type { Field } from '../fields/field.js';
import { isShadowRoot } from './container.js';
import { first, invoke, member } from './dom.js';
import type { MountedForm } from './mounted-form.js';

type Caret = Pick<HTMLInputElement, 'selectionStart' | 'selectionEnd' | 'selectionDirection'>;

/** Where a person is in a form. */
export interface FocusPlace {
  readonly element: Element;
  readonly field: Field;
  readonly caret: Caret | undefined;
}

function focusedIn({ rootNode, document }: MountedForm): Element | undefined {
  return (isShadowRoot(rootNode) ? rootNode : document).activeElement ?? undefined;
}

function hasCaret(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return 'selectionStart' in element && element.selectionStart !== null;
}

export function noteFocus(mounted: MountedForm): FocusPlace | undefined {
  const element = focusedIn(mounted);
  const field = mounted.fieldAt(element ?? null);
  if (!element || !field) return undefined;
  if (!hasCaret(element)) return { element, field, caret: undefined };
  const { selectionStart, selectionEnd, selectionDirection } = element;
  return { element, field, caret: { selectionStart, selectionEnd, selectionDirection } };
}

function isInView(element: Element | null | undefined): boolean {
  return !!element && member(element, 'isConnected') && !invoke<Element | null>(element, 'closest', '[hidden]');
}

/** The element itself, or the one that has taken its place in the field. */
function successorOf({ element, field }: FocusPlace, { painter }: MountedForm): Element | null | undefined {
  if (isInView(element)) return element;
  const root = painter.rootOf(field);
  const name = ['id', 'data-key', 'value'].find((each) => element.hasAttribute(each));
  const selector = name && `[${name}=${JSON.stringify(element.getAttribute(name))}]`;
  return root && selector ? first(root, selector) : undefined;
}

/** Puts focus back after the form has been drawn anew. Where its place is gone, the start of the form takes it. */
export function restoreFocus(mounted: MountedForm, place: FocusPlace | undefined): void {
  if (!place) return;
  const target = successorOf(place, mounted);
  const focused = focusedIn(mounted);
  // A listener may have sent focus elsewhere.
  if (focused !== place.element && focused && focused !== mounted.document.body) return;
  if (!target || !isInView(target)) {
    const root = mounted.painter.rootOf(place.field);
    return mounted.focus(isInView(root) ? place.field : mounted.model.root, 'nearest');
  }
  if (target === focused) return;
  invoke(target, 'focus', { preventScroll: true });
  const { caret } = place;
  if (caret && hasCaret(target)) {
    target.setSelectionRange(caret.selectionStart, caret.selectionEnd, caret.selectionDirection ?? undefined);
  }
}
