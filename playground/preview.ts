// The live form. An edit of the schema changes it in place, so the answers stay.
import { changedSince, pathsThatFit } from '../src/cli/preview-answers.js';
import { withSubmit } from '../src/formats/detect.js';
import Formique, { type State } from '../src/index.js';
import { type Data, dataOf, listOf } from '../src/tree/data.js';
import type { Warning } from '../src/tree/error.js';
import type { Params } from '../src/types/schema.js';
import type { Settings } from '../src/types/settings.js';
import { FUNCTIONS_OF_OLD_LINKS, type Reading, settingsOf } from './reading.js';

interface Listeners {
  onAnswer(): void;
  /** Hears of the faults that show only with certain answers, too. */
  onWarning(warning: Warning): void;
}

const NOT_SENT = 'The answers are valid. The playground sends them nowhere';

/** A form's name or id would hide a member of the document or the window. */
const paramsOf = ({ definition }: Reading): Params => ({ ...definition.params, name: undefined, id: undefined });

const sourceOf = ({ format, given }: Reading): string => format + JSON.stringify(given);
const pathOf = (answer: unknown): unknown => listOf(answer)[0];

interface Shown {
  readonly form: Formique;
  readonly reading: Reading;
  /** The state of the same form before anyone has answered. */
  readonly initial: State;
}

export class Preview {
  #shown: Shown | undefined;
  /** The answers that have no field at the moment. They wait for it, since a name may be half typed. */
  #waiting: readonly unknown[] = [];
  /** The form says that it is valid, or has given way to its thank-you. */
  #wasSubmitted = false;

  constructor(
    readonly container: HTMLElement,
    readonly listeners: Listeners,
  ) {}

  get values(): unknown {
    return this.#shown?.form.getValues() ?? {};
  }

  /** What a person has answered, as a state. It holds no password and no file. */
  get answers(): Data {
    const state = this.#shown && changedSince(this.#shown.initial, this.#shown.form.getState());
    return { ...state, answers: [...(state?.answers ?? []), ...this.#waiting] };
  }

  /** Takes the form away. The next one starts with these answers. */
  clear(state?: unknown): void {
    this.#shown?.form.destroy();
    this.#shown = undefined;
    this.#waiting = listOf(dataOf(state).answers);
    this.#wasSubmitted = false;
  }

  /** Forgets the answers, the errors and the step. */
  restart(): void {
    const reading = this.#shown?.reading;
    this.clear();
    if (reading) this.show(reading);
  }

  show(reading: Reading): void {
    if (this.#shown && sourceOf(reading) === sourceOf(this.#shown.reading)) return;
    const { answers } = this;
    if (this.#wasSubmitted) this.clear(answers);
    const twin = this.#create(reading);
    const initial = twin.getState();
    const fitting = pathsThatFit(answers, twin);
    const returning = this.#waiting.filter((answer) => fitting.has(pathOf(answer)));
    this.#waiting = listOf(answers.answers).filter((answer) => !fitting.has(pathOf(answer)));

    const form = this.#shown ? this.#update(this.#shown, reading) : this.#start(reading);
    this.#shown = { form, reading, initial };
    if (!returning.length) return;
    const state = form.getState();
    const returningPaths = new Set(returning.map(pathOf));
    form.setState({
      ...state,
      answers: [...state.answers.filter(([path]) => !returningPaths.has(path)), ...returning],
    });
  }

  #create(reading: Reading): Formique {
    return new Formique(paramsOf(reading), withSubmit(reading.definition.schema), this.#settingsOf(reading));
  }

  #start(reading: Reading): Formique {
    const form = this.#create(reading);
    form.mount(this.container);
    for (const type of ['change', 'invalid', 'step'] as const) form.on(type, this.listeners.onAnswer);
    return form;
  }

  #update({ form, reading: earlier }: Shown, reading: Reading): Formique {
    // An update keeps the params that it is not told of.
    const removed = Object.fromEntries(Object.keys(paramsOf(earlier)).map((name) => [name, undefined]));
    const schema = withSubmit(reading.definition.schema);
    form.update({ params: { ...removed, ...paramsOf(reading) }, schema, settings: this.#settingsOf(reading) });
    return form;
  }

  /** The settings that would send, store or leave the page are not taken. */
  #settingsOf(reading: Reading): Settings {
    const { values, marker, validateOn, messages, locale, readonly, theme, successMessage, allow } =
      settingsOf(reading);
    return {
      ...{ values, marker, validateOn, locale, readonly, theme, successMessage, allow },
      messages: { ...messages, sent: NOT_SENT },
      functions: FUNCTIONS_OF_OLD_LINKS,
      idPrefix: 'form',
      onWarning: this.listeners.onWarning,
      onSubmit: () => void (this.#wasSubmitted = true),
    };
  }
}
