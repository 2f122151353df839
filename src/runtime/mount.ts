import { NAMING_ATTRIBUTES } from '../markup/form.js';
import { type Appearance, createView, type View } from '../markup/view.js';
import type { Twins } from '../model/carry.js';
import type { Checkpoint } from '../model/checkpoint.js';
import { load } from '../model/load.js';
import type { Model } from '../model/model.js';
import type { PluginInstance } from '../model/model-plugin.js';
import type { Source } from '../model/source.js';
import { FormiqueError } from '../tree/error.js';
import { walk } from '../tree/node.js';
import { adopt } from './adopt.js';
import type { BrowserPlugin } from './browser-plugin.js';
import { listenToClicks } from './clicks.js';
import { type Container, idsAround, isForm, RELEASE_EVENT, removeForm } from './container.js';
import { attribute, member } from './dom.js';
import { Feedback, type ValidateOn } from './feedback.js';
import { HandlerBinder, type Handlers } from './handlers.js';
import { inheritErrors, inheritNodes } from './inherit.js';
import { warnOnLeave } from './leaving.js';
import type { Emit } from './listeners.js';
import { MountedForm } from './mounted-form.js';
import { Painter } from './painter.js';
import { Presence } from './presence.js';
import { Recall, type Start } from './recall.js';
import { type SubmitContext, Submitting } from './submit.js';
import { reclaimTitle, refreshTitle, releaseTitle } from './title.js';
import { listenToTyping, reportChanges } from './typing.js';

/** A router may set the title of a page just after it has had the page's form mounted. */
const TITLE_DELAY_MS = 50;

export interface MountSettings extends Appearance {
  readonly handlers?: Handlers;
  /** `false` keeps the form out of storage altogether. */
  readonly persist?: unknown;
  readonly validateOn?: ValidateOn;
  readonly warnOnLeave?: boolean;
  onSubmit?(values: Record<string, unknown>, context: SubmitContext): unknown;
}

/** Where a mount goes, and what it finds there. */
export interface Placing {
  readonly container: Container;
  /** The markup in the container that is to be adopted. */
  readonly served?: HTMLFormElement | undefined;
  /** That markup is what a server sent back. */
  readonly isReturned: boolean;
  /** What the controls held in a cached copy of a live form, which has made way for this one. */
  readonly copied?: Source | undefined;
  /** The mount that this one takes over from after `update`. It has ended, and left its nodes in the page. */
  readonly predecessor?: Mount & { readonly twins: Twins };
  readonly start: Start;
}

export interface MountOptions extends Placing {
  readonly postsLocale: boolean;
  readonly emit: Emit;
  readonly isDirty: () => boolean;
  readonly onAccepted: (checkpoint: Checkpoint) => void;
  readonly onReset: () => void;
}

/** One mount, from its start until its lifetime ends. */
export interface Mount {
  readonly container: Container;
  readonly mounted: MountedForm;
  readonly feedback: Feedback;
  readonly submitting: Submitting;
  readonly recall: Recall | undefined;
}

function viewFor(model: Model, settings: MountSettings, options: MountOptions): View {
  const { container, served, isReturned, predecessor, postsLocale } = options;
  // What the page says about its own form holds.
  const host = !served && isForm(container) ? container : undefined;
  const names = ['method', 'enctype', ...NAMING_ATTRIBUTES];
  const ofHost = host && Object.fromEntries(names.map((name) => [name, attribute(host, name)]));
  const hostAttributes = predecessor?.mounted.view.hostAttributes ?? ofHost;
  return createView(model, settings, { isReturned, postsLocale, hostAttributes, takenIds: idsAround(container) });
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
function show(model: Model, settings: MountSettings, options: MountOptions, lifetime: Presence): MountedForm {
  const { container, served, predecessor } = options;
  const { document } = lifetime;
  model.isLive = true;
  const handlers = new HandlerBinder(model.form, settings.handlers, document.defaultView, lifetime);
  const painter = new Painter(viewFor(model, settings, options), document, handlers, predecessor?.mounted.painter);
  const form = predecessor?.mounted.form ?? served ?? buildForm(painter, container);
  const mounted = new MountedForm(form, painter, lifetime, options.emit);
  model.observer = mounted;
  lifetime.onEnd(() => {
    model.observer = undefined;
    if (!mounted.isSucceeded) removeForm(form, container);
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

/** Puts back what the person left here, if they have come back, and sees to it that they can do so again. */
function resume(
  mounted: MountedForm,
  presence: Presence,
  settings: MountSettings,
  options: MountOptions,
): Recall | undefined {
  const { model, document, form } = mounted;
  const { start, copied, predecessor, onReset } = options;
  const window = settings.persist !== false && document.defaultView;
  const recall = window ? new Recall(mounted, window, start, onReset) : undefined;
  if (predecessor?.recall) recall?.inherit(predecessor.recall);
  const typed = predecessor ? undefined : recall?.restore();
  if (copied && !typed) load(model, copied);
  model.typedEarly = typed ?? model.fields().filter((field) => start.baseline.isChanged(field));
  let isOut = false;
  presence.watch(form, (isInPage) => {
    isOut = !isInPage;
    if (isInPage) return reclaimTitle(document, mounted);
    releaseTitle(document, mounted);
    recall?.left();
  });
  presence.onEnd(() => {
    if (!isOut && !mounted.isSucceeded) recall?.left();
  });
  return recall;
}

/** Builds or adopts the form of a model, and starts listening. */
export function mountModel(model: Model, settings: MountSettings, options: MountOptions): Mount {
  const { container, predecessor } = options;
  const presence = new Presence(member(container, 'ownerDocument'));
  const mounted = show(model, settings, options, presence);
  const plugins: readonly PluginInstance<BrowserPlugin>[] = model.plugins;
  const hooks = plugins.flatMap(({ plugin, own }) => plugin.browser?.(own, mounted) ?? []);
  if (options.served) adopt(mounted);
  if (predecessor) inheritNodes(mounted, predecessor);
  const recall = resume(mounted, presence, settings, options);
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
    beforeLeaving: () => hooks.forEach((hook) => hook.leaving?.()),
    onAccepted: options.onAccepted,
  });
  if (predecessor) {
    inheritErrors(mounted, predecessor);
    submitting.inherit(predecessor.submitting, predecessor.twins);
  }
  if (settings.warnOnLeave) warnOnLeave(mounted, submitting, options.isDirty);
  reportChanges(mounted);
  listenToTyping(mounted, feedback);
  listenToClicks(mounted);
  listenToForm(mounted, options);
  for (const hook of hooks) hook.started?.();
  // This comes last, since whatever saves the form as it ends has to see the steps of a live one.
  presence.onEnd(() => {
    model.isLive = mounted.isSucceeded;
  });
  mounted.flush();
  if (model.paging || model.errors.size) presence.later(() => refreshTitle(mounted.document), TITLE_DELAY_MS);
  return { container, mounted, feedback, submitting, recall };
}
