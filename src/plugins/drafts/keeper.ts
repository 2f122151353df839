import { type Base, Baseline, baseOfPost, hasSameId } from '../../model/baseline.js';
import type { Model, Occasion } from '../../model/model.js';
import type { Ending } from '../../model/model-plugin.js';
import type { State } from '../../model/state.js';
import { first } from '../../runtime/dom.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import { goesOnFrom, isBase, type StorageWindow, type Store } from './store.js';

/** A form with more answers than this is saved when typing pauses, so that a keystroke stays cheap. */
const INSTANT_ANSWERS = 200;
const PAUSE_MS = 500;

/** The phrase that tells the person what has become of a draft. */
type News = 'draftRestored' | 'draftOutdated';

/** Keeps the draft of one filling-in. */
export class Keeper {
  #store: Store;
  /** Set from the start of a mount until its end. Nothing is saved outside that time. */
  #mounted: MountedForm | undefined;
  /** The record that the answers belong to. It is unknown on a returned page that no draft matches. */
  #base: Base | undefined;
  /** The records that were left. The reply to a send may come after that. */
  #left = new WeakMap<Occasion, Base>();
  /** The answers at the last submit, and the base of a page that begins from them. */
  #submitted: { readonly text: string; readonly next: Base } | undefined;
  #baseline: Baseline | undefined;
  #initial: State | undefined;
  #lastSaved = '';
  #answerCount = 0;
  #news: News | undefined;
  /** The answers came back from a server, so they are worth keeping even while nobody has touched them. */
  #isReturned = false;
  /** The answers come from the model before an `update`, and are newer than any draft. */
  #isInherited = false;
  /** The last save has stored something that the person typed. */
  #hasSavedAnswers = false;
  /** Something has changed since the record was loaded and its draft restored. */
  #wasEdited = false;
  /** The record has only been shown read-only, so its draft is still to be looked for. */
  #isOnlyViewed = false;
  #cancelSave: (() => void) | undefined;

  constructor(
    readonly model: Model,
    readonly openStore: (window: StorageWindow) => Store,
  ) {
    // Before a mount there is no page to ask for its window.
    this.#store = openStore(globalThis);
  }

  get news(): News | undefined {
    return this.#news;
  }

  /** A read-only view shows the record, and leaves alone the draft of its editing. */
  get #isLocked(): boolean {
    return !!this.model.root.node.rules.readonly;
  }

  /** Runs while the model holds its initial values, before anything that was typed into served markup. */
  noteInitial(): void {
    if (this.#initial) return;
    this.#baseline = new Baseline(this.model);
    this.#base = this.#baseline.base;
    this.#initial = this.#baseline.snapshot();
  }

  forgetInitial(): void {
    this.#initial = undefined;
    this.#submitted = undefined;
    this.#news = undefined;
  }

  /**
   * Goes on with a record, and with its draft. To load the same record over an edit is to undo that. A draft that was
   * only restored stays, since a page may load its record twice.
   */
  begin(): void {
    const left = JSON.stringify(this.#base);
    this.forgetInitial();
    this.noteInitial();
    this.#isReturned = false;
    if (!this.#mounted) return;
    if (this.#wasEdited && JSON.stringify(this.#base) === left) this.end('reset');
    else this.#restore();
    this.#wasEdited = false;
    this.model.settle();
    this.#lastSaved = JSON.stringify(this.#baseline?.snapshot());
  }

  inherit(earlier: Keeper): void {
    if (!earlier.#mounted || earlier.#isOnlyViewed) return;
    this.#isInherited = true;
    this.#base = earlier.#base;
    this.#hasSavedAnswers = earlier.#hasSavedAnswers;
    this.#submitted = earlier.#submitted;
    this.#wasEdited = earlier.#wasEdited;
    this.#news = earlier.#news;
    this.#left = earlier.#left;
    this.#isReturned = earlier.#isReturned;
  }

  start(mounted: MountedForm): void {
    const { lifetime, document, view } = mounted;
    this.#store = this.openStore(document.defaultView ?? globalThis);
    this.#store.removeExpired();
    this.#answerCount = this.#initial?.answers.length ?? 0;
    if (!this.#isInherited) this.#findDraft(view.isReturned);
    // Answers that were sent before an `update` must not become a draft again.
    const isUnsaved = this.#isInherited ? this.#hasSavedAnswers : this.model.typedEarly.length > 0;
    this.#isInherited = false;
    mounted.flush();
    this.#mounted = mounted;
    this.#lastSaved = JSON.stringify(this.#baseline?.snapshot());
    if (isUnsaved) {
      this.#lastSaved = '';
      this.#save();
    }
    lifetime.listen(document.defaultView, 'pagehide', () => this.#save());
    lifetime.listen(document, 'visibilitychange', () => this.#save());
    this.#announceOnce(mounted);
    lifetime.onEnd(() => {
      this.#save();
      this.#mounted = undefined;
    });
  }

  /** The next page may begin from these answers, and what is typed from now on has to find its way there. */
  noteSubmit(): void {
    this.#submitted = { text: JSON.stringify(this.#baseline?.snapshot()), next: baseOfPost(this.model) };
    if (this.#hasSavedAnswers || this.#news === 'draftRestored') this.#lastSaved = '';
    this.#save();
  }

  accepted(earlier: Occasion): void {
    const base = this.#left.get(earlier);
    if (!base) return;
    this.#store.remove(base);
    // The record that shows may have the same base, and changes of its own.
    this.#lastSaved = '';
    this.#save();
  }

  saveSoon(): void {
    this.#cancelSave?.();
    if (this.#answerCount <= INSTANT_ANSWERS) this.#save();
    else this.#cancelSave = this.#mounted?.lifetime.later(() => this.#save(), PAUSE_MS);
  }

  /** What shows now counts as saved, so no later save brings the draft back. */
  end(ending: Ending): void {
    this.#cancelSave?.();
    if (ending === 'replaced') this.#save();
    if (ending === 'replaced' && this.#base) this.#left.set(this.model.occasion, this.#base);
    if (ending === 'reset') this.#submitted = undefined;
    this.#lastSaved = JSON.stringify(this.#baseline?.snapshot());
    this.#hasSavedAnswers = false;
    if (ending === 'cleared') this.#store.clear();
    else if (this.#base && ending === 'sent') this.#store.remove(this.#base);
    else if (this.#base && ending === 'reset' && !this.#isOnlyViewed) this.#store.dismiss(this.#base);
    if (this.#news) this.model.redraw(this.model.root);
    this.#news = undefined;
  }

  #save(): void {
    if (!this.#mounted || !this.#base || !this.#baseline || this.#isLocked) return;
    const state = this.#baseline.snapshot();
    const text = JSON.stringify(state);
    this.#answerCount = state.answers.length;
    if (text === this.#lastSaved) return;
    this.#lastSaved = text;
    this.#wasEdited = true;
    const isUntouched = !this.#isReturned && text === JSON.stringify(this.#initial);
    if (isUntouched) this.#store.dismiss(this.#base);
    const sent = this.#submitted && { next: this.#submitted.next, submitted: text === this.#submitted.text };
    this.#hasSavedAnswers = !isUntouched && this.#store.put(this.#base, { ...state, ...sent });
  }

  /** "Draft saved" is said once, between two fields, and not over anything else that is being said. */
  #announceOnce(mounted: MountedForm): void {
    let wasSaid = false;
    mounted.on('focusout', () => {
      if (wasSaid || !this.#hasSavedAnswers || first(mounted.form, '[data-key=status] *')) return;
      wasSaid = true;
      mounted.announce(this.model.form.say('draftSaved'));
    });
  }

  #findDraft(isReturned: boolean): void {
    this.#isReturned = isReturned;
    if (isReturned) this.#base = this.#baseOfReturned(this.#initial?.answers ?? []);
    else this.#restore();
  }

  /** What was typed before the script came is newer than the draft, and stays. */
  #restore(): void {
    const baseline = this.#baseline;
    this.#isOnlyViewed = this.#isLocked;
    if (!baseline || this.#isLocked) return;
    const { base } = baseline;
    // A draft that was submitted as it is has nothing to add to a page that begins from those answers.
    const draft = this.#store.open((each) => goesOnFrom(each.submitted ? { ...each, next: undefined } : each, base));
    if (!draft) return this.#tellOfOutdated(base);
    try {
      baseline.restore(draft, this.model.typedEarly);
      if (isBase(draft.next))
        this.#submitted = { text: draft.submitted ? JSON.stringify(baseline.snapshot()) : '', next: draft.next };
      this.#tell('draftRestored');
    } catch {
      // The draft has more rows than the form now allows, so the form stays as it is.
    }
  }

  /** Someone else has changed the record since a draft of it was begun. The person hears of that once. */
  #tellOfOutdated(base: Base): void {
    const outdated = this.#store.open((draft) => !draft.submitted && hasSameId(draft.base, base));
    if (!outdated) return;
    this.#store.remove(outdated.base);
    this.#tell('draftOutdated');
  }

  #tell(news: News): void {
    this.#news = news;
    this.model.redraw(this.model.root);
  }

  /** A page that the server sent back does not show what it began from. The draft that has the same answers does. */
  #baseOfReturned(answers: State['answers']): Base | undefined {
    const returned = new Map(answers);
    const agrees = ([path, texts]: State['answers'][number]): boolean =>
      !returned.get(path)?.length || String(returned.get(path)) === String(texts);
    return this.#store.open((draft) => draft.answers.every(agrees))?.base;
  }
}
