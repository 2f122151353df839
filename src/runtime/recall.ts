import { closest, type Field, isRow } from '../fields/field.js';
import { Baseline } from '../model/baseline.js';
import type { Model } from '../model/model.js';
import { isPrivate } from '../model/privacy.js';
import type { State } from '../model/state.js';
import { dataOf, display, fingerprint, sameItems } from '../tree/data.js';
import { type Container, isForm, isShadowRoot } from './container.js';
import { attribute } from './dom.js';
import {
  blankMemories,
  currentEntry,
  dropMemory,
  isReturnTo,
  type Memory,
  navigationOf,
  openChannel,
  readMemories,
  watchForReturn,
  saveMemory,
} from './history.js';
import type { MountedForm } from './mounted-form.js';

/** How many of the entries that one form has lived through lead back to its answers. */
const MOST_ENTRIES = 3;

/** The form that last took each place in an entry. Forms that are alike take the free places in turn. */
const placesByPage = new WeakMap<Document, Map<string, WeakRef<Element>>>();

function takePlace({ document, form }: MountedForm, entry: string, likeness: number): string {
  const places = placesByPage.get(document) ?? new Map<string, never>();
  placesByPage.set(document, places);
  let turn = 0;
  const holder = (): Element | undefined => places.get(`${entry} ${likeness} ${turn}`)?.deref();
  while (holder() !== form && holder()?.isConnected) turn++;
  places.set(`${entry} ${likeness} ${turn}`, new WeakRef(form));
  return `${likeness} ${turn}`;
}

/** A form that keeps drafts goes by their key, so the call that clears those clears its history too, and no other form's. */
function formName({ root, form }: Model): string {
  const { persist } = form.settings;
  const name = display(dataOf(persist).key) || display(root.node.attributes.id) || form.plan.signature;
  return persist ? `draft ${name}` : name;
}

/** Whatever the form has left in the tab's history is not to come back. */
export function forgetHistory(model: Model, window: Window): void {
  blankMemories(window, ({ form }) => form === formName(model));
}

/** What a filling-in began from. */
export class Start {
  readonly baseline: Baseline;
  readonly state: State;

  constructor(
    model: Model,
    readonly container: Container,
  ) {
    const ofHost = isForm(container) ? attribute(container, 'autocomplete') : null;
    const autocompleteOf = (field: Field | undefined): unknown => field?.props.attributes.autocomplete;
    const isWithheld = (field: Field): boolean =>
      isPrivate(field) || (autocompleteOf(closest(field, autocompleteOf)) ?? ofHost) === 'off';
    model.settle();
    this.baseline = new Baseline(model, isWithheld);
    this.state = this.baseline.snapshot();
  }
}

/** Brings a form's answers back after Back or Forward. It writes only when the person leaves. */
export class Recall {
  /** A page may move on to other entries while its form stays, as with a link to a heading. */
  readonly #entries = new Set<string>();
  #place: string;
  /** The snapshot of the answers that were sent or cleared. */
  #finished: string | undefined;

  constructor(
    readonly mounted: MountedForm,
    readonly window: Window,
    private start: Start,
    onCleared: () => void,
  ) {
    const { model, lifetime } = mounted;
    this.#place = this.#takePlace();
    this.#noteEntry();
    mounted.on('focusin', () => this.#noteEntry());
    // Firefox drops what `pagehide` writes when the next page comes from its cache, so this writes sooner.
    lifetime.listen(navigationOf(window) ?? null, 'navigate', (event) => {
      const { navigationType, destination } = dataOf(event);
      if (navigationType === 'traverse' && !dataOf(destination).sameDocument) this.#store(this.#leaving());
    });
    let channel: BroadcastChannel | undefined;
    lifetime.listen(window, 'pagehide', ({ persisted }) => {
      const leaving = this.#leaving();
      this.#noteEntry();
      this.#store(leaving);
      if (!persisted || !leaving?.state) return;
      // In its cache, Firefox hides later changes to storage from a page. A message on this channel does reach it.
      channel = openChannel(window, { page: window.performance.timeOrigin, place: this.#place });
      channel?.addEventListener('message', onCleared);
    });
    lifetime.listen(window, 'pageshow', ({ persisted }) => {
      channel?.close();
      const memory = persisted && this.#take();
      // The page comes from the back/forward cache, and a later one has called clearDraft().
      if (memory && !memory.state && this.#leaving()?.state) onCleared();
    });
    model.onEnded = (ending) => {
      if (ending === 'replaced') return this.#leaveRecord();
      this.#finished = ending === 'reset' ? undefined : JSON.stringify(this.start.baseline.snapshot());
      // The page may have shown the form over other initial values before, as it does after a save.
      const isOfThisPage = ({ form, entry }: Memory): boolean => form === formName(model) && this.#entries.has(entry);
      blankMemories(window, (memory) => this.#isOwn(memory) || (ending === 'sent' && isOfThisPage(memory)));
    };
  }

  /** Another record has been loaded. What is remembered from now on belongs to that one. */
  begin(start: Start): void {
    this.start = start;
    this.#finished = undefined;
    this.#place = this.#takePlace();
    this.#entries.clear();
    this.#noteEntry();
    this.restore();
  }

  /** After `update`, the form is still the one that a page will make first, and has lived through the same entries. */
  inherit(earlier: Recall): void {
    this.#place = earlier.#place;
    const isFinished = earlier.#finished === JSON.stringify(earlier.start.baseline.snapshot());
    if (isFinished) this.#finished = JSON.stringify(this.start.baseline.snapshot());
    for (const entry of earlier.#entries) this.#entries.add(entry);
  }

  /** Returns the fields that were answered before the script came, or nothing if there is nothing to come back to. */
  restore(): Field[] | undefined {
    const memory = this.#take();
    if (!memory || !isReturnTo(this.window, memory)) return undefined;
    const { model } = this.mounted;
    const { baseline, state: initial } = this.start;
    const changed = model.fields().filter((field) => baseline.isChanged(field));
    const typed = changed.filter((field) => this.#isNewerThan(memory.state, field));
    for (const field of changed) if (!typed.includes(field)) model.give(field, baseline.initialOf(field));
    try {
      baseline.restore(memory.state ?? initial, typed);
    } catch {
      // The memory has more rows than the form now allows, so the form stays as it is.
    }
    if (this.mounted.document.readyState !== 'complete') this.#overruleBrowser();
    return typed;
  }

  /** The form is out of the page. If a router has moved on, or does so at once, the person may come back to it. */
  left(): void {
    const { window } = this;
    const leaving = this.#leaving();
    if (!leaving) return;
    const storeIfMovedOn = (): boolean => {
      if (this.#entries.has(currentEntry(window))) return false;
      this.#store(leaving);
      watchForReturn(window);
      return true;
    };
    if (!storeIfMovedOn()) window.setTimeout(storeIfMovedOn);
  }

  /** A router that has moved on to another record may bring the person back to this one. */
  #leaveRecord(): void {
    if (this.#entries.has(currentEntry(this.window))) return;
    this.#store(this.#leaving());
    watchForReturn(this.window);
  }

  #takePlace(): string {
    const { mounted, start, window } = this;
    const { container } = start;
    const { model } = mounted;
    const containerId = attribute(isShadowRoot(container) ? container.host : container, 'id');
    const likeness = JSON.stringify([model.form.plan.signature, formName(model), containerId, start.baseline.base]);
    return takePlace(mounted, currentEntry(window), fingerprint(likeness));
  }

  /** The browser restores controls by their names or their order, so in a row its answer may be another row's. */
  #isNewerThan(state: State | undefined, field: Field): boolean {
    const { mounted } = this;
    if (field === mounted.fieldAt(mounted.document.activeElement)) return true;
    if (!state) return false;
    if (!closest(field, isRow)) return !field.node.dynamic?.value;
    return this.start.baseline.isStoredWhole(field) && !state.answers.some(([, texts]) => sameItems(texts, field.raw));
  }

  /** Chromium restores controls as late as just after `pageshow`. It may only give back what we could not keep. */
  #overruleBrowser(): void {
    const { mounted } = this;
    const { model, lifetime } = mounted;
    let isWatching = true;
    const undo = (field: Field | undefined): void => {
      if (isWatching && field && (!model.lost.has(field) || closest(field, isRow))) mounted.refill(field);
    };
    const undoAll = (): void => model.fields().forEach(undo);
    const stop = (): void => {
      isWatching = false;
    };
    for (const type of ['input', 'change']) {
      mounted.on(type, ({ isTrusted, target }) => undo(isTrusted ? mounted.fieldAt(target) : undefined), 'capture');
    }
    for (const type of ['pointerdown', 'keydown', 'beforeinput']) mounted.on(type, stop, 'capture');
    lifetime.listen(this.window, 'pageshow', () => {
      undoAll();
      lifetime.later(() => {
        undoAll();
        stop();
      });
    });
  }

  #noteEntry(): void {
    this.#entries.add(currentEntry(this.window));
  }

  #isOwn({ entry, place }: Memory): boolean {
    return place === this.#place && this.#entries.has(entry);
  }

  /** What there is to remember. An untouched form has nothing. */
  #leaving(): Pick<Memory, 'state'> | undefined {
    const state = this.start.baseline.snapshot();
    const text = JSON.stringify(state);
    if (text === JSON.stringify(this.start.state)) return undefined;
    return text === this.#finished ? {} : { state };
  }

  #store(leaving: Pick<Memory, 'state'> | undefined): void {
    const { window } = this;
    if (!leaving) return;
    const common = { place: this.#place, form: formName(this.mounted.model), page: window.performance.timeOrigin };
    for (const entry of [...this.#entries].slice(-MOST_ENTRIES)) {
      saveMemory(window, { entry, saved: Date.now(), ...common, ...leaving });
    }
  }

  /** A memory serves once, since the form holds the answers from then on. */
  #take(): Memory | undefined {
    const own = readMemories(this.window).filter((memory) => this.#isOwn(memory));
    for (const memory of own) dropMemory(this.window, memory);
    return own[0];
  }
}
