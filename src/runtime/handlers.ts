import { handlerName, inlineCode } from '../markup/handlers.js';
import type { Definition } from '../model/model.js';
import { own } from '../tree/data.js';
import { attribute, invoke } from './dom.js';
import type { HandlerBinder } from './painter.js';

export type Handlers = Readonly<Record<string, (event: never) => unknown>>;

type Listen = (target: EventTarget, type: string, listener: (event: Event) => void) => void;

/** Makes listeners of functions and of known names. Other code stays an attribute. */
export function createHandlerBinder(
  { root, warn }: Definition,
  handlers: Handlers | undefined,
  window: unknown,
  listen: Listen,
): HandlerBinder {
  function lookUp(handler: unknown): unknown {
    const name = typeof handler === 'string' && handlerName(handler);
    return name ? (own(handlers, name) ?? own(window as Record<string, unknown>, name)) : handler;
  }

  return (element, name, handler, isAdopted) => {
    // Adopted markup without the attribute was compiled by Semantq, which has its own listener on it.
    if (isAdopted && typeof handler === 'string' && attribute(element, name) === null) return;
    const found = lookUp(handler);
    if (typeof found === 'function') {
      invoke(element, 'removeAttribute', name);
      // The browser's own functions, such as print, throw when they are called on an element.
      const self = String(found).includes('[native code]') ? window : element;
      listen(element, name.slice(2), (event) => {
        if (found.call(self, event) === false) event.preventDefault();
      });
    } else if (!isAdopted) {
      const code = inlineCode(String(handler), root);
      // A top-level `const` is not on `window`, but inline code reaches it.
      const callee = handlerName(String(handler)) && code.slice(0, -2);
      const missing = `console.warn('Formique: the handler ${callee} is not defined. Add it to settings.handlers.')`;
      try {
        invoke(element, 'setAttribute', name, callee ? `typeof ${callee} == 'function' ? ${code} : ${missing}` : code);
      } catch {
        warn(
          'handler-blocked',
          '',
          `This page forbids the inline handler ${name}="${code}". Add it to settings.handlers.`,
        );
      }
    }
  };
}
