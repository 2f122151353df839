// The live form. An edit of the schema changes it in place, so the answers stay.
import { withSubmit } from '../src/formats/detect.js';
import Formique from '../src/index.js';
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

export class Preview {
  #shown: { readonly form: Formique; readonly reading: Reading } | undefined;

  constructor(
    readonly container: HTMLElement,
    readonly listeners: Listeners,
  ) {}

  get values(): unknown {
    return this.#shown?.form.getValues() ?? {};
  }

  show(reading: Reading): void {
    const earlier = this.#shown;
    if (!earlier) return this.#start(reading);
    const { form } = earlier;
    this.#shown = { form, reading };
    if (
      JSON.stringify(reading.given) === JSON.stringify(earlier.reading.given) &&
      reading.format === earlier.reading.format
    )
      return;
    // An update keeps the params that it is not told of.
    const removed = Object.fromEntries(Object.keys(paramsOf(earlier.reading)).map((name) => [name, undefined]));
    const schema = withSubmit(reading.definition.schema);
    form.update({ params: { ...removed, ...paramsOf(reading) }, schema, settings: this.#settingsOf(reading) });
  }

  clear(): void {
    this.#shown?.form.destroy();
    this.#shown = undefined;
  }

  /** Forgets the answers, the errors and the step. */
  restart(): void {
    const reading = this.#shown?.reading;
    this.clear();
    if (reading) this.#start(reading);
  }

  #start(reading: Reading): void {
    const form = new Formique(paramsOf(reading), withSubmit(reading.definition.schema), this.#settingsOf(reading));
    form.mount(this.container);
    for (const type of ['change', 'invalid', 'step'] as const) form.on(type, this.listeners.onAnswer);
    this.#shown = { form, reading };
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
      onSubmit() {},
    };
  }
}
