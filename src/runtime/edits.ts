// Finds out that a control has changed, however a person or another script went about it.
import { invoke, isDomElement, member } from './dom.js';
import type { MountedForm } from './mounted-form.js';

/**
 * jQuery's `trigger`, which Select2 and most date pickers use, dispatches no event. It does call the `onchange` of each
 * element above the control.
 */
function hearTriggered({ form, lifetime }: MountedForm, onEdit: (target: EventTarget | null) => void): void {
  const earlier = member(form, 'onchange');
  const set = (handler: unknown): boolean => Reflect.set(Object.getPrototypeOf(form), 'onchange', handler, form);
  const handler = (event: Event): unknown => {
    if (!('composedPath' in event)) onEdit(Reflect.get(event, 'target'));
    return earlier?.call(form, event);
  };
  set(handler);
  lifetime.onEnd(() => {
    if (member(form, 'onchange') === handler) set(earlier);
  });
}

function hasHandlers({ painter }: MountedForm, target: EventTarget | null): boolean {
  const attributes = painter.fieldAt(target)?.props.attributes;
  return !!attributes && ('oninput' in attributes || 'onchange' in attributes);
}

/** An input mask rewrites the text in a listener of its own, so a control is read when its listeners have run. */
export function watchEdits(mounted: MountedForm, onEdit: (target: EventTarget | null) => void): void {
  const { lifetime } = mounted;
  const toReadAgain = new Set<EventTarget | null>();

  function readAgain(): void {
    const targets = [...toReadAgain];
    toReadAgain.clear();
    for (const target of targets) onEdit(target);
  }

  function afterOwnListeners({ currentTarget }: Event): void {
    if (!lifetime.hasEnded) onEdit(currentTarget);
  }

  function onItsWay({ type, target }: Event): void {
    // A handler from the schema already sees what follows from the new answer.
    if (hasHandlers(mounted, target)) onEdit(target);
    // A listener that is added now runs last, also if the event does not bubble or is stopped.
    if (isDomElement(target)) invoke(target, 'addEventListener', type, afterOwnListeners, { once: true });
    // Some masks listen on the document, or finish in a timer.
    if (!toReadAgain.size) lifetime.later(readAgain, 20);
    toReadAgain.add(target);
  }

  mounted.on('input', onItsWay, 'capture');
  mounted.on('change', onItsWay, 'capture');
  // Half a date fires no input event, and neither does a mask that handles the keys itself.
  mounted.on('keyup', ({ target }) => onEdit(target));
  hearTriggered(mounted, onEdit);
}
