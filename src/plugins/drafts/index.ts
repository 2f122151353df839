import type { Model, State } from '../../model/model.js';
import { DRAFT_PHRASES } from '../../model/plugin-phrases.js';
import type { Hooks, Plugin } from '../../plugin.js';
import { first, invoke } from '../../runtime/dom.js';
import type { Live } from '../../runtime/live.js';
import { isData, isScalar } from '../../tree/data.js';
import { h } from '../../tree/element.js';
import { reasonOf } from '../../tree/error.js';
import type { PersistOptions } from '../../types/settings.js';
import { applyDraft, baseOf, snapshot } from './snapshot.js';
import { type Base, isSameRecord, Store } from './store.js';

/** A form with more answers than this is saved when typing pauses, so that a keystroke stays cheap. */
const INSTANT_ANSWERS = 200;
const PAUSE_MS = 500;

/** Keeps one mounted form's draft. */
class Keeper {
  isRestored = false;
  #live: Live | undefined;
  #base: Base | undefined;
  #initial: State | undefined;
  #lastSaved = '';
  #size = 0;
  #hasNews = false;
  #cancelSave: (() => void) | undefined;

  constructor(
    readonly model: Model,
    readonly store: Store,
    readonly values: unknown,
  ) {}

  /** Runs while the model holds its initial values, before anything that was typed into served markup. */
  noteInitial(): void {
    if (this.#initial) return;
    this.#base = baseOf(this.model, this.values);
    this.#initial = snapshot(this.model);
  }

  start(live: Live): void {
    const window = live.document.defaultView;
    if (window) this.store.window = window;
    this.#size = this.#initial!.answers.length;
    if (live.view.isReturned) this.#resumeAfterPost();
    else this.#restore();
    live.flush();
    this.#live = live;
    this.#lastSaved = JSON.stringify(snapshot(this.model));

    live.listen(window, 'pagehide', () => this.save());
    live.listen(live.document, 'visibilitychange', () => this.save());
    live.listen(live.form, 'click', ({ target }) => {
      if (!(target as Element).matches?.('[data-key=draft] button')) return;
      invoke(live.form, 'reset');
      live.focus(this.model.root);
    });
    // Said once, between two fields, and not over anything else that is being said.
    let wasSaid = false;
    live.listen(live.form, 'focusout', () => {
      if (wasSaid || !this.#hasNews || first(live.form, '[data-key=status] *')) return;
      wasSaid = true;
      live.announce(this.model.definition.say('draftSaved'));
    });
    live.onDestroy(() => {
      this.save();
      this.#live = undefined;
    });
  }

  changed(): void {
    this.#cancelSave?.();
    if (this.#size <= INSTANT_ANSWERS) this.save();
    else this.#cancelSave = this.#live?.later(() => this.save(), PAUSE_MS);
  }

  save(): void {
    if (!this.#live || !this.#base) return;
    const state = snapshot(this.model);
    const text = JSON.stringify(state);
    this.#size = state.answers.length;
    if (text === this.#lastSaved) return;
    this.#lastSaved = text;
    const isUntouched = !this.#live.view.isReturned && text === JSON.stringify(this.#initial);
    this.#hasNews = this.store.put(this.#base, isUntouched ? undefined : state) && !isUntouched;
  }

  /** What shows now counts as saved, so no later save brings the draft back. */
  discard(): void {
    this.#cancelSave?.();
    this.#lastSaved = JSON.stringify(snapshot(this.model));
    this.#hasNews = false;
    if (this.#base) this.store.put(this.#base);
    if (this.isRestored) this.model.touch(this.model.root);
    this.isRestored = false;
  }

  #restore(): void {
    const draft = this.store.read().find(({ base }) => isSameRecord(base, this.#base!));
    if (!draft) return;
    const initial = new Set(this.#initial!.answers.map((answer) => JSON.stringify(answer)));
    const typed = new Set(
      snapshot(this.model).answers.flatMap((answer) => (initial.has(JSON.stringify(answer)) ? [] : answer[0])),
    );
    try {
      applyDraft(this.model, { ...draft, answers: draft.answers.filter(([path]) => !typed.has(path)) });
      this.isRestored = true;
      this.model.touch(this.model.root);
    } catch {
      // It has more rows than the form now allows.
    }
  }

  /** A page that the server sent back does not show what it began from. The draft with the same answers knows. */
  #resumeAfterPost(): void {
    const returned = new Map(this.#initial!.answers);
    const isSame = ([path, texts]: State['answers'][number]): boolean =>
      !returned.get(path)?.length || String(returned.get(path)) === String(texts);
    this.#base = this.store.read().find(({ answers }) => answers.every(isSame))?.base;
  }
}

function attach(model: Model, store: Store, values: unknown): Hooks {
  const keeper = new Keeper(model, store, values);
  return {
    mounting: () => keeper.noteInitial(),
    mounted: (live) => keeper.start(live),
    flushed: () => keeper.changed(),
    sent: () => keeper.discard(),
    reset: () => keeper.discard(),
    clearDraft() {
      keeper.discard();
      store.write([]);
    },
    decorate(element, field) {
      if (field.parent || !keeper.isRestored) return;
      const { say } = model.definition;
      const discard = h('button', { type: 'button', class: 'form-btn' }, [say('draftDiscard')], 'button');
      element.children.splice(
        1,
        0,
        h('p', { class: 'form-notice', 'data-key': 'draft' }, [`${say('draftRestored')} `, discard]),
      );
    },
  };
}

/** Keeps unfinished answers across reloads, for forms with `settings.persist`. */
export function drafts(): Plugin {
  return {
    name: 'drafts',
    messages: DRAFT_PHRASES,
    setup({ root, settings: { persist, values }, warn }) {
      if (!persist) return undefined;
      const options: PersistOptions = isData(persist) ? persist : {};
      const key = options.key || root.attributes.id;
      if (!key || !isScalar(key))
        return void warn(
          'no-draft-key',
          '',
          'No draft is kept, since the form has no key. Set persist.key or params.id.',
        );
      const onTrouble = (error: unknown): void =>
        warn('storage-failed', '', `The draft could not be stored: ${reasonOf(error)}`);
      return (model) => attach(model, new Store(`formique:${key}`, options, onTrouble), values);
    },
  };
}
