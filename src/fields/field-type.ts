import type { Attributes, Child } from '../tree/element.js';
import type { NodeRules, Option, Props } from '../tree/node.js';
import type { Scale } from './scales.js';

/** What a custom type is given to draw its control. The label, hint and error are drawn for it. */
export interface ControlContext {
  /** The `name`, `id`, ARIA ties and the schema's attributes. Spread them onto the control. */
  readonly attributes: Attributes;
  /** The answer as it was typed or posted. */
  readonly text: string;
  readonly rules: Readonly<NodeRules>;
  readonly options: readonly Option[];
  /** An id for one more element, unique on the page. */
  readonly id: (suffix: string | number) => string;
}

/** A field type for `settings.types`. */
export interface CustomType {
  readonly render: (context: ControlContext) => Child | Child[];
  /** True when there are several controls, which then stand in a fieldset with the label as its legend. */
  readonly fieldset?: boolean;
  /** Turns posted text into the value, or into `undefined` when it is not one. The default keeps the text. */
  readonly decode?: (text: string, field: Readonly<Props>) => unknown;
  /** The reverse of `decode`. The default is `String`. */
  readonly encode?: (value: never) => string;
  /** The type's own rules by lower-case name. Each returns a message, or nothing when the value passes. */
  readonly rules?: Readonly<Record<string, (value: never, setting: never, label: string) => string | undefined | void>>;
}

/** A row in the table of field types. */
export interface FieldType {
  /** The renderer that draws it. */
  readonly control: string;
  /** What it adds to the values. Buttons and static text add nothing. */
  readonly shape?: 'text' | 'number' | 'choice' | 'choices' | 'boolean' | 'file' | 'result' | 'object' | 'rows';
  readonly rules: readonly string[];
  /** Returns `undefined` for text that is no value of this type. */
  readonly decode?: (text: string, field: Readonly<Props>, locale: string) => unknown;
  /** The phrase for such text. */
  readonly formatPhrase?: string;
  readonly scale?: Scale;
  /** What the control holds when it is given nothing, for those that cannot be blank. */
  readonly fallback?: (rules: NodeRules) => string;
  readonly custom?: CustomType;
}
