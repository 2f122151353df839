import { type Data, isData, isFunction, isList, isScalar, own, put, toList } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';
import { labelFromName } from '../../tree/labels.js';
import { literal, literalIfText } from '../../tree/literal.js';
import type { Tuple } from '../../types/schema.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import { uncheckedTuple } from '../unchecked-tuple.js';
import {
  type Description,
  entriesOf,
  isNestedField,
  isTickable,
  messageOf,
  readDescription,
  readEntry,
  RESERVED_OPTION,
  type Validate,
} from './description.js';

interface Counterpart {
  readonly type: string;
  /** Outperform adds no blank option, so a select starts on its first. */
  readonly startsOnFirstOption?: boolean;
  /** What it becomes with `multiple`, which is then no attribute. */
  readonly multiple?: Counterpart;
}

const SINGLE_SELECT: Counterpart = { type: 'singleSelect', startsOnFirstOption: true };

/** Every other type has the same name in Formique. */
const COUNTERPARTS: Readonly<Record<string, Counterpart>> = {
  select: { ...SINGLE_SELECT, multiple: { type: 'multipleSelect' } },
  singleSelect: SINGLE_SELECT,
};

const MARKUP_OPTIONS = ['template', 'labelsel', 'node'];
/** These options are carried by the tuple's other slots, or need more than copying. */
const INTERPRETED_OPTIONS = ['name', 'type', 'multiple', 'checked'];

/** Holds the place of a field that became a choice of an earlier one, so that warnings keep their indexes. */
const GATHERED = Symbol('gathered');

/** As in HTML, a boolean attribute is on whatever its text, even when that is empty. */
const isOn = (attribute: unknown): boolean => (attribute ?? false) !== false;

function optionsOf(name: string, entries: readonly unknown[], report: Report): Data[] {
  return entries.map((given) => {
    const { value, text, options } = readEntry(given);
    const { selected, checked, disabled, ...others } = options;
    for (const key of Object.keys(others))
      if (key !== 'value') report(name, `has "${key}" on its entry "${text}", which an option cannot have.`);
    return {
      value: literal(value),
      label: literal(text),
      selected: isOn(selected ?? checked),
      disabled: isOn(disabled),
    };
  });
}

function attributesOf({ name, options }: Description, report: Report): Data {
  for (const key of MARKUP_OPTIONS)
    if (key in options) report(name, `has "${key}", which is left out. Use settings.transform.`);
  const attributes: Data = {};
  for (const [key, value] of Object.entries(options)) {
    if (RESERVED_OPTION.test(key) || INTERPRETED_OPTIONS.includes(key)) continue;
    if (/^(required|disabled|readonly)$/i.test(key)) put(attributes, key, isOn(value));
    else put(attributes, key, key.startsWith('on') ? value : literalIfText(value));
  }
  if (options.persist === false) attributes.persist = false;
  return attributes;
}

function toTuples(given: unknown, place: string, validators: Map<string, Validate>, report: Report): Tuple[] {
  const description = readDescription(given);
  if (!description) {
    report(place, 'is left out. A field is [name, type, description, options].');
    return [];
  }
  const { name, type, text, options } = description;
  const attributes = attributesOf(description, report);
  if (isFunction(options.validate)) validators.set(name, options.validate);

  let counterpart = own(COUNTERPARTS, type) ?? { type };
  if (options.multiple && counterpart.multiple) counterpart = counterpart.multiple;
  else if (options.multiple) attributes.multiple = true;

  let entries = entriesOf(description);
  if (isTickable(type) && !entries) {
    const { value = text, checked } = options;
    delete attributes.value;
    if (type === 'radio') entries = [[text, { value, checked }]];
    else Object.assign(attributes, { value: literalIfText(value), checked: isOn(checked) });
  }
  const isField = (entry: unknown): boolean => isTickable(type) && isNestedField(entry);
  const choices =
    entries &&
    optionsOf(
      name,
      entries.filter((entry) => !isField(entry)),
      report,
    );
  const isChosen = options.value !== undefined || choices?.some(({ selected }) => selected);
  if (counterpart.startsOnFirstOption && choices?.[0] && !isChosen) choices[0].selected = true;

  const nested = (entries ?? []).filter(isField).flatMap((entry) => toTuples(entry, name, validators, report));
  if (nested.length && !choices?.length) return [['group', '', literal(text), {}, {}, '', nested]];
  return [uncheckedTuple(counterpart.type, name, literal(text), {}, attributes, '', choices), ...nested];
}

/** Makes one field with a `list` out of several that have the same name and type. */
function asOneField({ name, type }: Description, choices: readonly Description[]): unknown[] {
  const shared = Object.fromEntries(choices.flatMap(({ options }) => Object.entries(options)));
  for (const key of ['value', 'checked', 'disabled', 'id']) delete shared[key];
  const list = choices.map(({ text, options: { value, checked, disabled } }) => [text, { value, checked, disabled }]);
  return [name, type, labelFromName(name), { ...shared, list }];
}

/** Radios or boxes that were written one by one under one name are one question. */
function gatherChoices(fields: readonly unknown[]): unknown[] {
  const questions = new Map<string, { index: number; first: Description; others: Description[] }>();
  const gathered = fields.slice();
  for (const [index, field] of fields.entries()) {
    const description = readDescription(field);
    if (!description || !isTickable(description.type) || entriesOf(description)) continue;
    const key = `${description.type} ${description.name}`;
    const question = questions.get(key);
    if (question) {
      question.others.push(description);
      gathered[index] = GATHERED;
    } else questions.set(key, { index, first: description, others: [] });
  }
  for (const { index, first, others } of questions.values())
    if (others.length) gathered[index] = asOneField(first, [first, ...others]);
  return gathered;
}

/** A rule gets stand-ins for the controls, with `value` as text and `checked`. */
function asControls(values: unknown): Data {
  const get = (_: Data, name: string | symbol): unknown => {
    const [first] = toList(isData(values) && typeof name === 'string' ? own(values, name) : undefined);
    return { name, value: isScalar(first) && first !== false ? String(first) : '', checked: !!first };
  };
  return new Proxy({}, { get });
}

/** A field's own rule does not run while that field is blank, and Outperform's do. So a hidden group runs them all. */
function validatorsTuple(validators: ReadonlyMap<string, Validate>): Tuple {
  const validate = (_: unknown, values: Data): Record<string, string | undefined> =>
    Object.fromEntries([...validators].map(([name, rule]) => [name, messageOf(rule(asControls(values)))]));
  return ['group', '', '', { validate }, { hidden: true }, '', []];
}

/** Turns Outperform's field descriptions into tuples. */
export function fromOutperform(fields: unknown, options?: ConvertOptions): Tuple[] {
  if (!isList(fields))
    throw new FormiqueError('bad-schema', "Outperform's fields are an array of [name, type, description, options].");
  const report = createReport(options);
  const validators = new Map<string, Validate>();
  const tuples = gatherChoices(fields).flatMap((field, index) =>
    field === GATHERED ? [] : toTuples(field, `fields[${index}]`, validators, report),
  );
  return validators.size ? [...tuples, validatorsTuple(validators)] : tuples;
}
