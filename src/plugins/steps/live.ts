import { isSubmit, parseIntent } from '../../markup/round-trip.js';
import { first } from '../../runtime/dom.js';
import type { Checker, Live } from '../../runtime/live.js';
import { isPromise } from '../../tree/data.js';
import { walk } from '../../tree/node.js';
import { progressOf } from './markup.js';
import type { Pager } from './pager.js';

/** Turns the pages of a mounted form. */
export class LiveSteps {
  #drawn = '';
  #reviewedVersion = -1;
  #current: Pager['current'];
  #isChecking = false;

  constructor(
    readonly pager: Pager,
    readonly live: Live,
    readonly checker: Checker,
  ) {
    this.#current = pager.current;
    live.listen(live.form, 'click', ({ target }) => {
      if (parseIntent((target as Element).closest?.('button')?.value)?.[0] !== 'back') return;
      // Errors on the page that is left would lead straight back to it.
      for (const field of pager.model.errors.keys()) pager.model.setError(field, undefined);
      this.#turn(-1);
    });
    this.update();
  }

  /** Draws again what depends on the current step, if that or the list of steps has changed. */
  update(): void {
    const { pager, live } = this;
    const { current, shown, model } = pager;
    if (current?.node.config?.review && live.model.version !== this.#reviewedVersion) model.touch(current);
    this.#reviewedVersion = model.version;
    const title = current ? `${progressOf(pager)}: ${current.props.label} – ` : '';
    const state = `${title}${current?.id}`;
    if (state === this.#drawn) return;
    this.#drawn = state;
    walk(model.root, (field) => {
      if (isSubmit(field) || field.parent === model.root) model.touch(field);
    });
    live.setTitlePart(1, title);
    if (current === this.#current || !current) return;
    this.#current = current;
    live.flush();
    live.emit('step', () => ({ name: current.node.name, index: shown.indexOf(current), count: shown.length }));
  }

  /** Before the last step, submitting means Continue. */
  advance(): boolean {
    const { pager } = this;
    if (pager.isLast) return false;
    if (this.#isChecking) return true;
    const from = pager.current;
    const proceed = (isValid: boolean): void => {
      this.#isChecking = false;
      if (isValid && pager.current === from) this.#turn(1);
    };
    this.#isChecking = true;
    const verdict = !!pager.model.definition.root.attributes.novalidate || this.checker.checkAll(true);
    if (isPromise(verdict)) void verdict.then(proceed);
    else proceed(verdict);
    return true;
  }

  #turn(by: number): void {
    this.pager.turn(by);
    this.update();
    this.live.flush();
    const root = this.pager.current && this.live.painter.roots.get(this.pager.current);
    if (root) first(root, 'h2')?.focus();
  }
}
