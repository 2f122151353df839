// The history has one entry for each step that the form's own Back leads through, so the two ways back agree.
import { isShadowRoot } from '../../runtime/container.js';
import { attribute, first, invoke } from '../../runtime/dom.js';
import type { Turn } from '../../runtime/history.js';
import type { MountedForm } from '../../runtime/mounted-form.js';
import { sameItems } from '../../tree/data.js';
import type { Entries, Move } from './entries.js';
import type { Pager } from './pager.js';

/** Tells a form from the others on its page. It is the same after a reload and for the next mount. */
function nameOf({ rootNode, view, model }: MountedForm, { all: [firstStep] }: Pager): string {
  // Only an id that is in the page is kept unique there, and a form has none unless it was given one.
  const named = model.root.node.attributes.id ? model.root : firstStep;
  const host = isShadowRoot(rootNode) && attribute(rootNode.host, 'id');
  return `${host || ''} ${view.ids.of(named ?? model.root)}`;
}

/**
 * Keeps a form and the browser's history in step.
 *
 * When a form starts, is reset or has been sent, the history is left as it is. A request to go back would call off a
 * navigation that the application has begun, and an entry that nobody asked for would take away Forward.
 */
export class StepHistory {
  readonly #form: string;
  /** The path at the last paint. There is none just after a reset. */
  #painted: readonly string[] | undefined;
  /** The person has not touched the form since it started, so it may lack the entries of its earlier steps. */
  #isUntouched = true;
  #isFollowing = false;
  /** Forward has led to a step that the form opens only if a slow check passes. */
  #awaitsVerdict = false;

  constructor(
    readonly pager: Pager,
    readonly mounted: MountedForm,
    readonly entries: Entries,
    readonly goBack: (count: number) => void,
  ) {
    this.#form = nameOf(mounted, pager);
    this.#painted = this.#path;
    pager.onReset = () => {
      this.#painted = undefined;
      this.#isUntouched = true;
    };
    mounted.lifetime.onEnd(() => {
      pager.onReset = undefined;
    });
    entries.listen(mounted.lifetime, (move) => this.#follow(move));
    for (const type of ['pointerdown', 'keydown', 'input']) mounted.on(type, () => this.#addMissing());
  }

  /** The keys of the steps that need an entry. The first step has the page's own. */
  get #path(): string[] {
    const { pager, mounted } = this;
    if (!pager.current || mounted.view.successMessage) return [];
    return [...pager.behind, pager.current].slice(1).map((step) => pager.keyOf(step));
  }

  painted(): void {
    const before = this.#painted;
    this.#painted = this.#path;
    if (!before || this.#isFollowing || this.mounted.view.successMessage) return;
    const wasRefused = this.#awaitsVerdict && this.pager.model.errors.size > 0;
    if (wasRefused || !sameItems(before, this.#painted)) this.#record();
  }

  #ownSteps(turns: readonly Turn[]): string[] {
    return turns.filter(({ form }) => form === this.#form).map(({ step }) => step);
  }

  #addMissing(): void {
    if (!this.#isUntouched) return;
    this.#isUntouched = false;
    const path = this.#path;
    if (this.#ownSteps(this.entries.turns).every((step, index) => step === path[index])) this.#record();
  }

  /** Makes the entries say what the form shows. Those of other forms stay. */
  #record(): void {
    const form = this.#form;
    const path = this.#path;
    const kept: Turn[] = [];
    let matched = 0;
    for (const turn of this.entries.turns) {
      if (turn.form === form && turn.step !== path[matched]) continue;
      if (turn.form === form) matched++;
      kept.push(turn);
    }
    this.#awaitsVerdict = false;
    this.entries.moveTo([...kept, ...path.slice(matched).map((step) => ({ form, step }))]);
  }

  #follow({ from, to, isRewind }: Move): void {
    const { mounted } = this;
    const left = this.#ownSteps(from);
    const reached = this.#ownSteps(to);
    if (left.length === reached.length && !isRewind) return;
    if (isRewind) {
      this.#record();
    } else if (reached.length < left.length && !this.#path.length) {
      this.#passOver({ from, to, isRewind });
    } else {
      this.#isFollowing = true;
      try {
        if (reached.length < left.length) this.goBack(left.length - reached.length);
        this.#goForward(reached.slice(left.length));
      } finally {
        this.#isFollowing = false;
      }
      this.#awaitsVerdict = reached.length > left.length && !!first(mounted.form, '[data-busy]');
      if (!this.#awaitsVerdict && !mounted.lifetime.hasEnded) this.#record();
    }
    // A browser without the Navigation API scrolls to where the entry was left, after this event.
    mounted.lifetime.later(() => first(mounted.form, ':focus')?.scrollIntoView?.({ block: 'nearest' }));
  }

  /** The form has no step to go back to, so Back goes on past the entries that are left of it. */
  #passOver({ from, to }: Move): void {
    const isOthers = ({ form }: Turn): boolean => form !== this.#form;
    if (from.slice(to.length).some(isOthers)) return;
    const leftOver = to.length - 1 - to.findLastIndex(isOthers);
    this.entries.window.history.go(-leftOver - 1);
  }

  /** Forward does what the person did to get there, so it checks what Continue checks. It never sends the form. */
  #goForward(keys: readonly string[]): void {
    const { pager, mounted } = this;
    for (const key of mounted.view.successMessage ? [] : keys) {
      const { current } = pager;
      const step = pager.byKey(key);
      if (current?.node.config?.review && step && pager.behind.includes(step)) {
        pager.change(step);
        pager.onTurn?.();
      } else if (!pager.isLast) {
        invoke(mounted.form, 'requestSubmit');
      }
      if (pager.current === current) return;
    }
  }
}
