import type { Field } from '../fields/field.js';
import { isShadowRoot } from './container.js';
import { first, invoke, member } from './dom.js';
import type { MountedForm } from './mounted-form.js';

type Caret = Pick<HTMLInputElement, 'selectionStart' | 'selectionEnd' | 'selectionDirection'>;

/** Where a person is in a form. */
export interface FocusPlace {
  readonly element: Element;
  readonly field: Field;
  /** A row may be made anew, and its fields are then known by where they stand. */
  readonly path: string;
  readonly caret: Caret | undefined;
}

function focusedIn({ rootNode, document }: MountedForm): Element | undefined {
  return (isShadowRoot(rootNode) ? rootNode : document).activeElement ?? undefined;
}

function hasCaret(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return 'selectionStart' in element && element.selectionStart !== null;
}

function caretOf(element: Element): Caret | undefined {
  if (!hasCaret(element)) return undefined;
  const { selectionStart, selectionEnd, selectionDirection } = element;
  return { selectionStart, selectionEnd, selectionDirection };
}

export function noteFocus(mounted: MountedForm): FocusPlace | undefined {
  const element = focusedIn(mounted);
  const field = mounted.fieldAt(element ?? null);
  if (!element || !field) return undefined;
  return { element, field, path: field.path, caret: caretOf(element) };
}

function isInView(element: Element | null | undefined): boolean {
  return !!element && member(element, 'isConnected') && !invoke<Element | null>(element, 'closest', '[hidden]');
}

/** The element that has taken the place of another in a field. */
function successorOf(element: Element, root: Element | undefined): Element | null | undefined {
  const name = ['id', 'data-key', 'value'].find((each) => element.hasAttribute(each));
  const selector = name && `[${name}=${JSON.stringify(element.getAttribute(name))}]`;
  return root && selector ? first(root, selector) : undefined;
}

/** Puts focus back after the form has been drawn anew. Where its place is gone, the start of the form takes it. */
export function restoreFocus(mounted: MountedForm, place: FocusPlace | undefined): void {
  if (!place) return;
  const { model, painter } = mounted;
  const fields = model.fields();
  const field = fields.includes(place.field) ? place.field : fields.findLast(({ path }) => path && path === place.path);
  const root = field && painter.rootOf(field);
  const target = isInView(place.element) ? place.element : successorOf(place.element, root);
  const focused = focusedIn(mounted);
  // A listener may have sent focus elsewhere.
  if (focused !== place.element && focused && focused !== mounted.document.body) return;
  if (!target || !isInView(target)) return mounted.focus(field && isInView(root) ? field : model.root, 'nearest');
  if (target === focused) return;
  invoke(target, 'focus', { preventScroll: true });
  const { caret } = place;
  if (caret && hasCaret(target)) {
    target.setSelectionRange(caret.selectionStart, caret.selectionEnd, caret.selectionDirection ?? undefined);
  }
}
