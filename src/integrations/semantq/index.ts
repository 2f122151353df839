import { Formique as MainFormique } from '../../index.js';
import { type Container, DEFAULT_CONTAINER, findContainer, missingContainer } from '../../runtime/container.js';
import { type Data, dataOf, display, isData, isFunction } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import type { Schema } from '../../types/schema.js';
import type { Settings } from '../../types/settings.js';
import { type Call, checkedSchema, readCall, sortKeys } from './call.js';
import { dress } from './dress.js';
import { translate, type Translation } from './translate.js';
import type { SemantqParams, SemantqSettings, SemantqUpdate } from './types.js';

export type { GivenSettings } from '../../types/settings.js';
export type { ThemeName } from './theme.js';
export type { SemantqParams, SemantqSettings, SemantqUpdate };

interface Placed {
  readonly container: Container;
  readonly form: HTMLFormElement;
  readonly undress: () => void;
}

/** A second form in a container ends the first, and must not be left with its theme. */
const placedIn = new WeakMap<Container, Placed>();

/** The main class's `update` keeps what is not mentioned, so what has gone is named as `undefined`. */
function replacing(before: Data, after: Data): Data {
  return { ...Object.fromEntries(Object.keys(before).map((key) => [key, undefined])), ...after };
}

/**
 * The class that Semantq's docs and templates call. In a browser the constructor mounts the form.
 *
 * @example
 * new Formique([['email', 'email', 'Email'], ['submit', 'go', 'Join']], { submitOnPage: true }, { action: '/join' });
 */
export class Formique extends MainFormique {
  #call: Call;
  #translation: Translation;
  #placed: Placed | undefined;
  #awaitsPage = false;

  constructor(schema: Schema | readonly unknown[], settings?: SemantqSettings | null, params?: SemantqParams | null);
  constructor(
    schema: Schema | readonly unknown[],
    params: SemantqParams | null | undefined,
    settings?: SemantqSettings,
  );
  constructor(schema: unknown, second?: unknown, third?: unknown) {
    const call = readCall(schema, second, third);
    const translation = translate(call);
    super(translation.params, translation.schema, translation.settings);
    this.#call = call;
    this.#translation = translation;
    this.#mountIfPossible();
  }

  get #target(): Container | string {
    const { container }: Settings = this.#translation.settings;
    return container ?? DEFAULT_CONTAINER;
  }

  override mount(target: Element | ShadowRoot | string | null = this.#target): HTMLFormElement {
    const container = findContainer(target);
    if (!container) throw missingContainer(target);
    const form = super.mount(container);
    this.#awaitsPage = false;
    this.#dress(container, form);
    return form;
  }

  /** It takes what the constructor takes. The params and settings join the others, and a schema replaces the last. */
  override update(changes: SemantqUpdate): void {
    if (!isData(changes)) throw new FormiqueError('bad-setting', 'update() takes { schema, settings, params }.');
    const { schema = this.#call.schema, settings, params, ...others } = changes;
    const sorted = sortKeys(dataOf(settings), dataOf(params));
    const call = {
      schema: checkedSchema(schema),
      settings: { ...this.#call.settings, ...sorted.settings },
      params: { ...this.#call.params, ...sorted.params },
    };
    const translation = translate(call);
    super.update({
      ...others,
      schema: translation.schema,
      settings: replacing(this.#translation.settings, translation.settings),
      params: replacing(this.#translation.params, translation.params),
    });
    this.#call = call;
    this.#translation = translation;
    const placed = this.#placed;
    if (placed && placedIn.get(placed.container) === placed) this.#dress(placed.container, placed.form);
  }

  override destroy(): void {
    super.destroy();
    this.#awaitsPage = false;
    this.#undress();
  }

  /** A server has no page, and uses the instance for `toHTML` and `parse`. */
  #mountIfPossible(): void {
    if (findContainer(this.#target)) {
      this.mount();
    } else if (typeof document !== 'undefined' && document.readyState === 'loading') {
      this.#awaitsPage = true;
      const retry = (): void => {
        if (this.#awaitsPage) this.#mountIfPossible();
      };
      document.addEventListener('readystatechange', retry, { once: true });
    } else if (typeof document !== 'undefined') {
      const { warn } = dataOf(this['~blueprint']);
      const problem = `There is no element for "${display(this.#target)}", so the form does not show.`;
      const remedy = 'Add it or correct formContainerId. In Semantq, make the form inside $onMount.';
      if (isFunction(warn)) warn('no-container', '', `${problem} ${remedy}`);
    }
  }

  #dress(container: Container, form: HTMLFormElement): void {
    this.#undress();
    placedIn.get(container)?.undress();
    this.#placed = { container, form, undress: dress(container, form, this.#translation.looks) };
    placedIn.set(container, this.#placed);
  }

  #undress(): void {
    const placed = this.#placed;
    this.#placed = undefined;
    if (!placed || placedIn.get(placed.container) !== placed) return;
    placed.undress();
    placedIn.delete(placed.container);
  }
}

export default Formique;
