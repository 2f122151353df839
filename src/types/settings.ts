import type { CustomType, CustomTypeInParts } from '../fields/custom.js';
import type { Appearance } from '../markup/view.js';
import type { State } from '../model/state.js';
import type { Plugin } from '../plugin.js';
import type { PersistOptions } from '../plugins/drafts/store.js';
import type { FileStore, StoredFile, StoreOptions } from '../plugins/files/stored-file.js';
import type { ValidateOn } from '../runtime/feedback.js';
import type { FetchOptions } from '../runtime/request.js';
import type { SubmitContext } from '../runtime/submit.js';
import type { Warning } from '../tree/error.js';
import type { Allow, Limits } from '../tree/limits.js';
import type { Phrase } from '../tree/node.js';
import type { DeepPartial, InferRecord, InferValues } from './infer.js';
import type { Loose, Params, Schema, StandardSchema, Verdict } from './schema.js';

type AnyValues = Record<string, unknown>;

/** Messages by path. The path '' is the form as a whole. */
export type Errors = Readonly<Record<string, string | undefined>>;

/** Phrases by key, and the language tag that picks their plural forms. */
export interface Messages {
  readonly locale?: string;
  readonly [key: string]: Phrase | undefined;
}

export type Submission<Values = AnyValues> = (
  { valid: true; values: Values } | { valid: false; values: DeepPartial<Values> }
) & {
  errors: Record<string, string>;
  state: State;
  /** The name of the schema's button that was pressed. Inside a group it is the button's path. */
  submitter?: string;
};

/** What `toHTML` shows. A submission is one. With a `state`, the answers come from that. */
export interface RenderState<Values = AnyValues, Stored = never> {
  readonly values?: DeepPartial<Values, null> | Values | Stored;
  readonly errors?: Errors;
  readonly state?: State;
  readonly valid?: boolean;
  /** Gives the answers as a page to read or print, in place of the form. */
  readonly review?: boolean;
  /** Anything that option sources and rules need to know of this request. */
  readonly context?: unknown;
}

export interface ParseOptions<Values = AnyValues> {
  /** The initial values for this request, in place of `settings.values`. A record may have other members too. */
  readonly values?: DeepPartial<Values, null> | object;
  /** Anything that rules, option sources and `settings.files` need to know of this request, such as who sent it. */
  readonly context?: unknown;
}

export interface Change<Values = AnyValues> {
  readonly path: string;
  readonly value: unknown;
  /** The answer as typed. */
  readonly text: string;
  readonly values: DeepPartial<Values>;
}

export interface FormEvents<Values = AnyValues> {
  change: Change<Values>;
  invalid: Submission<Values>;
  submit: Values;
  step: { readonly name: string; readonly index: number; readonly count: number };
}

/** Programs keep tables with an entry for each key of `FormEvents`, so a new event goes here and not there. */
export interface AllFormEvents<Values = AnyValues> extends FormEvents<Values> {
  /** The form has come to have unsaved changes, or no longer has any. */
  dirty: boolean;
}

/** To name the settings of a form that has a type in parts, give `CustomType | CustomTypeInParts` as `Custom`. */
export interface Settings<Values = AnyValues, Custom = CustomType, Stored = never> extends Appearance {
  /** The default is `#formique`. */
  readonly container?: string | Element | ShadowRoot;
  readonly values?: NoInfer<DeepPartial<Values, null> | Stored>;
  /** Functions for the handler names in the schema. */
  readonly handlers?: Readonly<Record<string, (event: Loose) => unknown>>;
  /** Sends the values in place of a native post. It may return `{ errors }` or a `Response`. */
  onSubmit?(values: Values, context: SubmitContext): unknown;
  /** Sends the form to its `action` by `fetch`: `true` as a native post would, and `'json'` as its values. */
  readonly submitOnPage?: boolean | 'json';
  /** What `submitOnPage` adds to its request. */
  readonly fetchOptions?: FetchOptions;
  /** How many milliseconds a send may take. For `submitOnPage` the default is 30 s, and 1 s more for each 4 kB. */
  readonly sendTimeout?: number;
  /** Where the browser goes once the answers have been accepted. */
  readonly redirectURL?: string;
  /** Takes the place of the questions once the answers have been accepted. */
  readonly successMessage?: string;
  /** The browser asks before a form with unsaved changes is left. */
  readonly warnOnLeave?: boolean;
  /** Makes the browser's Back and Forward turn the steps. */
  readonly history?: boolean;
  readonly validateOn?: ValidateOn;
  /**
   * A rule over all values. It is called as a field's `validate` is, so it gets the values twice and then a
   * `ValidateContext`. Those two are typed loosely, so that a program may still call it with the values alone.
   */
  readonly validate?:
    ((values: DeepPartial<Values>, all?: Loose, context?: Loose) => Verdict | Promise<Verdict>) | StandardSchema;
  /** A language from `formique/locales`, or a language tag. */
  readonly locale?: string | Messages;
  readonly messages?: Messages;
  readonly persist?: boolean | PersistOptions;
  /** Stores each file once. The value of a file field is then a `StoredFile`, or a list of them. */
  readonly files?: FileStore;
  readonly types?: Readonly<Record<string, Custom>>;
  /** Functions that expressions may call. */
  readonly functions?: Readonly<Record<string, (...args: Loose[]) => unknown>>;
  readonly plugins?: readonly Plugin[];
  /** The same as `params.readonly`, which comes first. */
  readonly readonly?: Params['readonly'];
  readonly limits?: Partial<Limits>;
  readonly allow?: Allow;
  readonly onWarning?: (warning: Warning) => void;
}

/** The settings that a form takes. `Stored` is what else may stand for its initial values. */
export type GivenSettings<Values, Stored = never> = Settings<Values, CustomType | CustomTypeInParts, Stored>;

/** What `update` changes. A param or a setting that is `undefined` is taken away. */
export interface Update<Values = AnyValues, Stored = never> {
  readonly params?: Params;
  readonly schema?: Schema;
  readonly settings?: GivenSettings<Values, Stored>;
}

/** The settings of a form whose files are stored. What `store` gives tells the form so. */
export type SettingsWithFiles<S, FileValue> = GivenSettings<InferValues<S, StoredFile>, InferRecord<S>> & {
  readonly files: { store(file: File, options: StoreOptions): Promise<FileValue> };
};
