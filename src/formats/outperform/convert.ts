import type { FieldAttributes, Tuple } from '../../index.js';
import { FormiqueError } from '../../tree/error.js';
import { literal } from '../../tree/literal.js';
import { type Data, isData, isList, isScalar, own, put, toList } from '../../tree/data.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import { type Description, isNestedField, isTickable, listOf, readDescription, readEntry } from './description.js';

type Validate = (fields: Data) => unknown;

const asText = (value: unknown): unknown => (typeof value === 'string' ? literal(value) : value);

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
    if (/^(required|disabled|readonly)$/i.test(key)) put(attributes, key, value !== false);
    else if (!key.startsWith('on')) put(attributes, key, asText(value));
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
    else Object.assign(attributes, { value: asText(value), checked: (checked ?? false) !== false });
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
  if (type === 'singleSelect' && choices?.[0] && !choices.some(({ selected }) => selected)) choices[0].selected = true;
  const inner = nested.flatMap((entry) => toTuples(entry, name, validators, report));
  if (nested.length && !choices?.length) return [['group', '', literal(text), {}, {}, '', inner]];
  return [[type, name, literal(text), {}, attributes as FieldAttributes, '', choices as never], ...inner];
}

/** Radios that were written one by one are one question. */
function mergeRadios(tuples: readonly Tuple[]): Tuple[] {
  return tuples.filter((tuple) => {
    const first = tuple[0] === 'radio' ? tuples.find(([type, name]) => type === 'radio' && name === tuple[1]) : tuple;
    if (first !== tuple) (first![6] as unknown[]).push(...(tuple[6] as unknown[]));
    return first === tuple;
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
  const tuples = mergeRadios(fields.flatMap((field, index) => toTuples(field, `fields[${index}]`, validators, report)));
  if (!validators.size) return tuples;
  // A field's own rule would not run while that field is blank, and Outperform's do.
  const validate = (_: unknown, values: Data): Record<string, string> => {
    const verdicts = [...validators].map(
      ([name, rule]) => [name, rule(asControls(isData(values) ? values : {}))] as const,
    );
    return Object.fromEntries(
      verdicts.map(([name, verdict]) => [name, verdict === true ? 'Check {label}' : (verdict as string)]),
    );
  };
  return [...tuples, ['group', '', '', { validate }, { hidden: true }, '', []]];
}
