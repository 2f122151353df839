// A record may hold an answer that its options have since lost. No control could hold it, so saving would drop it.
import { findOption } from '../fields/choices.js';
import { closest, type Field } from '../fields/field.js';
import { isChoice } from '../fields/field-type.js';
import { isText, listOf, sameItems } from '../tree/data.js';
import type { Option, Raw } from '../tree/node.js';
import type { Model } from './model.js';
import type { StateSlot } from './model-plugin.js';
import type { Source } from './source.js';

/** A post may hold any number of answers, and the page that comes back must not grow with them. */
const MOST_SHOWN = 20;
const LONGEST_LABEL = 100;

/** An option that is disabled and that the schema chooses is the schema's own doing, and stays as it is. */
function isListed({ props, declared }: Field, text: string): boolean {
  const option = findOption(props.options, text);
  return !!option && (!option.disabled || declared.includes(text));
}

/** Computed options are not worked out while their field is hidden. */
function awaitsOptions(field: Field): boolean {
  const { node, props } = field;
  if (!node.dynamic?.options) return false;
  const isUnasked = props.options === node.options;
  return isUnasked || !!props.pending || !!closest(field, (outer) => outer.props.hidden);
}

/** The loaded answers that no list of options has offered. They stay on show, so that the person can change them. */
export class UnlistedAnswers {
  readonly #texts = new Map<Field, ReadonlySet<string>>();
  /** The fields whose answers came from the application, which has yet to hear of it. */
  readonly #unreported = new Set<Field>();

  constructor(readonly model: Model) {}

  /** Takes note of an answer that is about to be loaded. */
  note(field: Field, raw: Raw, { origin, inTurn }: Source): void {
    if (!isChoice(field.type)) return;
    const isFromApplication = origin === 'values' && !inTurn;
    // An answer that is only handed back, while a new list loads, is still the person's.
    if (isFromApplication && field.isGiven && sameItems(raw, field.raw)) return;
    this.forget(field);
    // In a post or its state, an answer outside a computed list is one that the person's own change has made void.
    const isPosted = !isFromApplication && origin !== 'page' && !this.model.isLive;
    if (isPosted && field.node.dynamic?.options) return;
    this.#keep(field, raw);
    if (isFromApplication && this.#texts.has(field)) this.#unreported.add(field);
  }

  /** A stored answer was on offer when it was given, so it does not go without a word when its option has. */
  keepStored(field: Field): void {
    if (!isChoice(field.type)) return;
    this.#keep(field, field.raw);
    if (this.#texts.has(field)) this.#unreported.add(field);
  }

  forget(field: Field): void {
    this.#unreported.delete(field);
    if (this.#texts.delete(field)) this.#redraw(field);
  }

  has(field: Field, text: unknown): boolean {
    return isText(text) && !!this.#texts.get(field)?.has(text);
  }

  /** Compares the answers with the present options. One that has been on offer is an ordinary answer from then on. */
  review(): void {
    for (const [field, texts] of this.#texts) {
      if (!field.node.dynamic?.options || awaitsOptions(field)) continue;
      const unlisted = [...texts].filter((text) => !isListed(field, text));
      if (unlisted.length) this.#texts.set(field, new Set(unlisted));
      else this.forget(field);
    }
    for (const field of this.#unreported) this.#report(field);
  }

  /** The options to draw: the field's own, then its unlisted answers. A person can untick each of those. */
  optionsOf(field: Field): readonly Option[] {
    const { options = [] } = field.props;
    const texts = this.#texts.get(field);
    if (!texts) return options;
    const extras = [...texts].filter((text) => !findOption(options, text)).slice(0, MOST_SHOWN);
    const marked = (option: Option): Option => {
      const label = this.model.form.say('unlisted', { option: option.label }, field.props);
      return { ...option, label, disabled: false };
    };
    const isRetired = ({ text, disabled }: Option): boolean => !!disabled && texts.has(text);
    return [
      ...options.map((option) => (isRetired(option) ? marked(option) : option)),
      ...extras.map((text) => marked({ value: text, text, label: text.slice(0, LONGEST_LABEL) })),
    ];
  }

  /** A state's answers alone do not say that one outside a computed list is to stay. */
  slot(): StateSlot {
    return {
      isTransient: true,
      save: () => {
        const fields = [...this.#texts.keys()].filter((field) => field.node.dynamic?.options && this.#chosen(field));
        return fields.length ? fields.map(({ path }) => path) : undefined;
      },
      restore: (saved) => {
        const paths = new Set(listOf(saved));
        for (const field of this.model.fields()) if (paths.has(field.path)) this.#keep(field, field.raw);
      },
    };
  }

  #keep(field: Field, raw: Raw): void {
    // The same load may be about to change a computed list.
    const texts = raw.filter(isText).filter((text) => field.node.dynamic?.options || !isListed(field, text));
    if (!texts.length) return;
    this.#texts.set(field, new Set(texts));
    this.#redraw(field);
  }

  /** A list that is on its way draws the field when it arrives. Until then, the options that a server drew stay. */
  #redraw(field: Field): void {
    if (!awaitsOptions(field)) this.model.redraw(field);
  }

  /** The first unlisted answer that the field still holds. */
  #chosen(field: Field): string | undefined {
    return field.raw.filter(isText).find((text) => this.has(field, text));
  }

  #report(field: Field): void {
    const { form, evaluator } = this.model;
    // A list may be worked out again when another has arrived.
    if (field.node.dynamic?.options && (awaitsOptions(field) || evaluator?.pending())) return;
    this.#unreported.delete(field);
    const text = this.#chosen(field);
    if (!text) return;
    const { place } = field.node;
    const problem = `Field "${place}" has the value "${text}", which is not on offer, so the person has to change it.`;
    form.warn('unlisted-value', place, `${problem} Add it to the options, or take it out of the values.`);
  }
}
