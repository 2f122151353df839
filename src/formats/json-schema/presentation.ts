import { literal } from '../../index.js';
import { type Data, dataOf, isScalar } from '../../tree/data.js';
import { type Shape, type Spot } from './shape.js';

const KNOWN_UI =
  /^(widget|title|description|help|placeholder|autofocus|autocomplete|disabled|readonly|order|enumNames|enumDisabled|rows|inputType|accept|options)$/;

/** A tuple whose rules and attributes are still being put together. */
export type Draft = [
  type: string,
  name: string,
  label: string,
  rules: Data,
  attributes: Data,
  binding: '',
  contents?: unknown,
];

export function textOf(value: unknown): string | undefined {
  return isScalar(value) ? literal(String(value)) : undefined;
}

/** RJSF takes each key as `ui:name`, or as `name` inside `ui:options`. */
export function uiOptions({ ui }: Spot): Data {
  const prefixed = Object.entries(ui).filter(([key]) => key.startsWith('ui:'));
  return { ...dataOf(ui['ui:options']), ...Object.fromEntries(prefixed.map(([key, value]) => [key.slice(3), value])) };
}

export function defined(object: Data): Data {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
}

/** The words and the default, which every kind of field has. */
export function startDraft(type: string, spot: Spot, shape: Shape, rules: Data = {}, contents?: unknown): Draft {
  const ui = uiOptions(spot);
  for (const key of Object.keys(ui))
    if (!KNOWN_UI.test(key))
      shape.conversion.report(spot.place, `has "ui:${key}", which has no counterpart and is left out.`);
  const initial = shape.get('default');
  const attributes = {
    hint: [ui.description ?? shape.get('description'), ui.help].map(textOf).filter(Boolean).join(' ') || undefined,
    value: typeof initial === 'string' ? literal(initial) : (initial ?? undefined),
    placeholder: textOf(ui.placeholder),
    autocomplete: textOf(ui.autocomplete),
    autofocus: ui.autofocus === true || undefined,
    rows: textOf(ui.rows),
  };
  // A disabled field would be missing from the values, where RJSF keeps it.
  const isLocked = type !== 'group' && type !== 'file' && (shape.get('readOnly') || ui.readonly || ui.disabled);
  const label = [ui.title, shape.get('title'), spot.label].map(textOf).find((text) => text?.trim()) ?? '';
  return [
    type,
    spot.name,
    label,
    defined({ ...rules, readonly: isLocked ? true : undefined }),
    defined(attributes),
    '',
    contents,
  ];
}
