import { Blueprint } from './blueprint.js';
import { emitHtml } from './emit/html.js';
import type { SemantqOptions } from './emit/semantq.js';
import { emitSemantqNotation } from './emit/semantq-notation.js';
import type { View } from './markup/view.js';
import { checkForm } from './model/check.js';
import { findingsByPath, replaceErrors } from './model/errors.js';
import { load, valuesSource } from './model/load.js';
import type { Model, State } from './model/model.js';
import { standardSchemaOf, type StandardProps } from './model/standard.js';
import { isState, restoreState, saveState } from './model/state.js';
import { judgePost, outcomeOf, valuesOf } from './model/submission.js';
import type { Hooks, Plugin } from './plugin.js';
import { sourceFromDom } from './runtime/adopt.js';
import { attribute } from './runtime/dom.js';
import type { Feedback } from './runtime/feedback.js';
import {
  clearContainer,
  type Container,
  findContainer,
  idsAround,
  missingContainer,
  mountForm,
} from './runtime/mount.js';
import type { SubmitHandler } from './runtime/submit.js';
import { type Data, isData, isList } from './tree/data.js';
import { FormiqueError, type Warning } from './tree/error.js';
import { freezeTree, type Node } from './tree/node.js';
import type { DeepPartial, InferValues } from './types/infer.js';
import type { Loose, Params, Schema } from './types/schema.js';
import type { Errors, FormEvents, RenderState, Settings, Submission } from './types/settings.js';

const DEFAULT_CONTAINER = '#formique';

/**
 * A form, written once as tuples.
 *
 * @example
 * const form = new Formique({ action: '/join' }, [['email', 'email', 'Email', { required: true }], ['submit', 'go', 'Join']]);
 * form.mount('#formique');
 */
export class Formique<const S extends Schema = Loose> {
  /** The plugins that every instance has. The bare class has none. */
  protected static builtIn(): Plugin[] {
    return [];
  }

  readonly #blueprint: Blueprint;
  readonly #params: Data;
  readonly #schema: readonly unknown[];
  readonly #listeners = new Map<string, Set<(detail: never) => void>>();
  #model: Model | undefined;
  #feedback: Feedback | undefined;
  /** What adopted markup started with, where that did not come from the schema or the settings. */
  #served: State | undefined;

  // `| Schema` changes nothing that is accepted, but without it editors offer no type names.
  constructor(params: Params | null | undefined, schema: S | Schema, settings?: Settings<InferValues<S>>);
  constructor(schema: S | Schema, params?: Params | null, settings?: Settings<InferValues<S>>);
  constructor(first: unknown, second?: unknown, given?: unknown) {
    const [schema, params] = isList(first) && !(isList(second) && !first.length) ? [first, second] : [second, first];
    if (!isList(schema)) {
      throw new FormiqueError('bad-schema', "The schema must be an array of tuples, like [['text', 'name', 'Name']].");
    }
    const settings: Settings = isData(given) ? given : {};
    const plugins = [...new.target.builtIn(), ...(settings.plugins ?? [])];
    this.#params = isData(params) ? params : {};
    this.#schema = schema;
    // A plugin in the settings replaces the built-in one of its name.
    const byName = new Map(plugins.map((plugin) => [plugin.name, plugin]));
    this.#blueprint = new Blueprint({ ...this.#params, semantq: undefined }, schema, settings, [...byName.values()]);
  }

  /** The intermediate tree. */
  get tree(): Readonly<Node> {
    return freezeTree(this.#blueprint.context.root);
  }

  get warnings(): readonly Warning[] {
    return this.#blueprint.warnings;
  }

  /** Makes the form a Standard Schema. */
  get '~standard'(): StandardProps<InferValues<S>> {
    return standardSchemaOf(() => this.#blueprint.createModel());
  }

  /** Returns the markup, and mounts the live form if the container exists. */
  renderFormHTML(): string {
    const target = this.#blueprint.settings.container ?? DEFAULT_CONTAINER;
    const container = findContainer(target);
    if (container) this.mount(container);
    else if (typeof document !== 'undefined')
      this.#blueprint.context.warn('no-container', '', missingContainer(target).message);
    return (this.#params.semantq ? emitSemantqNotation : emitHtml)(this.#staticView());
  }

  /** Plain HTML, with no need of a DOM. Give it a submission to show the answers as typed, with their errors. */
  toHTML(shown?: RenderState<InferValues<S>>): string {
    return emitHtml(this.#staticView(shown));
  }

  /** Loads the options that come from async functions, and gives a state for `toHTML`. */
  async prepare(shown?: RenderState<InferValues<S>>): Promise<RenderState<InferValues<S>>> {
    const model = this.#modelOf(shown);
    await model.pending();
    return { ...shown, state: saveState(model) };
  }

  /** Markup for the Semantq 1.4 compiler, or a whole `.smq` file. */
  toSemantq(options: SemantqOptions = {}): string {
    const { emitSemantq } = this.#blueprint.need('semantq', 'toSemantq()');
    return emitSemantq!(this.#staticView(), options, {
      params: this.#params,
      schema: this.#schema,
      settings: this.#blueprint.settings as Data,
    });
  }

  /** Builds the live form, or adopts the one that `toHTML` put in the container. */
  mount(target: Container | string | null = this.#blueprint.settings.container ?? DEFAULT_CONTAINER): HTMLFormElement {
    const container = findContainer(target);
    if (!container) throw missingContainer(target);
    const { settings, context } = this.#blueprint;
    const model = this.#current();
    this.#feedback?.live.destroy();
    const adopted = clearContainer(container, context.signature);
    const isReturned = adopted && attribute(adopted, 'data-returned') !== null;
    if (adopted) load(model, sourceFromDom(adopted, true));
    if (adopted && !isReturned) this.#served = saveState(model);
    const view = this.#blueprint.createView(model, { isLive: true, isReturned }, idsAround(container));
    this.#feedback = mountForm(container, adopted, view, {
      handlers: settings.handlers,
      validateOn: settings.validateOn,
      onSubmit: settings.onSubmit as SubmitHandler | undefined,
      onReset: () => this.reset(),
      hooks: [...(model.hooks as Hooks[])],
      emit: (type, detail) => this.#emit(type, detail),
    });
    return this.#feedback.live.form;
  }

  getValues(): DeepPartial<InferValues<S>> {
    return valuesOf(this.#current()) as DeepPartial<InferValues<S>>;
  }

  /** Changes the answers that are given and keeps the others. `null` clears one. */
  setValues(values: DeepPartial<InferValues<S>, null>): void {
    load(this.#current(), valuesSource(values));
    this.#feedback?.live.flush();
  }

  /** Goes back to the initial values, and clears the errors. */
  reset(): void {
    const model = this.#current();
    this.#feedback?.cancelAll();
    replaceErrors(model, new Map());
    this.#blueprint.loadInitial(model);
    if (this.#served) restoreState(model, this.#served);
    this.#feedback?.live.flush();
    for (const hook of this.#feedback?.live.hooks ?? (model.hooks as Hooks[])) hook.reset?.();
    this.#feedback?.live.announce('');
    this.#feedback?.live.flush();
  }

  /** Deletes the stored drafts of this form, as on the page that confirms a native post. */
  clearDraft(): void {
    for (const hook of this.#current().hooks as Hooks[]) hook.clearDraft?.();
  }

  /** Shows these errors in place of those that show now. */
  setErrors(errors: Errors): void {
    const model = this.#current();
    const findings = findingsByPath(model, errors);
    if (this.#feedback) this.#feedback.show(findings, true);
    else replaceErrors(model, findings);
  }

  /** Checks the current answers, and shows the errors. */
  async validate(): Promise<Submission<InferValues<S>>> {
    const model = this.#current();
    let isComplete = true;
    if (this.#feedback) isComplete = await this.#feedback.checkAll();
    else replaceErrors(model, await checkForm(model));
    const outcome = outcomeOf(model, isComplete);
    if (!outcome.valid) this.#emit('invalid', () => outcome);
    return outcome as Submission<InferValues<S>>;
  }

  /** Reads and checks a post. It keeps no state, so one instance serves every request. */
  async parse(input: Request | FormData | URLSearchParams | object): Promise<Submission<InferValues<S>>> {
    return judgePost(this.#blueprint.createModel(), input) as Promise<Submission<InferValues<S>>>;
  }

  /** Returns a function that stops listening. */
  on<K extends keyof FormEvents>(type: K, listener: (detail: FormEvents<InferValues<S>>[K]) => void): () => void {
    const listeners = this.#listeners.get(type) ?? new Set();
    this.#listeners.set(type, listeners.add(listener));
    return () => void listeners.delete(listener);
  }

  /** Removes the form, and frees its listeners, timers and requests. It can be mounted again. */
  destroy(): void {
    this.#feedback?.live.destroy();
    this.#listeners.clear();
    this.#feedback = this.#model = this.#served = undefined;
  }

  #emit(type: string, describe: () => unknown): void {
    const listeners = this.#listeners.get(type);
    if (!listeners?.size) return;
    const detail = describe();
    for (const listener of [...listeners]) {
      try {
        listener(detail as never);
      } catch (error) {
        // One listener's fault must not stop the form.
        console.error(error);
      }
    }
  }

  /** The instance's own model, in step with the controls. */
  #current(): Model {
    if (this.#feedback?.live.isDestroyed) this.#feedback = undefined;
    this.#feedback?.live.readAll();
    return (this.#model ??= this.#blueprint.createModel());
  }

  #modelOf(shown: RenderState<InferValues<S>> | undefined): Model {
    const model = this.#blueprint.createModel();
    const state = isState(shown) ? shown : shown?.state;
    if (shown?.values) load(model, { ...valuesSource(shown.values), onlyDisabled: isState(state) });
    if (isState(state)) restoreState(model, state);
    model.settle();
    if (shown?.errors) replaceErrors(model, findingsByPath(model, shown.errors));
    return model;
  }

  #staticView(shown?: RenderState<InferValues<S>>): View {
    const model = this.#modelOf(shown);
    return this.#blueprint.createView(model, {
      isLive: false,
      isReturned: model.errors.size > 0 || shown?.valid !== undefined,
    });
  }
}
