// The short way to write a type, for `settings.types`.
import type { Rule } from '../rules/rule.js';
import { own } from '../tree/data.js';
import type { Attributes, Child, FormElement } from '../tree/element.js';
import { FormiqueError } from '../tree/error.js';
import type { NodeRules, Option, Props } from '../tree/node.js';
import { type Field, textOf } from './field.js';
import type { FieldType } from './field-type.js';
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

/** A host's own `password` is as secret as the type that it replaces, so it takes over the traits that protect. */
export function fromCustomType(name: string, custom: CustomType, replaced: FieldType | undefined): FieldType {
  if ('shape' in custom && 'summary' in custom) {
    const problem = `settings.types.${name} is a whole field type, which only a plugin can bring.`;
    throw new FormiqueError('bad-plugin', `${problem} Add { name, types: [${name}] } to settings.plugins.`);
  }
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
    rules: Object.entries(custom.rules ?? {}).map(([ruleName, test]) => toRule(ruleName, { test })),
    decode: custom.decode,
    encode: custom.encode,
    render: (field, parts) => renderCustom(custom, field, parts),
  };
}
