// A control named "submit", "action" or "remove" hides the member of that name on its form. These helpers go
// through the prototype, so that any name works.

export function member<T extends object, K extends keyof T>(object: T, key: K): T[K] {
  const prototype = Object.getPrototypeOf(object) as T;
  return key in prototype ? Reflect.get(prototype, key, object) : object[key];
}

export function invoke<Result = void>(object: object, method: string, ...args: unknown[]): Result {
  return Reflect.apply(member(object as Record<string, (...args: unknown[]) => Result>, method), object, args);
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
