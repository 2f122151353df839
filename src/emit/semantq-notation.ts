import { handlerName } from '../markup/handlers.js';
import type { View } from '../markup/view.js';
import { isHandlerName } from '../tree/element.js';
import { HTML, htmlAttribute } from './html.js';
import { serialize } from './serialize.js';

/** The name of a named function, unless it only took the name of the attribute that holds it. */
export function handlerSource(handler: unknown): string | undefined {
  if (typeof handler === 'string') return handlerName(handler) ?? handler;
  return typeof handler === 'function' && !isHandlerName(handler.name) ? handlerName(handler.name) : undefined;
}

/** What `semantq: true` returns: HTML with `@change={handler}` and `bind:value="name"`. */
export function emitSemantqNotation(view: View): string {
  return serialize(view, {
    ...HTML,
    voidEnd: ' />',
    gap: '\n',
    attributes({ attributes, part }, { node, type, path }) {
      let written = part === 'form' ? ' semantq' : '';
      for (const [name, value] of Object.entries(attributes)) {
        const source = isHandlerName(name) && handlerSource(value);
        written += source ? ` @${name.slice(2)}={${source}}` : htmlAttribute(name, value);
      }
      const isTicked = type.shape === 'tick' || (type.shape === 'choices' && !type.isDropdown);
      const binding = isTicked ? 'bind:checked' : 'bind:value';
      return written + htmlAttribute(binding, part === 'control' && node.bound && path);
    },
  });
}
