import type { View } from '../markup/view.js';
import { isActive } from '../model/errors.js';
import { type Field, takesAnswer } from '../model/field.js';
import type { Model } from '../model/model.js';
import { walk } from '../tree/node.js';
import { type Control, controlsOf, hasBadInput, readControls, writeControls } from './controls.js';
import { all, first, invoke, member } from './dom.js';
import { createHandlerBinder, type Handlers } from './handlers.js';
import { Painter } from './painter.js';
import { claimTitle } from './title.js';

export interface Checker {
  checkAll(onlyShown: boolean): boolean | Promise<boolean>;
}

/** How a plugin takes part in a mounted form. */
export interface LiveHooks {
  /** The model holds its initial values, and the DOM has not been touched yet. */
  mounting?(live: Live): void;
  mounted?(live: Live, checker: Checker): void;
  /** The DOM shows the model again. `answered` are the fields whose answers changed. */
  flushed?(answered: ReadonlySet<Field>): void;
  /** Returning true keeps the form from being sent. */
  submitting?(): boolean;
  /** A field is about to take focus, and must be in view. */
  reveal?(field: Field): void;
  sent?(): void;
  reset?(): void;
  clearDraft?(): void;
}

export interface LiveOptions {
  readonly handlers?: Handlers;
  readonly hooks: LiveHooks[];
  readonly emit: (type: string, detail: () => unknown) => void;
}

/** The fields that have changed since the last flush. */
interface Backlog {
  /** Their markup must be drawn again. */
  readonly touched: Set<Field>;
  readonly answered: Set<Field>;
  /** Their controls do not hold the answer yet. */
  readonly unwritten: Set<Field>;
}

function createBacklog(): Backlog {
  return { touched: new Set(), answered: new Set(), unwritten: new Set() };
}

const FOCUSABLE = 'input:not([type=hidden],:disabled),select:enabled,textarea:enabled,button:enabled';

/** Keeps a DOM and a model in step, and owns everything that has to be freed. */
export class Live {
  readonly model: Model;
  readonly painter: Painter;
  readonly hooks: LiveHooks[];
  readonly emit: LiveOptions['emit'];
  readonly #disposers: (() => void)[] = [];
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();
  readonly #inputs = new WeakMap<Field, Control>();
  #backlog: Backlog | undefined;
  #isEditing = false;
  form!: HTMLFormElement;
  /** The field in which an input method is putting a word together. */
  composing: Field | undefined;
  isDestroyed = false;

  constructor(
    readonly view: View,
    readonly document: Document,
    { handlers, hooks, emit }: LiveOptions,
  ) {
    this.model = view.model;
    this.hooks = hooks;
    this.emit = emit;
    const bind = createHandlerBinder(view.model.definition, handlers, document.defaultView, this.listen.bind(this));
    this.painter = new Painter(view, document, bind);
  }

  /** From here on, changes to the model are noted for the next flush. One that nobody flushes is flushed soon. */
  watch(): void {
    this.model.watcher = (field, what) => {
      if (!this.#backlog && !this.#isEditing) queueMicrotask(() => this.flush());
      const { answered, unwritten, touched } = (this.#backlog ??= createBacklog());
      if (what === 'answer') answered.add(field);
      if (what !== 'markup') unwritten.add(field);
      if (what === 'markup' || field.children || field.type.custom) touched.add(field);
    };
  }

  listen<E extends Event>(
    target: EventTarget | null,
    type: string,
    listener: (event: E) => void,
    capture = false,
  ): void {
    if (!target) return;
    invoke(target, 'addEventListener', type, listener, capture);
    this.onDestroy(() => invoke(target, 'removeEventListener', type, listener, capture));
  }

  /** Returns a function that cancels it. */
  later(action: () => void, delay = 0): () => void {
    const cancel = (): void => {
      clearTimeout(timer);
      this.#timers.delete(timer);
    };
    const timer = setTimeout(() => {
      cancel();
      action();
    }, delay);
    this.#timers.add(timer);
    if (this.isDestroyed) cancel();
    return cancel;
  }

  onDestroy(dispose: () => void): void {
    this.#disposers.push(dispose);
  }

  fieldAt(target: EventTarget | null): Field | undefined {
    let node = target as Node | null;
    while (node && !this.painter.fields.has(node)) node = node.parentNode;
    return node ? this.painter.fields.get(node) : undefined;
  }

  controls(field: Field): Control[] {
    const root = takesAnswer(field) && this.painter.roots.get(field);
    if (!root) return [];
    // A keystroke need not search for a plain input again, unless another script has replaced or renamed it.
    const known = this.#inputs.get(field);
    if (known?.isConnected && known.name === field.path) return [known];
    const controls = controlsOf(field, root);
    if (field.type.control === 'input' && controls.length === 1) this.#inputs.set(field, controls[0]!);
    return controls;
  }

  read(field: Field): void {
    // A change that is not flushed yet is newer than the DOM, and a read-only answer is not the DOM's to change.
    if (this.#backlog?.unwritten.has(field) || !takesAnswer(field)) return;
    const controls = this.controls(field);
    if (!controls.length) return;
    if (field.props.rules.readonly && !controls[0]?.readOnly) writeControls(field, controls);
    else if (this.model.answer(field, readControls(field, controls), hasBadInput(controls))) {
      field.edited = true;
      this.#backlog?.unwritten.delete(field);
    }
  }

  /** Reads one field and shows all that follows from it. Returns whether its answer is new. */
  takeEdit(field: Field): boolean {
    const { version } = this.model;
    this.#isEditing = true;
    try {
      this.read(field);
      const isNew = this.model.version !== version;
      this.flush();
      return isNew;
    } finally {
      this.#isEditing = false;
      // An expression that throws, as a cycle does, leaves the rest to be shown.
      if (this.#backlog) queueMicrotask(() => this.flush());
    }
  }

  /** Autofill and the Back button change controls without an event. */
  readAll(): void {
    walk(this.model.root, (field) => this.read(field));
    this.flush();
  }

  flush(): void {
    if (this.isDestroyed) return;
    this.model.settle();
    if (!this.#backlog) return;
    const { touched, answered, unwritten } = this.#backlog;
    this.#backlog = undefined;
    for (const field of touched) this.painter.patch(field);
    // Answers go last: radios lose their tick while two moving rows briefly have the same name.
    for (const field of unwritten) if (field !== this.composing) writeControls(field, this.controls(field));
    if (touched.has(this.model.root)) this.showErrorsInTitle();
    for (const hook of this.hooks) hook.flushed?.(answered);
    this.flush();
  }

  showErrorsInTitle(): void {
    this.setTitlePart(0, this.model.errors.size ? `${this.model.definition.say('errorPrefix')} ` : '');
  }

  /** Puts text before the page's title: slot 0 is for errors, slot 1 for the step. */
  setTitlePart(slot: number, text: string): void {
    claimTitle(this.document, this, slot, text);
  }

  announce(message: string, className = 'form-sr-only'): void {
    const text = Object.assign(this.document.createElement('p'), { className, textContent: message });
    first(this.form, ':scope [data-key=status]')?.replaceChildren(...(message ? [text] : []));
  }

  /** Focuses a field's first control, with its label in view. */
  focus(field: Field, block: ScrollLogicalPosition = 'start'): void {
    for (const hook of this.hooks) hook.reveal?.(field);
    this.flush();
    const root = this.painter.roots.get(field);
    if (!root || !isActive(field)) return;
    member(root, 'scrollIntoView')?.call(root, { block });
    const target = all(root, FOCUSABLE).find((control) => !control.closest('[hidden]'));
    invoke(target ?? root, 'focus', { preventScroll: true });
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    for (const dispose of this.#disposers.splice(0)) dispose();
    for (const timer of this.#timers) clearTimeout(timer);
    this.model.watcher = undefined;
    this.setTitlePart(0, '');
    this.setTitlePart(1, '');
  }
}
