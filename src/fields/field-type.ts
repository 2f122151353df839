import type { Fault, Rule } from '../rules/rule.js';
import type { Scale } from '../rules/scale.js';
import type { Data } from '../tree/data.js';
import type { Description } from '../tree/description.js';
import type { FormElement } from '../tree/element.js';
import type { Warn } from '../tree/error.js';
import type { Limits } from '../tree/limits.js';
import type { Node, NodeRules, Props, Raw } from '../tree/node.js';
import type { Say } from '../tree/phrases.js';
import type { Attribute } from './attribute.js';
import type { Field, RowKey } from './field.js';
import type { Parts } from './parts.js';

/** What a field adds to the values. */
export type Shape =
  /** One text, which `decode` may turn into any value. */
  | 'entry'
  | 'choice'
  | 'choices'
  /** True or false. */
  | 'tick'
  | 'files'
  /** What its `value` works out. Nobody answers it. */
  | 'result'
  | 'object'
  | 'rows';

/** What the engine and the plugins ask about a type, in place of its name. */
export interface Traits {
  /** Its answer never goes into markup, a state or a draft. */
  readonly isSecret?: boolean;
  /** A person never sees it, so nothing links to it or lists it. */
  readonly isUnseen?: boolean;
  /** Its answer is only the value or the tick of HTML controls, so a new answer needs no new markup. */
  readonly isNative?: boolean;
  /** It is one `<input>` that is typed in or picked from, which cannot hold a line break. */
  readonly isOneLine?: boolean;
  readonly isMultiline?: boolean;
  readonly isDropdown?: boolean;
  /** It shows every option with a control to tick, and draws what an option reveals. */
  readonly isTickList?: boolean;
  readonly isButton?: boolean;
  readonly submits?: boolean;
  /** Its name is no key in the values. */
  readonly isKeyless?: boolean;
  /** It may have options and may have none. A choice must have them. */
  readonly mayHaveOptions?: boolean;
  /** Its label is raw markup. Where `allow.html` forbids that, this type takes its place. */
  readonly withoutMarkup?: FieldType;
  /** The type that takes its place when a tuple has no options. */
  readonly withoutOptions?: FieldType;
  /** The type that takes its place when a tuple has the attribute `parts`. */
  readonly inParts?: FieldType;
  /** Its rules' names mean nothing to other types, which may have attributes of the same names. */
  readonly keepsRuleNames?: boolean;
  /** The `enctype` that a form with it needs. */
  readonly encoding?: string;
}

/** What a type is told when a tuple of it has been read, with those inside it. */
export interface ReadContext {
  readonly type: FieldType;
  readonly isTopLevel: boolean;
  readonly typeOf: (node: Node) => FieldType | undefined;
  readonly warn: Warn;
}

export interface JsonSchemaContext {
  /** The field can be read-only, and then its answer need not follow the rules. */
  readonly isExempt: boolean;
  readonly describe: (node: Node) => Data;
  /** The schema of an object that has these nodes as its members. */
  readonly describeMembers: (nodes: readonly Node[]) => Data;
  readonly isAlwaysThere: (node: Node) => boolean;
}

/** Answers by name, as a post has them. */
export interface NamedAnswers {
  readonly byName: ReadonlyMap<string, unknown>;
  /** A missing answer is blank. Otherwise it is left as it is. */
  readonly isWhole: boolean;
  /** They come from a visitor. */
  readonly isPost: boolean;
}

/** What has become of the key that some answers give a row. It is empty for a row that they give none. */
export interface KeyClaim {
  readonly key?: RowKey;
  readonly isRefused?: boolean;
}

/** What some answers say about the rows of a list. */
export interface RowCount {
  readonly count: number;
  /** How many of those they have no answer in. */
  readonly empty: number;
  /** They have more rows than the list allows, and only one of the surplus is counted, to show the error. */
  readonly isCut: boolean;
  /** The `origin` of each row, where they say it. */
  readonly origins: readonly (number | undefined)[] | undefined;
  /** One for each row, in a list with the rule `key`. */
  readonly claims?: readonly KeyClaim[];
}

/** How a type whose shape is `rows` gets them. */
export interface RowMaker {
  readonly type: FieldType;
  /** The node of one row. `indexOf` gives its position at any later time. */
  node(list: Field, indexOf: () => number, say: Say): Node;
  /** How many rows a list starts with. */
  fewest(list: Field, limits: Limits): number;
  /** How many rows some answers have for a list. It throws when they are too many, or malformed. */
  count(list: Field, given: unknown, answers: NamedAnswers, limits: Limits): RowCount;
  /** The names and texts by which a state says what rows there are. */
  save(list: Field): [name: string, texts: string[]][];
}

/** Experimental. A field type, with all that there is to know about it. */
export interface FieldType<Value = unknown> extends Description, Traits {
  readonly aliases?: readonly string[];
  /** Buttons and static text have none. */
  readonly shape?: Shape;
  /** Its rules beside the common ones of its shape, in the order of checking. One replaces a common one of its name. */
  readonly rules?: readonly Rule[];
  /** The names of the common rules that it does not take. */
  readonly lacksRules?: readonly string[];
  /** The attributes that mean something to this type alone. */
  readonly attributes?: readonly Attribute[];
  afterReading?(node: Node, context: ReadContext): void;

  render(field: Field, parts: Parts): FormElement;
  /**
   * Whether `render` gives the same in a browser as on a server, so that served markup can stay as it is. It may then
   * draw only from what the stamp in `markup/stamp.ts` covers, which is why only built-in types have this.
   */
  isDrawnAlike?(field: Field): boolean;
  /** The option or part whose control a link to the field leads to. Without one, the link leads to the field's own id. */
  linkedOption?(field: Field): string | undefined;

  /** For an entry that has several controls: their names, which follow the field's. `raw` has a text for each. */
  readonly partNames?: readonly string[];
  /** The texts of those controls for a value, or `undefined` when they cannot hold it. */
  split?(value: unknown): readonly string[] | undefined;

  /** Turns one text, or the `raw` of an entry in parts, into a value or `undefined`. The default keeps the text. */
  decode?(text: string, props: Readonly<Props>, locale: string, raw: Raw): Value | undefined;
  /** The phrase for text that `decode` refuses. The default is `format`. */
  readonly formatPhrase?: string;
  /** A phrase that says better than `formatPhrase` why this answer was refused, if there is one. */
  explain?(field: Field, locale: string): string | Fault | undefined;
  /** Text that `decode` refuses stays in the values, as half an email address does. */
  readonly keepsRefusedText?: boolean;
  /** The reverse of `decode`, where `String` will not do. */
  encode?(value: Value, field: Field): string;
  /** A value that is text goes through `encode` too, so only a post or a state gives what its control holds. */
  readonly encodesText?: boolean;
  /** The rule whose setting `encode` reads, so that a computed answer is written again when that changes. */
  readonly encodesBy?: string;
  /** Turns the texts of a post or a load into what its controls hold, or into `undefined` when they cannot. */
  hold?(texts: readonly string[], field: Field): Raw | undefined;
  /** What its control holds when it is given nothing, for one that cannot be blank. */
  fallback?(rules: NodeRules): string;
  /** What an expression reads while there is no answer. The default is '' without `decode`, and else null. */
  empty?(props: Readonly<Props>): unknown;
  readonly scale?: Scale;
  readonly rows?: RowMaker;

  /** The answer in words, as on a review page. The default is the text as typed, or dots for a secret. */
  words?(value: Value, field: Field, wording: { readonly say: Say; readonly locale: string }): string;
  /** Its value in `toJSONSchema`, to which its rules add. The default allows anything. */
  jsonSchema?(node: Node, context: JsonSchemaContext): Data;
}

export function isContainer({ shape }: FieldType): boolean {
  return shape === 'object' || shape === 'rows';
}

export function isChoice({ shape }: FieldType): boolean {
  return shape === 'choice' || shape === 'choices';
}

/** Whether a field of this type has a value even when nobody has answered it. */
export function alwaysHasValue({ shape }: FieldType): boolean {
  return shape === 'tick' || shape === 'choices' || shape === 'object' || shape === 'rows';
}
