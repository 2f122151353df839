// Another format's tuples may hold functions, and the editor's text cannot. This says what changes without them.
import { toJsonFile } from '../src/formats/json-file.js';
import { BRANCH_QUESTION, EXTRAS } from '../src/formats/json-schema/added-names.js';
import { type Data, dataOf, display, isData, isFunction, isList, isText, listOf } from '../src/tree/data.js';
import { joinPath } from '../src/tree/paths.js';
import type { Reading } from './reading.js';
import type { PlainForm } from './text/write.js';

/** No rule of a tuple says these, so only the check against the whole JSON Schema enforces them. */
const KEYWORDS_WITHOUT_RULE = [
  'exclusiveMinimum',
  'exclusiveMaximum',
  'uniqueItems',
  'contains',
  'not',
  'minProperties',
  'maxProperties',
  'propertyNames',
  'additionalProperties',
  'unevaluatedProperties',
  'unevaluatedItems',
];

/** What a field of each type gives when nothing converts its answer. */
const PLAIN_VALUES: Readonly<Record<string, string>> = {
  'datetime-local': 'loses its time zone, and gives text like 2030-04-01T14:30',
  time: 'loses its time zone, and gives text like 14:30',
  file: 'gives a file, and no data URL',
  repeater: 'gives only what its rows show',
};

function changeOfValue(type: string, members: readonly unknown[]): string {
  if (type !== 'group')
    return PLAIN_VALUES[type] ?? 'gives its answer as plain text, also where the source has JSON data';
  const isPositional = listOf(members[0])[1] === '0';
  return isPositional
    ? 'becomes an object with the keys 0, 1 and so on, in place of a list'
    : 'leaves out nulls, empty texts and any data that has no field. An unticked checkbox becomes false';
}

/** A function or a list may have a plain stand-in for a file, such as the same condition as an expression. */
function asStored(value: unknown): unknown {
  const toJSON: unknown = value instanceof Object && Reflect.get(value, 'toJSON');
  return isFunction(toJSON) ? toJSON() : value;
}

function changesOfTuple(tuple: readonly unknown[], scope: string): string[] {
  const [type, name, label, rules, attributes] = tuple;
  const contents = asStored(tuple.slice(3).find((slot) => isList(slot) || isFunction(slot)));
  const path = type === 'step' ? scope : joinPath(scope, display(name));
  const field = path ? `"${path}"` : 'The form';
  const { convert, validate, ...others }: Data = {
    ...dataOf(asStored(rules)),
    ...dataOf(attributes),
    options: contents,
  };
  const computed = Object.keys(others).filter((key) => isFunction(asStored(others[key])));
  const isQuestion = display(name).startsWith(BRANCH_QUESTION);
  return [
    isQuestion && `The values gain ${field}, which is the answer to "${display(label)}".`,
    name === EXTRAS && `The members that have no field of their own move into ${field}, as a text of JSON.`,
    isData(convert) && name !== EXTRAS && `${field} ${changeOfValue(display(type), listOf(contents))}.`,
    isFunction(validate) && `${field} is checked only by the rules that the tuples show.`,
    ...computed.map((key) => `${field} loses its "${key}", which a function works out.`),
    ...changesOfTuples(listOf(contents), type === 'repeater' ? `${path}[]` : path),
  ].filter(isText);
}

function changesOfTuples(tuples: readonly unknown[], scope: string): string[] {
  return tuples.filter(isList).flatMap((tuple) => changesOfTuple(tuple, scope));
}

/** One sentence for each thing that plain tuples do in another way. */
export function changesInPlainTuples({ format, given, definition }: Reading): string[] {
  const source = format === 'json-schema' ? JSON.stringify(given) : '';
  const lost = KEYWORDS_WITHOUT_RULE.filter((keyword) => source.includes(`"${keyword}":`));
  const ofKeywords = lost.map((keyword) => `"${keyword}" is no longer enforced.`);
  return [...new Set([...changesOfTuples(definition.schema, ''), ...ofKeywords])];
}

export function plainFormOf({ definition }: Reading): PlainForm {
  const file: unknown = JSON.parse(toJsonFile(definition, () => {}));
  const { params, schema = file, settings } = dataOf(file);
  return { params: dataOf(params), schema: listOf(schema), settings: dataOf(settings) };
}
