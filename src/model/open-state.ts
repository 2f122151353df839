// A state that was stored may be damaged, or from another schema or release. What still fits is kept.
import { type Field, takesAnswer } from '../fields/field.js';
import { type Data, dataOf, groupEntries, isData, isList, isText, listOf, own } from '../tree/data.js';
import { reasonOf } from '../tree/error.js';
import { RESERVED_NAME } from '../tree/paths.js';
import type { Model } from './model.js';
import { toRaw } from './raw.js';
import { chosenSlots, DISABLED, restoreAnswers, type SlotChoice, STATE_VERSION, type State } from './state.js';
import { COUNT_PREFIX, countStoredRows } from './stored-rows.js';
import { carryAnswersOver, TYPED_LOCALE } from './typed-locale.js';

type Answers = State['answers'];

/** What a state is opened for. */
export type Purpose =
  /** Someone goes on with it. It has no say over disabled fields. */
  | 'resume'
  /** A server draws it, at any time after it was made. */
  | 'show'
  /** It is shown as it was sent, as in the reply to a post, so a choice that is not on offer gets no warning. */
  | 'reply';

export function isAnswer(entry: unknown): entry is Answers[number] {
  return isList(entry) && isText(entry[0]) && isList(entry[1]) && entry[1].every(isText);
}

/** A browser would move a slider to the nearest value that it has. */
function isOffSlider(field: Field, [text]: readonly string[]): boolean {
  const { type, node, ruleSet } = field;
  if (!type.fallback || !type.scale || node.dynamic) return false;
  return ruleSet.some((rule) => {
    const setting = node.rules[rule.name] ?? rule.standard;
    return setting !== undefined && rule.check?.(Number(text), setting, field);
  });
}

/** Whether the field's control can hold all of an answer, and mean the same by it. */
export function canHold(field: Field, texts: readonly string[]): boolean {
  const { type } = field;
  const given = new Set(texts.filter(Boolean));
  if (!given.size) return true;
  const raw = !type.isSecret && toRaw(field, texts);
  if (!raw || isOffSlider(field, texts)) return false;
  if (type.shape === 'files') return raw.every((text) => isText(text) && given.has(text));
  return type.shape === 'tick' || raw.length >= given.size;
}

/** One state on its way into a model. */
class Opening {
  /** The fields whose answers are asked for again. The root stands for those that have no field any more. */
  readonly #unfit = new Set<Field>();

  constructor(
    readonly model: Model,
    readonly purpose: Purpose,
  ) {}

  open(given: unknown): void {
    const { model, purpose } = this;
    const { version = STATE_VERSION, answers, slots } = dataOf(given);
    const saved = dataOf(slots);
    const entries = [...listOf(answers), ...listOf(purpose === 'resume' ? [] : own(saved, DISABLED))];
    const sound = entries.filter(isAnswer);
    if (version !== STATE_VERSION) {
      const problem = `A state is not of version ${STATE_VERSION}, so only what this release can read of it was kept.`;
      model.form.warn('newer-state', '', `${problem} Update Formique.`);
    }
    const lacksAnswers = !isList(answers) || sound.length < entries.length;
    if (lacksAnswers || !isData(slots)) this.#warnOfDamage();
    // Storage gives `null` where nothing was saved, and then nothing is lost.
    if (lacksAnswers && given) this.#unfit.add(model.root);

    this.#restoreRows(sound);
    const fitting = this.#fit(sound, entries);
    restoreAnswers(model, fitting);
    const paths = new Set(fitting.map(([path]) => path));
    const fields = model.fields().filter((field) => takesAnswer(field) && paths.has(field.path));
    if (purpose !== 'reply') for (const field of fields) model.unlisted.keepStored(field);
    const typedIn = own(saved, TYPED_LOCALE);
    // The transient slots hold words, such as a notice and the labels of options.
    const isOtherLanguage = typedIn !== undefined && typedIn !== model.form.locale;
    this.#restoreSlots(saved, purpose === 'resume' || isOtherLanguage ? 'lasting' : 'all');
    carryAnswersOver(model, [...paths], typedIn);
    for (const field of this.#unfit) model.lost.add(field);
  }

  #warnOfDamage(): void {
    const remedy = 'Store the whole of it with JSON.stringify, and read it with JSON.parse.';
    this.model.form.warn('bad-state', '', `A state is damaged, so only a part of it was kept, if any. ${remedy}`);
  }

  #warnOfMisfit(place: string, what: string): void {
    const problem = `A state has ${what.slice(0, 200)}, which the form cannot take.`;
    const remedy = 'If the schema has changed, change the stored states with it.';
    this.model.form.warn('restore-failed', place, `${problem} ${remedy}`);
  }

  /** The rows come first, since their fields decide which answers are wanted. */
  #restoreRows(answers: Answers): void {
    const { model } = this;
    const stated = new Map(answers);
    const counts = countStoredRows(model.form, stated);
    for (const [name, count] of counts) if (String(stated.get(name)) !== String(count)) this.#warnOfMisfit('', name);
    const aboutRows = answers.filter(([path]) => path.startsWith(RESERVED_NAME) && !path.startsWith(COUNT_PREFIX));
    try {
      restoreAnswers(model, [...aboutRows, ...counts]);
    } catch (error) {
      this.#warnOfMisfit('', `rows (${reasonOf(error)})`);
    }
  }

  /** An answer that does not fit leaves its field blank, since a default would pass for the person's own. */
  #fit(sound: Answers, entries: readonly unknown[]): Answers {
    const { model } = this;
    const byPath = groupEntries(sound);
    const damaged = new Set(entries.flatMap((entry) => (isAnswer(entry) ? [] : listOf(entry).slice(0, 1))));
    const fitting: Answers = [];
    const questions = model.fields().filter(takesAnswer);
    for (const [path, fields] of groupEntries(questions.map((field) => [field.path, field]))) {
      const given = byPath.get(path);
      byPath.delete(path);
      if (!given && !damaged.has(path)) continue;
      // Fields that share a path take its answers in turn.
      fields.forEach((field, turn) => fitting.push([path, this.#textsFor(field, given?.[turn] ?? given?.at(-1))]));
    }
    for (const [path, given] of byPath) {
      if (path.startsWith(RESERVED_NAME) || !given.flat().some(Boolean)) continue;
      this.#unfit.add(model.root);
      this.#warnOfMisfit('', `an answer for "${path}"`);
    }
    return fitting;
  }

  #textsFor(field: Field, texts: string[] | undefined): string[] {
    const { place, rules } = field.node;
    if (rules.disabled && this.purpose === 'resume') return field.raw.filter(isText);
    if (texts && canHold(field, texts)) return texts;
    if (!rules.disabled) this.#unfit.add(field);
    this.#warnOfMisfit(place, `an answer for "${place}"`);
    return [];
  }

  #restoreSlots(saved: Data, choice: SlotChoice): void {
    const { model } = this;
    for (const [key, slot] of chosenSlots(model, choice)) {
      const value = own(saved, key);
      if (value === undefined || key === TYPED_LOCALE) continue;
      try {
        slot.restore(value);
      } catch {
        this.#warnOfDamage();
      }
      if (!isText(value) || slot.isTransient || this.purpose === 'reply') continue;
      // A name that does not come back, such as that of a step, is one that the form no longer has.
      model.settle();
      if (slot.save() !== value) this.#warnOfMisfit(key, `the ${key} "${value}"`);
    }
  }
}

/**
 * Puts anything that was stored as a state over the model's answers, and never throws. The developer is warned of what
 * does not fit, and the person is asked for it again. Fields that it does not mention keep their answers.
 */
export function openState(model: Model, given: unknown, purpose: Purpose = 'resume'): void {
  new Opening(model, purpose).open(given);
}
