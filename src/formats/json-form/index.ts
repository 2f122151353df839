import { type Data, isData, isList, isScalar, own } from '../../tree/data.js';
import { labelFromName } from '../../tree/labels.js';
import { literalIfText } from '../../tree/literal.js';
import type { Tuple } from '../../types/schema.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import { uncheckedTuple } from '../unchecked-tuple.js';
import { typeOfEditor, usualPropsOf } from './counterparts.js';
import { computedProps, type Editor, expandRoot, type ObjectEditor, singular } from './model.js';

export interface JsonFormOptions extends ConvertOptions {
  /** The Formique type for each of your editors' names. */
  readonly types?: Readonly<Record<string, string>>;
  /** Passed to `$computedProps` after the value. */
  readonly computedPropsRest?: readonly unknown[];
}

interface Conversion {
  readonly types: JsonFormOptions['types'];
  readonly computedPropsRest: readonly unknown[];
  readonly report: Report;
}

/** An editor, with the name and the label that its position gives it. */
interface Field {
  readonly editor: Editor;
  readonly name: string;
  readonly label: string;
  /** Where it stands in the schema, for warnings. */
  readonly place: string;
}

const KNOWN_PROP =
  /^(label|choices|hidden|hint|placeholder|required|disabled|readOnly|m(in|ax)(Length)?|step|pattern|accept|rows|autoComplete|defaultValue|title)$/;

function keysComputedForEmptyForm(editor: Editor, rest: readonly unknown[]): string[] {
  try {
    return Object.keys(computedProps(editor, {}, rest));
  } catch {
    return [];
  }
}

function asOption(choice: unknown): unknown {
  if (isData(choice)) return { value: literalIfText(choice.value), label: literalIfText(choice.label) };
  return isScalar(choice) ? { value: literalIfText(choice) } : choice;
}

function typeOf({ editor, place }: Field, { types, report }: Conversion): string {
  if (editor.kind === 'object') return 'group';
  if (editor.kind === 'list') {
    if (editor.symbol) report(place, `uses the list editor ${editor.symbol.toString()}, and becomes a plain repeater.`);
    return 'repeater';
  }
  const type = own(types, editor.name) ?? typeOfEditor(editor.name);
  if (!type)
    report(place, `uses the editor "${editor.name}", and becomes a text field. Name its type in options.types.`);
  return type ?? 'text';
}

function constantPropsOf({ editor, label }: Field): Data {
  const choices = editor.kind === 'leaf' ? editor.choices : undefined;
  const props: Data = { label, ...(choices && { choices }), ...editor.props };
  delete props.computedProps;
  if (editor.kind === 'leaf' && editor.name === 'number') props.step ??= 'any';
  return props;
}

/** `hidden` goes into `when`, which says the opposite. */
function constantSlot(key: string, value: unknown): unknown {
  if (key === 'hidden') return !value;
  return key === 'choices' && isList(value) ? value.map(asOption) : literalIfText(value);
}

/** Gives each prop as a slot of a tuple takes it: a constant, or a function of the values. */
function slotsOf(field: Field, type: string, { computedPropsRest: rest, report }: Conversion): Data {
  const { editor, place } = field;
  const constants = constantPropsOf(field);
  const computedKeys = editor.props.computedProps
    ? ['label', ...usualPropsOf(type), ...keysComputedForEmptyForm(editor, rest)]
    : [];

  function computeSlot(key: string, root: unknown): unknown {
    const props = computedProps(editor, root, rest);
    for (const unexpected of Object.keys(props).filter((given) => !computedKeys.includes(given)))
      report(
        place,
        `computes the prop "${unexpected}" only for some answers, so it is left out. Return it for an empty form too.`,
      );
    const value = props[key] ?? constants[key];
    return key === 'hidden' ? !value : value;
  }

  const slots: Data = {};
  for (const key of new Set([...Object.keys(constants), ...computedKeys])) {
    if (!KNOWN_PROP.test(key))
      report(place, `has the prop "${key}", which only an editor of your own can use. It is left out.`);
    else if (computedKeys.includes(key)) slots[key] = (_: unknown, { root }: Data) => computeSlot(key, root);
    else slots[key] = constantSlot(key, constants[key]);
  }
  return slots;
}

/** An object's members are the row itself, unless the object has props to compute and so needs a group. */
function rowTuples(item: Editor, label: string, place: string, conversion: Conversion): Tuple[] {
  return item.kind === 'object' && !item.props.computedProps
    ? memberTuples(item, `${place}.`, conversion)
    : [toTuple({ editor: item, name: '', label, place }, conversion)];
}

function toTuple(field: Field, conversion: Conversion): Tuple {
  const { editor, name, place } = field;
  const type = typeOf(field, conversion);
  const { label, choices, hidden: when, defaultValue: value, ...attributes } = slotsOf(field, type, conversion);
  let contents = choices;
  if (editor.kind === 'object') contents = memberTuples(editor, `${place}.`, conversion);
  if (editor.kind === 'list') {
    const rowLabel = singular(field.label);
    attributes.rowLabel = literalIfText(editor.item.props.label ?? rowLabel);
    contents = rowTuples(editor.item, rowLabel, `${place}[]`, conversion);
  }
  if (when !== undefined) attributes.when = when;
  if (value !== undefined) attributes.value = value;
  return uncheckedTuple(type, name, label, {}, attributes, '', contents);
}

function memberTuples({ members }: ObjectEditor, prefix: string, conversion: Conversion): Tuple[] {
  return members.map(({ key, editor }) =>
    toTuple({ editor, name: key, label: labelFromName(key), place: prefix + key }, conversion),
  );
}

/** Turns a json-form schema into tuples. */
export function fromJsonForm(schema: unknown, options: JsonFormOptions = {}): Tuple[] {
  const { types, computedPropsRest = [] } = options;
  return memberTuples(expandRoot(schema), '', { types, computedPropsRest, report: createReport(options) });
}
