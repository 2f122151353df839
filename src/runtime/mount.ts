import { type Appearance, createView, type View } from '../markup/view.js';
import type { Model } from '../model/model.js';
import type { PluginInstance } from '../model/model-plugin.js';
import { FormiqueError } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { adopt } from './adopt.js';
import type { BrowserPlugin } from './browser-plugin.js';
import { listenToClicks } from './clicks.js';
import { type Container, idsAround, isForm, RELEASE_EVENT, removeForm } from './container.js';
import { attribute, member } from './dom.js';
import { Feedback, type ValidateOn } from './feedback.js';
import { HandlerBinder, type Handlers } from './handlers.js';
import { Lifetime } from './lifetime.js';
import type { Emit } from './listeners.js';
import { MountedForm } from './mounted-form.js';
import { Painter } from './painter.js';
import { type SubmitContext, Submitting } from './submit.js';
import { listenToTyping, reportChanges } from './typing.js';

export interface MountSettings extends Appearance {
  readonly handlers?: Handlers;
  readonly validateOn?: ValidateOn;
  onSubmit?(values: Record<string, unknown>, context: SubmitContext): unknown;
}

export interface MountOptions {
  readonly container: Container;
  /** The markup in the container that is to be adopted. */
  readonly served: HTMLFormElement | undefined;
  /** That markup is what a server sent back. */
  readonly isReturned: boolean;
  readonly emit: Emit;
  readonly onReset: () => void;
}

/** One mount, from its start until its lifetime ends. */
export interface Mount {
  readonly mounted: MountedForm;
  readonly feedback: Feedback;
  readonly submitting: Submitting;
}

function viewFor(model: Model, settings: MountSettings, { container, served, isReturned }: MountOptions): View {
  // What the page says about its own form holds.
  const host = !served && isForm(container) ? container : undefined;
  const hostAttributes = host && { method: attribute(host, 'method'), enctype: attribute(host, 'enctype') };
  return createView(model, settings, { isReturned, hostAttributes, takenIds: idsAround(container) });
}

/** Builds the form in the container, or fills the container if that is a `<form>` itself. */
function buildForm(painter: Painter, container: Container): HTMLFormElement {
  const { root } = painter.view.model;
  if (isForm(container)) {
    painter.link(root, container);
    painter.patch(root);
    return container;
  }
  const form = painter.build(root);
  if (!isForm(form))
    throw new FormiqueError('bad-setting', 'settings.transform has replaced the <form>. Keep its tag.');
  container.replaceChildren(form);
  return form;
}

/** Puts the form in the page, and has it follow the model from then on. */
function show(model: Model, settings: MountSettings, options: MountOptions): MountedForm {
  const { container, served } = options;
  const document = member(container, 'ownerDocument');
  const lifetime = new Lifetime();
  model.isLive = true;
  const handlers = new HandlerBinder(model.form, settings.handlers, document.defaultView, lifetime);
  const painter = new Painter(viewFor(model, settings, options), document, handlers);
  const mounted = new MountedForm(served ?? buildForm(painter, container), painter, lifetime, options.emit);
  model.observer = mounted;
  lifetime.onEnd(() => {
    removeForm(mounted.form, container);
    model.observer = undefined;
    model.isLive = false;
  });
  return mounted;
}

function listenToForm(mounted: MountedForm, { onReset }: MountOptions): void {
  mounted.on('reset', (event) => {
    if (!event.defaultPrevented) onReset();
    // The browser would go back to the markup, which knows nothing of rows and computed answers.
    event.preventDefault();
  });
  mounted.on(RELEASE_EVENT, (event) => {
    event.preventDefault();
    mounted.lifetime.end();
  });
}

/** Builds or adopts the form of a model, and starts listening. */
export function mountModel(model: Model, settings: MountSettings, options: MountOptions): Mount {
  const mounted = show(model, settings, options);
  const plugins: readonly PluginInstance<BrowserPlugin>[] = model.plugins;
  const hooks = plugins.flatMap(({ plugin, own }) => plugin.browser?.(own, mounted) ?? []);
  if (options.served) adopt(mounted);
  walk(model.root, (field) => {
    // Markup never holds a secret.
    if (field.type.isSecret) mounted.refill(field);
  });
  mounted.flush();
  mounted.showErrorsInTitle();

  for (const hook of hooks) mounted.afterPaint((painted) => hook.painted?.(painted));
  const checksEarly = !model.root.node.attributes.novalidate;
  const feedback = new Feedback(mounted, (checksEarly && settings.validateOn) || 'submit');
  const submitting = new Submitting(mounted, feedback, {
    onSubmit: settings.onSubmit,
    beforeChecking: () => hooks.forEach((hook) => hook.submitting?.()),
  });
  reportChanges(mounted);
  listenToTyping(mounted, feedback);
  listenToClicks(mounted);
  listenToForm(mounted, options);
  for (const hook of hooks) hook.started?.();
  mounted.flush();
  feedback.quietenSummary();
  return { mounted, feedback, submitting };
}
