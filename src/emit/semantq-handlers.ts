import { handlerName } from '../markup/handlers.js';
import { isHandlerName } from '../tree/element.js';

/** The name of a named function, unless it only took the name of the attribute that holds it. */
export function handlerSource(handler: unknown): string | undefined {
  if (typeof handler === 'string') return handlerName(handler) ?? handler;
  return typeof handler === 'function' && !isHandlerName(handler.name) ? handlerName(handler.name) : undefined;
}
