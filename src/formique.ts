import { type Prepared, prepareForm, readArguments, updatedDefinition } from './definition.js';
import { emitAnswersPage } from './emit/answers-page.js';
import { emitHtml } from './emit/html.js';
import type { SemantqOptions } from './emit/semantq.js';
import { emitSemantqNotation } from './emit/semantq-notation.js';
import { createView, type View } from './markup/view.js';
import {
  answersIn,
  answersShown,
  describeAnswers,
  type DescribedAnswer,
  type DescribeOptions,
  prepareAnswers,
} from './model/describe.js';
import type { State } from './model/state.js';
import { createWarn } from './model/warnings.js';
import type { Plugin } from './plugin.js';
import { type Container, DEFAULT_CONTAINER, findContainer, missingContainer } from './runtime/container.js';
import { Controller } from './runtime/controller.js';
import { checkOptions } from './schema/hints/settings.js';
import { missingPlugin } from './schema/plugin-order.js';
import { publishTree } from './schema/tree-types.js';
import { judgePost } from './server/judge.js';
import { modelShowing, preparedState } from './server/shown.js';
import { type StandardProps, standardSchemaOf, validValuesOf } from './server/standard.js';
import { dataOf } from './tree/data.js';
import type { Warning } from './tree/error.js';
import type { Node } from './tree/node.js';
import type { DeepPartial, InferRecord, InferValues } from './types/infer.js';
import type { Loose, Params, Schema } from './types/schema.js';
import type {
  AllFormEvents,
  Errors,
  GivenSettings,
  ParseOptions,
  RenderState,
  Settings,
  SettingsWithFiles,
  Submission,
  Update,
} from './types/settings.js';

/** The engine works on plain data. That its values have the schema's type is the promise of `InferValues`, made here. */
function typed<T>(result: object): T {
  return result as T;
}

/**
 * A form, written once as tuples.
 *
 * @example
 * const form = new Formique({ action: '/join' }, [['email', 'email', 'Email', { required: true }], ['submit', 'go', 'Join']]);
 * form.mount('#formique');
 */
export class Formique<const S extends Schema = Loose, FileValue = File> {
  /** The plugins that every instance has. The bare class has none. */
  protected static builtIn(): Plugin[] {
    return [];
  }

  readonly #builtIn: readonly Plugin[];
  readonly #warnings: Warning[] = [];
  readonly #controller: Controller;
  #prepared: Prepared;
  #tree: Readonly<Node> | undefined;

  // `| Schema` changes nothing that is accepted, but without it editors offer no type names.
  constructor(params: Params | null | undefined, schema: S | Schema, settings: SettingsWithFiles<S, FileValue>);
  constructor(schema: S | Schema, params: Params | null | undefined, settings: SettingsWithFiles<S, FileValue>);
  constructor(
    params: Params | null | undefined,
    schema: S | Schema,
    settings?: GivenSettings<InferValues<S>, InferRecord<S>>,
  );
  constructor(schema: S | Schema, params?: Params | null, settings?: GivenSettings<InferValues<S>, InferRecord<S>>);
  constructor(first: unknown, second?: unknown, third?: unknown) {
    const definition = readArguments(first, second, third);
    const { onWarning }: Settings = definition.settings;
    this.#builtIn = new.target.builtIn();
    this.#prepared = prepareForm(definition, this.#builtIn, createWarn(this.#warnings, onWarning));
    this.#controller = new Controller(this.#blueprint);
  }

  get #blueprint(): Prepared['blueprint'] {
    return this.#prepared.blueprint;
  }

  /** Whether the answers differ from what was last loaded or sent. */
  get isDirty(): boolean {
    return this.#controller.isDirty;
  }

  /** The intermediate tree. */
  get tree(): Readonly<Node> {
    this.#tree ??= publishTree(this.#blueprint.plan);
    return this.#tree;
  }

  get warnings(): readonly Warning[] {
    return this.#warnings;
  }

  /** Makes the form a Standard Schema. */
  get '~standard'(): StandardProps<InferValues<S, FileValue>> {
    return typed(standardSchemaOf(this.#blueprint));
  }

  /** How `formique/csv` reads a form, whichever bundle made it. It is not for applications. */
  get '~blueprint'(): unknown {
    return this.#blueprint;
  }

  /** Returns the markup, and mounts the live form if the container exists. */
  renderFormHTML(): string {
    const { settings, warn } = this.#blueprint;
    const target = settings.container ?? DEFAULT_CONTAINER;
    const container = findContainer(target);
    if (container) this.mount(container);
    else if (typeof document !== 'undefined') warn('no-container', '', missingContainer(target).message);
    const emit = this.#prepared.definition.params.semantq ? emitSemantqNotation : emitHtml;
    return emit(this.#staticView());
  }

  /** Plain HTML, with no need of a DOM. Give it a submission to show the answers as typed, with their errors. */
  toHTML(shown?: RenderState<InferValues<S, FileValue>, InferRecord<S>>): string {
    checkOptions('toHTML', shown, this.#blueprint.warn);
    if (shown?.review) return emitAnswersPage(answersShown(this.#blueprint, shown), this.#blueprint.settings);
    return emitHtml(this.#staticView(shown));
  }

  /** Loads the options that come from async functions, and gives a state for `toHTML`. */
  async prepare(
    shown?: RenderState<InferValues<S, FileValue>, InferRecord<S>>,
  ): Promise<RenderState<InferValues<S, FileValue>>> {
    if (shown?.review) return typed({ ...shown, state: await prepareAnswers(this.#blueprint, shown) });
    return typed({ ...shown, state: await preparedState(this.#blueprint, shown) });
  }

  /** The answers in words: those of a record or, without one, the present ones. A password is never among them. */
  async describe(values?: object, options?: DescribeOptions): Promise<DescribedAnswer[]> {
    if (values === undefined) return describeAnswers({ model: this.#controller.currentModel() });
    return describeAnswers(answersIn(this.#blueprint, values, options));
  }

  /** Markup for the Semantq 1.4 compiler, or a whole `.smq` file. */
  toSemantq(options: SemantqOptions = {}): string {
    const target = this.#prepared.plugins.find(({ targets }) => targets?.semantq)?.targets?.semantq;
    if (!target) throw missingPlugin('semantq', 'toSemantq()');
    return target(this.#staticView(), dataOf(options), this.#prepared.definition);
  }

  /** Builds the live form, or adopts the one that `toHTML` put in the container. */
  mount(target?: Container | string | null): HTMLFormElement {
    return this.#controller.mount(target);
  }

  getValues(): DeepPartial<InferValues<S, FileValue>> {
    return typed(this.#controller.getValues());
  }

  /** Changes the answers that are given and keeps the others. `null` clears one. */
  setValues(values: DeepPartial<InferValues<S, FileValue>, null>): void {
    this.#controller.setValues(values);
  }

  /** The answers as typed, the rows and the step, as JSON to store. It is the state that a submission has. */
  getState(): State {
    return this.#controller.getState();
  }

  /** Replaces the answers and the step with what still fits of a stored state, and clears the errors. */
  setState(state: unknown): void {
    this.#controller.setState(state);
  }

  /** Starts on another record: it replaces every answer and the initial values, and clears the errors. */
  load(values: DeepPartial<InferValues<S, FileValue>, null> | object): void {
    this.#controller.load(values);
  }

  /** What differs from what was last loaded or sent, as a JSON merge patch. A field that was cleared is `null`. */
  getChanges(): DeepPartial<InferValues<S, FileValue>, null> {
    return typed(this.#controller.getChanges());
  }

  /** Changes the form in place. The params and settings that are given join the others, and a schema replaces the last. */
  update(changes: Update<InferValues<S, FileValue>, InferRecord<S>>): void {
    const definition = updatedDefinition(this.#prepared.definition, changes);
    const { onWarning }: Settings = definition.settings;
    const prepared = prepareForm(definition, this.#builtIn, createWarn(this.#warnings, onWarning));
    const before = this.#prepared;
    // A listener may use the form while it changes.
    this.#prepared = prepared;
    this.#tree = undefined;
    try {
      this.#controller.update(prepared.blueprint);
    } catch (error) {
      this.#prepared = before;
      throw error;
    }
  }

  /** Goes back to the initial values, and clears the errors. */
  reset(): void {
    this.#controller.reset();
  }

  /** Opens the step of this name. The last submit still checks them all. */
  goTo(name: string): void {
    this.#controller.goTo(name);
  }

  /** Deletes the stored drafts of this form, as on the page that confirms a native post. */
  clearDraft(): void {
    this.#controller.clearDraft();
  }

  /** Shows these errors in place of those that show now. */
  setErrors(errors: Errors): void {
    this.#controller.setErrors(errors);
  }

  /** Checks the current answers, and shows the errors. */
  async validate(): Promise<Submission<InferValues<S, FileValue>>> {
    return typed<Submission<InferValues<S, FileValue>>>(await this.#controller.validate());
  }

  /** Reads and checks a post. It keeps no state, so one instance serves every request. */
  async parse(
    input: Request | FormData | URLSearchParams | object,
    options?: ParseOptions<InferValues<S, FileValue>>,
  ): Promise<Submission<InferValues<S, FileValue>>> {
    checkOptions('parse', options, this.#blueprint.warn);
    return typed<Submission<InferValues<S, FileValue>>>(
      await judgePost(this.#blueprint.createModel(dataOf(options)), input),
    );
  }

  /** As `parse`, for callers that expect the values or a throw. The error has the code `invalid`, and `errors`. */
  async parseAsync(
    input: unknown,
    options?: ParseOptions<InferValues<S, FileValue>>,
  ): Promise<InferValues<S, FileValue>> {
    checkOptions('parse', options, this.#blueprint.warn);
    return typed<InferValues<S, FileValue>>(await validValuesOf(this.#blueprint.createModel(dataOf(options)), input));
  }

  /** Returns a function that stops listening. */
  on<K extends keyof AllFormEvents>(
    type: K,
    listener: (detail: AllFormEvents<InferValues<S, FileValue>>[K]) => void,
  ): () => void {
    return this.#controller.on(type, listener);
  }

  /** Removes the form, and frees its listeners, timers and requests. It can be mounted again. */
  destroy(): void {
    this.#controller.destroy();
  }

  #staticView(shown?: RenderState<InferValues<S, FileValue>, InferRecord<S>>): View {
    const model = modelShowing(this.#blueprint, shown);
    const isReturned = model.errors.size > 0 || shown?.valid !== undefined;
    return createView(model, this.#blueprint.settings, { isReturned });
  }
}
