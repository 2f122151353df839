import { closest, type Field, isActive, isRow, rowName } from '../fields/field.js';
import type { Model } from '../model/model.js';
import { answerInWords } from '../model/words.js';
import { invoke } from './dom.js';
import type { MountedForm } from './mounted-form.js';

const PAUSE_MS = 600;
/** One answer can change a result in every row. Totals come last, so the last few are said. */
const MOST_SAID = 3;

/** A result with an `aria-live` of its own speaks for itself, or is meant to be silent. */
function isOursToSay(field: Field): boolean {
  return field.type.shape === 'result' && field.props.attributes['aria-live'] === undefined;
}

function inWords(field: Field, { form }: Model): string {
  const row = closest(field, isRow);
  return [row && `${rowName(row)},`, field.props.label, answerInWords(field, form)].filter(Boolean).join(' ');
}

/**
 * Says the results that have changed, with their labels, when the person pauses. As live regions of their own they
 * would speak for each key and whenever they appear, and of two with the same text only one would be heard.
 */
export function speakResults(mounted: MountedForm): void {
  const { model, lifetime, form } = mounted;
  if (![...model.form.plan.types.values()].some(({ shape }) => shape === 'result')) return;
  const textOfResult = (field: Field): string => answerInWords(field, model.form);
  /** What the person last knew each result to be. One that has only just appeared is no news. */
  const known = new WeakMap(
    model
      .fields()
      .filter(isOursToSay)
      .map((field) => [field, textOfResult(field)]),
  );
  let cancel: (() => void) | undefined;

  function speak(): void {
    const news = model.fields().filter((field) => isOursToSay(field) && known.get(field) !== textOfResult(field));
    for (const field of news) known.set(field, textOfResult(field));
    const inView = news.filter((field) => textOfResult(field) && isActive(field) && !model.isConcealed(field));
    // While the person is elsewhere on the page, a change is not of their making.
    if (!inView.length || !invoke<boolean>(form, 'matches', ':focus-within')) return;
    mounted.announce(
      inView
        .slice(-MOST_SAID)
        .map((field) => inWords(field, model))
        .join('. '),
    );
  }

  mounted.afterPaint(({ answered }) => {
    const results = [...answered].filter(isOursToSay);
    for (const field of results) if (!known.has(field)) known.set(field, textOfResult(field));
    if (!results.length) return;
    cancel?.();
    cancel = lifetime.later(speak, PAUSE_MS);
  });
}
