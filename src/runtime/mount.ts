import type { View } from '../markup/view.js';
import { isSecret } from '../model/state.js';
import { FormiqueError } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { adopt } from './adopt.js';
import { all, attribute, first, invoke, member } from './dom.js';
import { listenToPerson } from './events.js';
import { Feedback, type ValidateOn } from './feedback.js';
import { Live, type LiveOptions } from './live.js';
import { handleSubmits, type SubmitHandler } from './submit.js';

export type Container = Element | ShadowRoot;

export interface MountOptions extends LiveOptions {
  readonly validateOn?: ValidateOn;
  readonly onSubmit?: SubmitHandler;
  readonly onReset: () => void;
}

/** Tells whichever instance runs a form to let go of it, with no registry of instances. */
const RELEASE_EVENT = 'formique:release';

function isForm(container: Container): container is HTMLFormElement {
  return member(container, 'nodeName') === 'FORM';
}

/** A `<form>` that was given as the container belongs to the page, and so does whatever else stands in it. */
function empty(form: HTMLFormElement): void {
  for (const element of all(form, '[data-field],[data-key]')) element.remove();
  invoke(form, 'removeAttribute', 'data-formique');
}

export function findContainer(target: Container | string | null): Container | null {
  return typeof target !== 'string' ? target : typeof document === 'undefined' ? null : document.querySelector(target);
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

/** The ids on the page that the form must not repeat. */
export function idsAround(container: Container): string[] {
  const inside = new Set(all(container, '[id]'));
  if (isForm(container)) inside.add(container);
  const others = all(invoke<ParentNode>(container, 'getRootNode'), '[id]').filter((element) => !inside.has(element));
  return others.map((element) => attribute(element, 'id') ?? '');
}

/** Builds the form in the container, or adopts the one given, and starts listening. */
export function mountForm(
  container: Container,
  adopted: HTMLFormElement | undefined,
  view: View,
  options: MountOptions,
): Feedback {
  const { model } = view;
  const live = new Live(view, member(container, 'ownerDocument'), options);
  for (const hook of live.hooks) hook.mounting?.(live);
  live.watch();
  if (adopted) {
    live.form = adopted;
    adopt(live);
  } else if (isForm(container)) {
    live.form = container;
    // What the page says about its own form holds.
    for (const name of ['method', 'enctype'])
      view.formDefaults[name] = attribute(container, name) ?? view.formDefaults[name];
    live.painter.link(model.root, container);
    live.painter.patch(model.root);
  } else {
    live.form = live.painter.build(model.root) as HTMLFormElement;
    container.replaceChildren(live.form);
  }
  // Markup never holds a password or a file.
  walk(model.root, (field) => void (isSecret(field) && model.rewrite(field)));
  live.onDestroy(() => (container === live.form ? empty(live.form) : invoke(live.form, 'remove')));
  live.flush();
  live.showErrorsInTitle();

  const feedback = new Feedback(live);
  listenToPerson(live, feedback, options.validateOn);
  handleSubmits(live, feedback, options.onSubmit);
  live.listen(live.form, 'reset', (event) => {
    // The browser would go back to the markup, which knows nothing of rows and computed answers.
    if (!event.defaultPrevented) options.onReset();
    event.preventDefault();
  });
  live.listen(live.form, RELEASE_EVENT, (event) => {
    event.preventDefault();
    live.destroy();
  });
  for (const hook of live.hooks) hook.mounted?.(live, feedback);
  live.flush();
  return feedback;
}
