import { type Field, isActive, isInReadonly, takesAnswer } from '../fields/field.js';
import type { View } from '../markup/view.js';
import type { ErrorPlace, Model, Observer } from '../model/model.js';
import { sameItems } from '../tree/data.js';
import { walk } from '../tree/node.js';
import { type Control, controlsOf, hasBadInput, isLockedControl, readControls, writeControls } from './controls.js';
import { all, closestTo, fire, first, invoke, isForeign, member } from './dom.js';
import type { EventOf, Lifetime } from './lifetime.js';
import type { Emit } from './listeners.js';
import type { Painter } from './painter.js';
import { Status } from './status.js';
import { claimTitle, releaseTitle, type TitlePart } from './title.js';

/** What one flush has brought to the DOM. */
export interface Painted {
  /** The fields whose answers or results changed. */
  readonly answered: ReadonlySet<Field>;
  readonly redrawn: ReadonlySet<Field>;
}

/** The fields that have changed since the last flush. */
interface Backlog extends Painted {
  readonly answered: Set<Field>;
  readonly redrawn: Set<Field>;
  /** Their controls do not hold the answer yet. */
  readonly unwritten: Set<Field>;
}

/** Moves the answers of one type between its fields and their controls, in place of the form. */
export interface ControlKeeper {
  read(field: Field): void;
  write(field: Field): void;
}

const FOCUSABLE =
  'input:not([type=hidden],:disabled),select:enabled,textarea:enabled,button:enabled,' +
  '[data-foreign] [tabindex],[data-foreign] [contenteditable]';

/** Keeps a `<form>` and a model in step. */
export class MountedForm implements Observer {
  readonly view: View;
  readonly model: Model;
  readonly document: Document;
  readonly status: Status;
  /** Errors that our rules did not find, such as a server's. Only an edit of their field, or a new send, clears them. */
  readonly foreignErrors = new Set<ErrorPlace>();
  /** The field in which an input method is putting a word together. The listeners of typing set it. */
  composing: Field | undefined;
  /** A plugin adds the types whose controls hold only a part of the answer. */
  readonly keepers: Map<Field['type'], ControlKeeper> = new Map();
  /** Calls off a submission that has not left yet. Whatever sends the form sets it. */
  callOffSubmit: (() => void) | undefined;
  /** Another mount goes on with its nodes, so they stay in the page when this one ends. */
  isSucceeded = false;
  readonly #afterPaint: ((painted: Painted) => void)[] = [];
  readonly #inputs = new WeakMap<Field, Control>();
  #backlog: Backlog | undefined;
  #isTakingEdit = false;

  constructor(
    readonly form: HTMLFormElement,
    readonly painter: Painter,
    readonly lifetime: Lifetime,
    readonly emit: Emit,
  ) {
    this.view = painter.view;
    this.model = painter.view.model;
    this.document = painter.document;
    this.status = new Status(form);
    lifetime.onEnd(() => releaseTitle(this.document, this));
  }

  /** The document or shadow root that the form is in, where buttons that belong to it may stand too. */
  get rootNode(): Node {
    return member(this.form, 'isConnected') ? invoke<Node>(this.form, 'getRootNode') : this.document;
  }

  answered(field: Field): void {
    const { answered, unwritten, redrawn } = this.#openBacklog();
    answered.add(field);
    unwritten.add(field);
    if (!field.type.isNative) redrawn.add(field);
  }

  redraw(field: Field): void {
    this.#openBacklog().redrawn.add(field);
  }

  refill(field: Field): void {
    this.#openBacklog().unwritten.add(field);
  }

  /** Listens on the form, for all its fields, until it is destroyed. */
  on<Type extends string>(type: Type, listener: (event: EventOf<Type>) => void, phase?: 'capture'): void {
    const hearClick = (event: EventOf<Type>): void => {
      // The buttons and links of a host's component are not ours, whatever they look like.
      if (!isForeign(event.target)) listener(event);
    };
    this.lifetime.listen(this.form, type, type === 'click' ? hearClick : listener, phase);
  }

  afterPaint(listener: (painted: Painted) => void): void {
    this.#afterPaint.push(listener);
  }

  fieldAt(target: EventTarget | null): Field | undefined {
    return this.painter.fieldAt(target);
  }

  /** The element that an event happened in, or the nearest around it, that matches a selector. */
  closest(event: Event, selector: string): HTMLElement | null {
    return closestTo(event, selector);
  }

  /** Takes a field's answer from its controls. */
  read(field: Field): void {
    // A change that is not flushed yet is newer than the DOM.
    if (this.#backlog?.unwritten.has(field)) return;
    const keeper = this.keepers.get(field.type);
    if (keeper) return keeper.read(field);
    const controls = this.#controlsOf(field);
    if (!controls.length) return;
    // A read-only answer is not the DOM's to change, though HTML cannot lock every control.
    // A script, such as a date picker, may fill a locked control, unless the lock is a container's.
    if (field.props.rules.readonly && (isInReadonly(field) || !isLockedControl(controls[0])))
      return writeControls(field, controls);
    const raw = readControls(field, controls);
    const isUnreadable = hasBadInput(controls);
    if (sameItems(raw, field.raw) && isUnreadable === field.isUnreadable) return;
    this.model.give(field, raw, isUnreadable);
    this.#backlog?.unwritten.delete(field);
  }

  /** Autofill and the Back button change controls without an event. */
  readAll(): void {
    walk(this.model.root, (field) => this.read(field));
    this.flush();
  }

  /** Reads one field and shows all that follows from it. Returns whether its answer is new. */
  takeEdit(field: Field): boolean {
    const { version } = this.model;
    this.#isTakingEdit = true;
    try {
      this.read(field);
      const isNew = this.model.version !== version;
      this.flush();
      return isNew;
    } finally {
      this.#isTakingEdit = false;
      // An expression that throws, as a cycle does, leaves the rest to be shown.
      if (this.#backlog) queueMicrotask(() => this.flush());
    }
  }

  /** Brings the DOM up to date with the model. */
  flush(): void {
    if (this.lifetime.hasEnded) return;
    this.model.settle();
    const backlog = this.#backlog;
    if (!backlog) return;
    this.#backlog = undefined;
    backlog.redrawn.forEach((field) => this.painter.patch(field));
    // Answers go last, since radios lose their tick while two moving rows briefly have the same name.
    backlog.unwritten.forEach((field) => this.#write(field));
    if (backlog.redrawn.has(this.model.root)) this.showErrorsInTitle();
    this.#afterPaint.forEach((listener) => listener(backlog));
    this.flush();
  }

  showErrorsInTitle(): void {
    const { errors, form } = this.model;
    this.setTitlePart('errors', errors.size ? `${form.say('errorPrefix')} ` : '');
  }

  /** Puts text before the page's title. */
  setTitlePart(part: TitlePart, text: string): void {
    claimTitle(this.document, this, part, text);
  }

  /** Says something to a screen reader, in place of the last such thing. */
  announce(message: string): void {
    this.status.speak(message);
  }

  /** Puts a message in place of the questions or, without one, brings them back. */
  showSuccess(message: string): void {
    if (this.view.successMessage === message) return;
    this.view.successMessage = message;
    this.model.redraw(this.model.root);
    this.flush();
    first(this.form, '[data-key=success]')?.focus();
  }

  /** Focuses a field's first control, or the part that is wrong, on its page and with its label in view. */
  focus(field: Field, block: ScrollLogicalPosition = 'start'): void {
    this.model.paging?.open([field]);
    this.flush();
    const root = this.painter.rootOf(field);
    if (!root || !isActive(field)) return;
    member(root, 'scrollIntoView')?.call(root, { block });
    const controls = all(root, FOCUSABLE).filter((control) => !control.closest('[hidden]'));
    const wrongPart = field.type.partNames && controls.find((control) => control.matches('[aria-invalid=true]'));
    const labelled = controls.find((control) => isForeign(control) && control.id === this.view.ids.of(field));
    const target = wrongPart ?? labelled ?? controls[0];
    invoke(target ?? root, 'focus', { preventScroll: true });
  }

  /** A change that nobody flushes is flushed soon. An edit flushes its own, and so spares a keystroke the microtask. */
  #openBacklog(): Backlog {
    if (this.#backlog) return this.#backlog;
    if (!this.#isTakingEdit) queueMicrotask(() => this.flush());
    this.#backlog = { answered: new Set(), redrawn: new Set(), unwritten: new Set() };
    return this.#backlog;
  }

  #write(field: Field): void {
    if (field === this.composing) return;
    const keeper = this.keepers.get(field.type);
    if (keeper) return keeper.write(field);
    const controls = this.#controlsOf(field);
    writeControls(field, controls);
    // A widget such as Select2 hides the select and shows a copy, which it only updates on this event.
    const [control] = controls;
    if (control?.localName === 'select' && control.hasAttribute('aria-hidden')) fire(control, 'change');
  }

  #controlsOf(field: Field): Control[] {
    const root = takesAnswer(field) && this.painter.rootOf(field);
    if (!root) return [];
    // A keystroke need not search for a plain input again, unless another script has replaced or renamed it.
    const known = this.#inputs.get(field);
    if (known?.isConnected && known.name === field.path) return [known];
    const controls = controlsOf(field, root);
    const [only, second] = controls;
    if (field.type.isOneLine && only && !second) this.#inputs.set(field, only);
    return controls;
  }
}
