// The short way to write a type, for `settings.types`.
import type { Rule } from '../rules/rule.js';
import { display, isFunction, own } from '../tree/data.js';
import type { Attributes, Child, FormElement } from '../tree/element.js';
import { FormiqueError } from '../tree/error.js';
import type { NodeRules, Option, Props, Raw } from '../tree/node.js';
import { type Field, textOf } from './field.js';
import type { FieldType } from './field-type.js';
import { partAttributes, partsFieldset } from './in-parts.js';
import type { Parts } from './parts.js';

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
  readonly parts?: undefined;
  readonly render: (context: ControlContext) => Child | Child[];
  /** True when there are several controls, which then stand in a fieldset with the label as its legend. */
  readonly fieldset?: boolean;
  /** Turns posted text into the value, or into `undefined` when it is not one. The default keeps the text. */
  readonly decode?: (text: string, field: Readonly<Props>) => unknown;
  /** The reverse of `decode`. The default is `String`. */
  readonly encode?: (value: never) => string;
  /** The type's own rules by lower-case name. Each returns a message, or nothing when the value passes. */
  readonly rules?: Readonly<Record<string, (value: never, setting: never, label: string) => string | undefined | void>>;
  /** How `jsonType` goes beyond a custom type. It is not for applications. */
  readonly '~overrides'?: object;
}

/** The text of each part of an answer, by the part's name. */
export type PartTexts = Readonly<Record<string, string>>;

/** What a custom type in parts is given to draw its controls. They stand in a fieldset, with the label as its legend. */
export interface PartsContext extends Omit<ControlContext, 'attributes' | 'text'> {
  /** The `name`, `id`, ARIA ties and the schema's attributes for each part's control, by the part's name. */
  readonly attributes: Readonly<Record<string, Attributes>>;
  /** The answer as it was typed or posted. */
  readonly texts: PartTexts;
}

/** A field type for `settings.types` whose one value comes from several controls. */
export interface CustomTypeInParts extends Pick<CustomType, 'rules'> {
  /** The parts' names, in the order of their controls. Each posts as `NAME.part`. */
  readonly parts: readonly string[];
  readonly render: (context: PartsContext) => Child | Child[];
  /** Turns the texts into the value, or into `undefined` when they are not one. */
  readonly decode: (texts: PartTexts, field: Readonly<Props>) => unknown;
  /** The reverse of `decode`. */
  encode(value: unknown): Readonly<Record<string, string | number>>;
  /** The part to blame when `decode` refuses the texts. It alone is marked, and the summary leads to it. */
  readonly wrongPart?: (texts: PartTexts) => string | undefined;
  /** The value as the review shows it. The default lists the texts. */
  words?(value: unknown): string;
}

/** The author of a custom type knows what its values and settings are, and a method's parameters leave that to them. */
interface CustomRule {
  test(value: unknown, setting: unknown, label: string): unknown;
}

/** Its setting is whatever the schema gives, and a field's `messages` may reword it. */
function toRule(name: string, { test }: CustomRule): Rule {
  return {
    name,
    summary: 'A rule of a custom type.',
    read: (given) => given,
    judge(value, setting, { field: { props }, say }) {
      const message = test(value, setting, props.label);
      if (!message) return undefined;
      return own(props.rules.messages, name) ? say(name, { limit: setting }, props) : message;
    },
  };
}

function renderCustom({ render, fieldset }: CustomType, field: Field, parts: Parts): FormElement {
  const { rules, options = [] } = field.props;
  const attributes = fieldset ? parts.oneOfSeveral() : parts.control();
  const controls = [
    render({ attributes, text: textOf(field), rules, options, id: (suffix) => parts.id(suffix) }),
  ].flat();
  if (!fieldset) return parts.labelled(...controls);
  const element = parts.fieldset('input-block', controls);
  element.attributes.id = parts.id();
  return element;
}

function partsOfCustom(name: string, custom: CustomTypeInParts): Pick<FieldType, 'render'> & Partial<FieldType> {
  const { parts: partNames, words } = custom;
  if (![custom.decode, custom.encode].every(isFunction)) {
    throw new FormiqueError('bad-plugin', `settings.types.${name} has parts. Give it both decode and encode.`);
  }
  const byPart = <T>(make: (part: string, index: number) => T): Record<string, T> =>
    Object.fromEntries(partNames.map((part, index) => [part, make(part, index)]));
  const textsIn = (raw: Raw): PartTexts => byPart((_, index) => display(raw[index]));
  const wrongPart = (field: Field): string | undefined => {
    if (!textOf(field)) return undefined;
    const texts = textsIn(field.raw);
    const value = attempt(() => custom.decode(texts, field.props));
    const isRefused = value === undefined || Number.isNaN(value);
    return isRefused ? attempt(() => custom.wrongPart?.(texts)) : undefined;
  };
  return {
    partNames,
    decode: (_text, props, _locale, raw) => custom.decode(textsIn(raw), props),
    split: (value) => attempt(() => partNames.map((part) => String(custom.encode(value)[part] ?? ''))),
    explain: (field) => wrongPart(field)?.replace(/^./, (initial) => `formatPart${initial.toUpperCase()}`),
    linkedOption: (field) => wrongPart(field) ?? partNames[0],
    words: words && ((value) => words(value)),
    render(field, parts) {
      const { rules, options = [] } = field.props;
      const wrong = wrongPart(field);
      const marked = wrong ? [wrong] : partNames;
      const attributes = byPart((part) => partAttributes(field, parts, { part, first: partNames[0], marked }));
      const controls = custom.render({
        attributes,
        texts: textsIn(field.raw),
        rules,
        options,
        id: (suffix) => parts.id(suffix),
      });
      return partsFieldset(parts, [controls].flat());
    },
  };
}

/** A custom type may throw on what it did not expect, and a post may hold anything. */
function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

function oneTextOfCustom(custom: CustomType): Pick<FieldType, 'render' | 'decode' | 'encode'> {
  const { decode, encode } = custom;
  return {
    decode,
    encode: encode && ((value: never) => encode(value)),
    render: (field, parts) => renderCustom(custom, field, parts),
  };
}

/** A host's own `password` is as secret as the type that it replaces, so it takes over the traits that protect. */
export function fromCustomType(
  name: string,
  custom: CustomType | CustomTypeInParts,
  replaced: FieldType | undefined,
): FieldType {
  if ('shape' in custom && 'summary' in custom) {
    const problem = `settings.types.${name} is a whole field type, which only a plugin can bring.`;
    throw new FormiqueError('bad-plugin', `${problem} Add { name, types: [${name}] } to settings.plugins.`);
  }
  const overrides: Partial<FieldType> = (!custom.parts && custom['~overrides']) || {};
  const rules = Object.entries(custom.rules ?? {}).map(([ruleName, test]) => toRule(ruleName, { test }));
  return {
    name,
    summary: 'A custom type.',
    aliases: replaced?.aliases,
    shape: 'entry',
    mayHaveOptions: true,
    isSecret: replaced?.isSecret,
    isUnseen: replaced?.isUnseen,
    isMultiline: replaced?.isMultiline,
    submits: replaced?.submits,
    encoding: replaced?.encoding,
    ...(custom.parts ? partsOfCustom(name, custom) : oneTextOfCustom(custom)),
    ...overrides,
    rules: [...(overrides.rules ?? []), ...rules],
  };
}
