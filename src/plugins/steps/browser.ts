import type { Field } from '../../fields/field.js';
import { fieldsByPath } from '../../model/errors.js';
import type { BrowserHooks } from '../../runtime/browser-plugin.js';
import { closestTo, first } from '../../runtime/dom.js';
import type { MountedForm, Painted } from '../../runtime/mounted-form.js';
import { dataOf, isText } from '../../tree/data.js';
import { parseIntent } from '../../tree/intent.js';
import { walk } from '../../tree/node.js';
import { entriesOf } from './entries.js';
import { StepHistory } from './history.js';
import { progressOf } from './markup.js';
import type { Pager } from './pager.js';

/** Keeps the page of a mounted form in step with its pager. */
export class LiveSteps implements BrowserHooks {
  /** The step, and its words for the title, that the DOM shows. */
  #drawn: { readonly step: Field | undefined; readonly title: string } | undefined;
  /** The step that the application last heard of. */
  #reported: Field | undefined;
  #reviewedVersion = -1;
  #history: StepHistory | undefined;

  constructor(
    readonly pager: Pager,
    readonly mounted: MountedForm,
  ) {
    this.#reported = pager.current;
    pager.onTurn = () => this.#focusHeading();
    mounted.lifetime.onEnd(() => {
      pager.onTurn = undefined;
    });
    mounted.on('click', (event) => {
      if (parseIntent(closestTo<HTMLButtonElement>(event, 'button')?.value)?.action === 'back') this.#goBack();
    });
    // The form itself follows the link, as it does those of the summary.
    mounted.on('click', (event) => {
      const path = closestTo(event, 'a[data-key=change]')?.dataset.path;
      const field = path && fieldsByPath(pager.model).get(path);
      if (field) pager.change(pager.pageOf(field));
    });
  }

  started(): void {
    const { pager, mounted } = this;
    const window = mounted.document.defaultView;
    if (window && dataOf(pager.model.form.settings).history)
      this.#history = new StepHistory(pager, mounted, entriesOf(window), (count) => this.#goBack(count));
    this.#update();
  }

  painted({ redrawn }: Painted): void {
    // The new entry comes first, so that it gets the new title, and a listener of `step` finds it.
    this.#history?.painted();
    // Options that arrive give an answer its words, and are no change to the answers.
    if ([...redrawn].some(({ node }) => node.dynamic?.options)) this.#reviewedVersion = -1;
    this.#update();
  }

  #goBack(count = 1): void {
    const { model, foreignErrors } = this.mounted;
    // Someone who goes back has not finished this page. What a server said about it still holds.
    for (const place of model.errors.keys()) {
      if (!foreignErrors.has(place) && (isText(place) || !model.isConcealed(place))) model.setError(place, undefined);
    }
    this.pager.back(count);
  }

  #focusHeading(): void {
    const { pager, mounted } = this;
    mounted.flush();
    const root = pager.current && mounted.painter.rootOf(pager.current);
    const heading = root && first(root, 'h2');
    heading?.focus();
    // The button that had focus has gone, and in Chromium Orca then follows the focus without a word.
    mounted.announce(heading?.textContent ?? '');
  }

  /** Draws again what depends on the current step, if that or the list of steps has changed. */
  #update(): void {
    const { pager, mounted } = this;
    const { current, model } = pager;
    if (current?.node.config?.review && model.version !== this.#reviewedVersion) model.redraw(current);
    this.#reviewedVersion = model.version;
    const title = current && !mounted.view.successMessage ? `${progressOf(pager)}: ${current.props.label} – ` : '';
    if (this.#drawn?.title === title && this.#drawn.step === current) return;
    this.#drawn = { step: current, title };
    walk(model.root, (field) => {
      if (field.type.submits || field.parent === model.root) model.redraw(field);
    });
    mounted.setTitlePart('progress', title);
    if (current && current !== this.#reported) this.#report(current);
  }

  /** A listener finds the new step in the DOM. */
  #report(step: Field): void {
    const { pager, mounted } = this;
    const detail = { name: step.node.name, index: pager.position, count: pager.shown.length };
    this.#reported = step;
    mounted.flush();
    mounted.emit('step', () => detail);
  }
}
