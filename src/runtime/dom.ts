// A control named "submit", "action" or "remove" hides the member of that name on its form. These helpers go
// through the prototype, so that any name works.

export function member<T extends object, K extends keyof T>(object: T, key: K): T[K] {
  const prototype: unknown = Object.getPrototypeOf(object);
  const isInherited = typeof prototype === 'object' && prototype !== null && key in prototype;
  return isInherited ? Reflect.get(prototype, key, object) : object[key];
}

export function invoke<Result = void>(object: object, method: string, ...args: unknown[]): Result {
  // The DOM's methods are overloaded, which a type cannot follow through a name. So the caller states the result.
  const methods = object as Record<string, (...args: unknown[]) => Result>;
  return Reflect.apply(member(methods, method), object, args);
}

export function all<T extends Element = HTMLElement>(root: ParentNode, selector: string): T[] {
  return [...invoke<NodeListOf<T>>(root, 'querySelectorAll', selector)];
}

export function first<T extends Element = HTMLElement>(root: ParentNode, selector: string): T | null {
  return invoke<T | null>(root, 'querySelector', selector);
}

export function attribute(element: Element, name: string): string | null {
  return invoke<string | null>(element, 'getAttribute', name);
}

// These go by shape and not by class, since a form may be mounted in another window's document.

export function isNode(target: EventTarget | null): target is Node {
  return !!target && 'nodeType' in target;
}

export function isDomElement(target: EventTarget | null): target is Element {
  return !!target && 'tagName' in target;
}

export function isInput(target: EventTarget | null): target is HTMLInputElement {
  return isDomElement(target) && target.localName === 'input';
}

/** The element that an event happened in, or the nearest around it, that matches a selector. */
export function closestTo<T extends Element = HTMLElement>({ target }: Event, selector: string): T | null {
  return isDomElement(target) ? invoke<T | null>(target, 'closest', selector) : null;
}

/** Whether a node is, or is inside, the element that holds another library's component. */
export function isForeign(target: EventTarget | null): boolean {
  return isDomElement(target) && !!invoke<Element | null>(target, 'closest', '[data-foreign]');
}

/** As with the browser's own validation, other listeners do not hear of a submit that is held back. */
export function holdBack(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Dispatches an event that does not bubble. It is made by the element's own document, which may be another window's. */
export function fire(element: Element, type: string): void {
  const event = element.ownerDocument.createEvent('Event');
  event.initEvent(type);
  element.dispatchEvent(event);
}
