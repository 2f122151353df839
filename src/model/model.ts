import type { FieldType } from '../fields/field-type.js';
import { type Data, sameItems } from '../tree/data.js';
import { FormiqueError, type Warn } from '../tree/error.js';
import { type Node, walk } from '../tree/node.js';
import { BLANK, type Field, pathOf, type Raw } from './field.js';
import type { Say } from './wording.js';

/** What all the models of one form share. Nothing in it changes after construction. */
export interface Definition {
  readonly root: Node;
  readonly types: Readonly<Record<string, FieldType>>;
  readonly limits: { readonly fields: number; readonly requestBytes: number };
  readonly locale: string;
  readonly say: Say;
  readonly warn: Warn;
  readonly validate: unknown;
}

/** Answers on their way into a model. */
export interface Source {
  /** Answers by path, as in a post. */
  readonly flat: ReadonlyMap<string, unknown>;
  /** Typed, nested values. */
  readonly nested?: unknown;
  /** A missing answer is blank. Otherwise it is left as it is. */
  readonly isWhole?: boolean;
  /** It came from outside, so it has no say over disabled fields. */
  readonly isPost?: boolean;
  /** It fills only the disabled fields, which a state from a post knows nothing of. */
  readonly onlyDisabled?: boolean;
  /** Inside a list that was given whole, a missing answer goes back to its default. */
  readonly replacesRows?: boolean;
}

/** Opaque and serialisable: the text as typed, and a slot for each plugin. It never holds a password or a file. */
export interface State {
  readonly answers: [path: string, texts: string[]][];
  readonly slots: Data;
}

/** How a plugin takes part in a model. */
export interface ModelHooks {
  created?(field: Field): void;
  removed?(field: Field): void;
  /** An answer, or a repeater's list of rows, is different. */
  changed?(field: Field): void;
  /** Gives a repeater the rows that the source has. Without a source, those that it starts with. */
  resize?(field: Field, given?: unknown, source?: Source): void;
  loaded?(source: Source): void;
  /** Brings everything that follows from the changes up to date. */
  settle?(): void;
  /** Work under way that a verdict has to wait for. */
  pending?(): Promise<unknown> | undefined;
  /** The verdict of a `validate` rule that is an expression. */
  verdict?(field: Field): unknown;
  /** Returning true makes the post a round trip, which asks for another view of the form and is never valid. */
  posted?(source: Source): boolean | Promise<boolean>;
  /** Whether a field is on a page other than the one that shows. */
  conceals?(field: Field): boolean;
  errorsSet?(): void;
  save?(state: State): void;
  restore?(state: State): void;
}

/** The answers and errors of one filling-in: one page in a browser, or one request on a server. */
export class Model {
  root!: Field;
  hooks: readonly ModelHooks[] = [];
  readonly errors = new Map<Field, string>();
  /** Counts changes, so that a slow verdict can tell that it is stale. */
  version = 0;
  /** A message for the live region that the server sends along. */
  notice = '';
  /** Set while a DOM shows this model. */
  watcher: ((field: Field, what: 'answer' | 'controls' | 'markup') => void) | undefined;
  #fieldCount = 0;

  constructor(readonly definition: Definition) {}

  start(hooks: readonly ModelHooks[]): void {
    this.hooks = hooks;
    this.root = this.create(this.definition.root, undefined, '');
  }

  create(node: Node, parent: Field | undefined, path = pathOf(node, parent)): Field {
    const { types, limits } = this.definition;
    if (this.#fieldCount++ > limits.fields) {
      throw new FormiqueError(
        'limit',
        `With its rows the form has more than ${limits.fields} fields. Raise limits.fields.`,
      );
    }
    const type = types[node.kind]!;
    const field: Field = {
      node,
      type,
      parent,
      children: undefined,
      props: node,
      path,
      id: '',
      raw: BLANK,
      declared: BLANK,
      unreadable: false,
      edited: false,
    };
    field.children = type.shape === 'rows' ? [] : node.children?.map((child) => this.create(child, field));
    for (const hook of this.hooks) hook.created?.(field);
    return field;
  }

  remove(row: Field): void {
    walk(row, (field) => {
      this.#fieldCount--;
      this.setError(field, undefined);
      for (const hook of this.hooks) hook.removed?.(field);
    });
  }

  /** Returns whether the answer is different from before. */
  answer(field: Field, raw: Raw, unreadable = false): boolean {
    if (sameItems(field.raw, raw) && field.unreadable === unreadable) return false;
    field.raw = raw;
    field.unreadable = unreadable;
    this.changed(field);
    return true;
  }

  changed(field: Field): void {
    this.version++;
    for (const hook of this.hooks) hook.changed?.(field);
    this.watcher?.(field, 'answer');
  }

  /** Says that a field must be drawn again. */
  touch(field: Field): void {
    this.watcher?.(field, 'markup');
  }

  /** Says that a field's controls may have lost its answer. */
  rewrite(field: Field): void {
    this.watcher?.(field, 'controls');
  }

  setError(field: Field, message: string | undefined): void {
    if (this.errors.get(field) === message) return;
    if (message) this.errors.set(field, message);
    else this.errors.delete(field);
    this.touch(field);
    this.touch(this.root);
  }

  isConcealed(field: Field): boolean {
    return this.hooks.some((hook) => hook.conceals?.(field));
  }

  settle(): void {
    for (const hook of this.hooks) hook.settle?.();
  }

  pending(): Promise<unknown> | undefined {
    this.settle();
    for (const hook of this.hooks) {
      const work = hook.pending?.();
      if (work) return work.then(() => this.pending());
    }
    return undefined;
  }
}
