import { handlerName, inlineCode } from '../markup/handlers.js';
import type { Blueprint } from '../model/blueprint.js';
import { dataOf, isFunction, own } from '../tree/data.js';
import { attribute, invoke } from './dom.js';
import type { Lifetime } from './lifetime.js';

export type Handlers = Readonly<Record<string, (event: never) => unknown>>;

/** Makes listeners of a schema's `on…` functions, and of the names that it knows. Other code stays an attribute. */
export class HandlerBinder {
  constructor(
    readonly form: Blueprint,
    readonly handlers: Handlers | undefined,
    readonly window: Window | null,
    readonly lifetime: Lifetime,
  ) {}

  /** For an element that was just made. */
  bind(element: Element, name: string, handler: unknown): void {
    if (!this.#listen(element, name, handler)) this.#writeInline(element, name, String(handler));
  }

  /** For an element from a server, which has any code as an attribute already. */
  adopt(element: Element, name: string, handler: unknown): void {
    // Markup without the attribute was compiled by Semantq, which has its own listener on it.
    if (typeof handler === 'string' && attribute(element, name) === null) return;
    this.#listen(element, name, handler);
  }

  /** Returns whether the handler is a function, or the name of one. */
  #listen(element: Element, name: string, handler: unknown): boolean {
    const callee = typeof handler === 'string' && handlerName(handler);
    const found = callee ? (own(this.handlers, callee) ?? own(dataOf(this.window), callee)) : handler;
    if (!isFunction(found)) return false;
    invoke(element, 'removeAttribute', name);
    // The browser's own functions, such as print, throw when they are called on an element.
    const self = String(found).includes('[native code]') ? this.window : element;
    this.lifetime.listen(element, name.slice('on'.length), (event) => {
      if (found.call(self, event) === false) event.preventDefault();
    });
    return true;
  }

  #writeInline(element: Element, name: string, handler: string): void {
    const code = inlineCode(handler, this.form.plan.root);
    // A top-level `const` is not on `window`, but inline code reaches it.
    const callee = handlerName(handler) && code.slice(0, -'()'.length);
    const missing = `console.warn('Formique: the handler ${callee} is not defined. Add it to settings.handlers.')`;
    try {
      invoke(element, 'setAttribute', name, callee ? `typeof ${callee} == 'function' ? ${code} : ${missing}` : code);
    } catch {
      const message = `This page forbids the inline handler ${name}="${code}". Add it to settings.handlers.`;
      this.form.warn('handler-blocked', '', message);
    }
  }
}
