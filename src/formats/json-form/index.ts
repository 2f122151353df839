import { type FieldAttributes, type Tuple } from '../../index.js';
import { type Data, isData, isList, isScalar, own } from '../../tree/data.js';
import { literalIfText } from '../../tree/literal.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import { computedProps, type Editor, expandRoot, labelOf, singular } from './model.js';

export interface JsonFormOptions extends ConvertOptions {
  /** The Formique type for each of your editors' names. */
  readonly types?: Readonly<Record<string, string>>;
  /** Passed to `$computedProps` after the value. */
  readonly computedPropsRest?: readonly unknown[];
}

const TYPES: Readonly<Record<string, string>> = {
  string: 'text',
  text: 'textarea',
  boolean: 'checkbox',
  bool: 'checkbox',
  integer: 'number',
  dropdown: 'singleSelect',
};
const NATIVE_TYPE =
  /^(number|range|email|password|tel|url|search|color|date|time|datetime-local|month|week|file|hidden|textarea|checkbox|radio)$/;

/**
 * The props that a computed result may have for each type, whether or not a first try shows them. `hidden`, `disabled`
 * and `choices` are not among them: they decide a field's value, so a function that reads it would make a cycle.
 */
function usualProps(type: string): string[] {
  if (type === 'group') return ['hint'];
  const particular = /^(text|textarea|email|password|tel|url|search)$/.test(type)
    ? ['minLength', 'maxLength', 'pattern', 'placeholder']
    : /^(number|range|date|time|repeater)$/.test(type)
      ? ['min', 'max']
      : [];
  return ['hint', 'required', ...(type === 'file' ? [] : ['readOnly']), ...particular];
}

const KNOWN_PROP =
  /^(label|choices|hidden|hint|placeholder|required|disabled|readOnly|m(in|ax)(Length)?|step|pattern|accept|rows|autoComplete|defaultValue|title)$/;

/** The keys that `$computedProps` gives for an empty form. */
function probe(editor: Editor, rest: readonly unknown[]): string[] {
  try {
    return Object.keys(computedProps(editor, {}, rest));
  } catch {
    return [];
  }
}

const asOption = (choice: unknown): unknown =>
  isData(choice)
    ? { value: literalIfText(choice.value), label: literalIfText(choice.label) }
    : isScalar(choice)
      ? { value: literalIfText(choice) }
      : choice;

function typeOf(editor: Editor, place: string, options: JsonFormOptions, report: Report): string {
  if (editor.kind === 'object') return 'group';
  if (editor.kind === 'list') {
    if (editor.symbol) report(place, `uses the list editor ${editor.symbol.toString()}, and becomes a plain repeater.`);
    return 'repeater';
  }
  const type = own(options.types, editor.name) ?? own(TYPES, editor.name) ?? NATIVE_TYPE.exec(editor.name)?.[0];
  if (!type)
    report(place, `uses the editor "${editor.name}", and becomes a text field. Name its type in options.types.`);
  return type ?? 'text';
}

function toTuple(
  editor: Editor,
  name: string,
  label: string,
  place: string,
  options: JsonFormOptions,
  report: Report,
): Tuple {
  const type = typeOf(editor, place, options, report);
  const { computedPropsRest: rest = [] } = options;
  const { computedProps: isComputed, ...constants } = editor.props;
  const constant: Data = {
    label,
    ...(editor.kind === 'leaf' && editor.choices && { choices: editor.choices }),
    ...constants,
  };
  if (editor.kind === 'leaf' && editor.name === 'number') constant.step ??= 'any';
  const computedKeys = isComputed ? ['label', ...usualProps(type), ...probe(editor, rest)] : [];
  const compute = (root: unknown): Data => {
    const props = computedProps(editor, root, rest);
    for (const key of Object.keys(props))
      if (!computedKeys.includes(key))
        report(
          place,
          `computes the prop "${key}" only for some answers, so it is left out. Return it for an empty form too.`,
        );
    return props;
  };

  const slots: Data = {};
  for (const key of new Set([...Object.keys(constant), ...computedKeys])) {
    const read = (root: unknown): unknown => compute(root)[key] ?? constant[key];
    if (!KNOWN_PROP.test(key))
      report(place, `has the prop "${key}", which only an editor of your own can use. It is left out.`);
    else if (computedKeys.includes(key))
      slots[key] = (_: unknown, { root }: Data) => (key === 'hidden' ? !read(root) : read(root));
    else
      slots[key] =
        key === 'hidden'
          ? !constant[key]
          : key === 'choices' && isList(constant[key])
            ? constant[key].map(asOption)
            : literalIfText(constant[key]);
  }
  const { label: shown, choices, hidden: when, defaultValue: value, ...attributes } = slots;
  let contents = choices;
  if (editor.kind === 'object') contents = membersOf(editor, `${place}.`, options, report);
  if (editor.kind === 'list') {
    const { item } = editor;
    attributes.rowLabel = literalIfText(item.props.label ?? singular(label));
    const isPlainObject = item.kind === 'object' && !item.props.computedProps;
    contents = isPlainObject
      ? membersOf(item, `${place}[].`, options, report)
      : [toTuple(item, '', singular(label), `${place}[]`, options, report)];
  }
  return [
    type,
    name,
    shown as string,
    {},
    { ...attributes, ...(when !== undefined && { when }), ...(value !== undefined && { value }) } as FieldAttributes,
    '',
    contents as never,
  ];
}

function membersOf(
  { members }: Editor & { kind: 'object' },
  prefix: string,
  options: JsonFormOptions,
  report: Report,
): Tuple[] {
  return members.map(([key, editor]) => toTuple(editor, key, labelOf(key), prefix + key, options, report));
}

/** Turns a json-form schema into tuples. */
export function fromJsonForm(schema: unknown, options: JsonFormOptions = {}): Tuple[] {
  return membersOf(expandRoot(schema), '', options, createReport(options));
}
