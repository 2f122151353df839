import type { FieldAttributes, Tuple } from '../../index.js';
import { labelFromName } from '../../tree/labels.js';
import { FormiqueError } from '../../tree/error.js';
import { literal, literalIfText } from '../../tree/literal.js';
import { type Data, isData, isList, isScalar, own, put, toList } from '../../tree/data.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import {
  type Description,
  isNestedField,
  isTickable,
  listOf,
  messageOf,
  readDescription,
  readEntry,
} from './description.js';

type Validate = (fields: Data) => unknown;

/** Holds the place of a field that became a choice of an earlier one, so that warnings keep their indexes. */
const GATHERED = Symbol('gathered');

function optionsOf({ name }: Description, entries: readonly unknown[], report: Report): Data[] {
  return entries.map((given) => {
    const { value, text, options } = readEntry(given);
    const { selected, checked, disabled, ...others } = options;
    for (const key of Object.keys(others))
      if (key !== 'value') report(name, `has "${key}" on its entry "${text}", which an option cannot have.`);
    return {
      value: literal(value),
      label: literal(text),
      selected: (selected ?? checked ?? false) !== false,
      disabled: (disabled ?? false) !== false,
    };
  });
}

function toTuples(given: unknown, place: string, validators: Map<string, Validate>, report: Report): Tuple[] {
  if (given === GATHERED) return [];
  const description = readDescription(given);
  if (!description) return (report(place, 'is left out. A field is [name, type, description, options].'), []);
  const { name, text, options } = description;
  const { validate, persist, multiple, checked, ...attributes } = options;
  for (const key of ['template', 'labelsel', 'node'])
    if (key in options) report(name, `has "${key}", which is left out. Use settings.transform.`);
  for (const key of ['template', 'labelsel', 'node', 'list', 'name', 'type']) delete attributes[key];
  if (typeof validate === 'function') validators.set(name, validate as Validate);
  for (const [key, value] of Object.entries(attributes)) {
    // As HTML attributes, these are on whatever their text.
    if (/^(required|disabled|readonly)$/i.test(key)) put(attributes, key, (value ?? false) !== false);
    else if (!key.startsWith('on')) put(attributes, key, literalIfText(value));
  }
  if (persist === false) attributes.persist = false;

  let { type } = description;
  if (type === 'select') type = multiple ? 'multipleSelect' : 'singleSelect';
  else if (multiple) attributes.multiple = true;
  let list = listOf(description);
  if (isTickable(type) && !list) {
    const { value = text } = options;
    delete attributes.value;
    if (type === 'radio') list = [[text, { value, checked }]];
    else Object.assign(attributes, { value: literalIfText(value), checked: (checked ?? false) !== false });
  }
  const nested = isTickable(type) ? (list?.filter(isNestedField) ?? []) : [];
  const choices =
    list &&
    optionsOf(
      description,
      list.filter((entry) => !nested.includes(entry)),
      report,
    );
  // Outperform adds no blank option, so a select starts on its first.
  const isChosen = options.value !== undefined || choices?.some(({ selected }) => selected);
  if (type === 'singleSelect' && choices?.[0] && !isChosen) choices[0].selected = true;
  const inner = nested.flatMap((entry) => toTuples(entry, name, validators, report));
  if (nested.length && !choices?.length) return [['group', '', literal(text), {}, {}, '', inner]];
  return [[type, name, literal(text), {}, attributes as FieldAttributes, '', choices as never], ...inner];
}

/** Radios or boxes that were written one by one under one name are one question. */
function gatherChoices(fields: readonly unknown[]): unknown[] {
  const descriptions = fields.map(readDescription);
  const siblings = new Map<string, Description[]>();
  const keyOf = ({ type, name }: Description): string => `${type} ${name}`;
  const isLone = (given?: Description): given is Description => !!given && isTickable(given.type) && !listOf(given);
  for (const lone of descriptions.filter(isLone))
    siblings.set(keyOf(lone), [...(siblings.get(keyOf(lone)) ?? []), lone]);
  return fields.map((field, index) => {
    const description = descriptions[index];
    const all = isLone(description) ? siblings.get(keyOf(description))! : [];
    if (all.length < 2) return field;
    if (description !== all[0]) return GATHERED;
    const { name, type } = description!;
    const shared = Object.assign({}, ...all.map(({ options }) => options)) as Data;
    for (const key of ['value', 'checked', 'disabled', 'id']) delete shared[key];
    const list = all.map(({ text, options: { value, checked, disabled } }) => [text, { value, checked, disabled }]);
    return [name, type, labelFromName(name), { ...shared, list }];
  });
}

/** A rule gets stand-ins for the controls, with `value` as text and `checked`. */
function asControls(values: Data): Data {
  const get = (_: Data, name: string | symbol): unknown => {
    const value = own(values, name as string);
    const [first] = toList(value);
    return { name, value: isScalar(first) && first !== false ? String(first) : '', checked: !!first };
  };
  return new Proxy({}, { get });
}

/** Turns Outperform's field descriptions into tuples. */
export function fromOutperform(fields: unknown, options?: ConvertOptions): Tuple[] {
  if (!isList(fields))
    throw new FormiqueError('bad-schema', "Outperform's fields are an array of [name, type, description, options].");
  const report = createReport(options);
  const validators = new Map<string, Validate>();
  const tuples = gatherChoices(fields).flatMap((field, index) =>
    toTuples(field, `fields[${index}]`, validators, report),
  );
  if (!validators.size) return tuples;
  // A field's own rule would not run while that field is blank, and Outperform's do.
  const validate = (_: unknown, values: Data): Record<string, string | undefined> => {
    const verdicts = [...validators].map(
      ([name, rule]) => [name, rule(asControls(isData(values) ? values : {}))] as const,
    );
    return Object.fromEntries(verdicts.map(([name, verdict]) => [name, messageOf(verdict, 'Check this answer')]));
  };
  return [...tuples, ['group', '', '', { validate }, { hidden: true }, '', []]];
}
