import { type Data, dataOf, isScalar } from '../../tree/data.js';
import { literal, literalIfText } from '../../tree/literal.js';
import type { Converter } from '../../tree/node.js';
import { type FieldSource, warn } from './field-source.js';
import type { FieldSpec } from './field-spec.js';

const UI_PREFIX = 'ui:';
const KNOWN_UI_OPTIONS = [
  'widget',
  'title',
  'description',
  'help',
  'placeholder',
  'autofocus',
  'autocomplete',
  'disabled',
  'readonly',
  'order',
  'enumNames',
  'enumDisabled',
  'rows',
  'inputType',
  'accept',
  'options',
];

/** The part of a field that depends on the kind of its value. */
export interface Control extends Omit<FieldSpec, 'name' | 'label' | 'attributes'> {
  readonly ignoresReadOnly?: boolean;
}

/** A plain value as text that the form will not take for an expression. */
export function textOf(value: unknown): string | undefined {
  return isScalar(value) ? literal(String(value)) : undefined;
}

export function defined(object: Data): Data {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
}

/** The value of a rule or an attribute that is written only when it holds. */
export function flag(holds: boolean): true | undefined {
  return holds ? true : undefined;
}

/** RJSF takes each key as `ui:name`, or as `name` inside `ui:options`. */
function optionsIn(ui: Data): Data {
  const prefixed = Object.entries(ui).filter(([key]) => key.startsWith(UI_PREFIX));
  return {
    ...dataOf(ui['ui:options']),
    ...Object.fromEntries(prefixed.map(([key, value]) => [key.slice(UI_PREFIX.length), value])),
  };
}

/** Backstage writes the keys of a `uiSchema` into the schema, and Homebridge has keys of its own there. */
function optionsInSchema(part: Data): Data {
  const form = dataOf(part['x-schema-form']);
  const widget = part['ui:field'] === 'Secret' ? 'password' : (form.type ?? part.widget);
  return { ...defined({ widget, placeholder: form.placeholder ?? part.placeholder }), ...optionsIn(part) };
}

export function uiOptions({ schema, ui }: FieldSource): Data {
  const sources = [...schema.parts.toReversed().map(optionsInSchema), optionsIn(ui)];
  return Object.fromEntries(sources.flatMap((options) => Object.entries(options)));
}

/** A slider or a colour picker always holds a value. Without a default, that would be an answer that nobody gave. */
export function acceptPresetControl(source: FieldSource, name: string): boolean {
  if (source.schema.get('default') !== undefined) return true;
  warn(source, `has no default for its ${name} control to start at, so it gets a plain box.`);
  return false;
}

/** The widget that the `uiSchema` asks for, if it is a supported one. Any other is reported. */
export function acceptWidget(source: FieldSource, supported: readonly string[]): string | undefined {
  const { widget, inputType } = uiOptions(source);
  const name = textOf(widget ?? inputType);
  if (!name) return undefined;
  if (supported.includes(name)) return name;
  warn(source, `has the widget "${name}", which has no counterpart for its type. It gets the usual control.`);
  return undefined;
}

function attributesOf({ schema }: FieldSource, ui: Data): Data {
  const hints = [ui.description ?? schema.get('description'), ui.help].map(textOf).filter(Boolean);
  return defined({
    hint: hints.length ? hints.join(' ') : undefined,
    value: literalIfText(schema.get('default') ?? undefined),
    placeholder: textOf(ui.placeholder),
    autocomplete: textOf(ui.autocomplete),
    autofocus: flag(ui.autofocus === true),
    rows: textOf(ui.rows),
  });
}

/** Gives a control what every kind of field has: its name, its words and its default. */
export function createField(source: FieldSource, { ignoresReadOnly, ...control }: Control): FieldSpec {
  const { name, schema } = source;
  const ui = uiOptions(source);
  for (const key of Object.keys(ui)) {
    const isKnown =
      KNOWN_UI_OPTIONS.includes(key) || (key === 'field' && ui.field === 'Secret' && ui.widget === 'password');
    if (!isKnown) warn(source, `has "ui:${key}", which has no counterpart and is left out.`);
  }
  const initial = schema.get('default') ?? '';
  if (initial !== '' && !schema.accepts(initial)) warn(source, 'has a default that it does not allow. Mend it.');
  // RJSF keeps the value of a disabled field. A disabled field of ours has none, so it becomes read-only.
  const isReadOnly = !ignoresReadOnly && Boolean(schema.get('readOnly') || ui.readonly || ui.disabled);
  return {
    ...control,
    name,
    label: [ui.title, schema.get('title'), source.label].map(textOf).find((text) => text?.trim()) ?? '',
    rules: defined({ ...control.rules, readonly: flag(isReadOnly) }),
    attributes: attributesOf(source, ui),
  };
}

export function createGroup(
  source: FieldSource,
  { members, convert, isOptional }: { members: readonly FieldSpec[]; convert: Converter; isOptional: boolean },
): FieldSpec {
  const rules = { optional: flag(isOptional) };
  return createField(source, { type: 'group', rules, convert, members, ignoresReadOnly: true });
}
