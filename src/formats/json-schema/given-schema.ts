// Finds the JSON Schema in what is handed to the importer.
import { type Data, dataOf, isData, isFunction } from '../../tree/data.js';
import type { Report } from '../report.js';

export interface GivenSchema {
  readonly schema: Data;
  /** The check of the library that the schema comes from. It knows of rules that JSON Schema cannot state. */
  readonly validate?: (value: unknown) => unknown;
}

const KEYWORD_WITH_OBJECT =
  /^(\$defs|definitions|components|(pattern|additional|unevaluated)Properties|properties|propertyNames|dependencies|dependent(Required|Schemas)|not|if|then|else|(additional|unevaluated)Items|items|contains|contentSchema|const|default|ui:.*|x-.*)$/;

/** Such a map has nothing but objects, and some key that is no keyword with an object. */
function isMapOfMembers(schema: Data): boolean {
  const keys = Object.keys(schema);
  const hasMembers = isData(schema.properties) && Object.values(schema.properties).every(isData);
  return !hasMembers && Object.values(schema).every(isData) && keys.some((key) => !KEYWORD_WITH_OBJECT.test(key));
}

export function isHomebridgeFile(given: Data): boolean {
  return typeof given.pluginAlias === 'string' && isData(given.schema);
}

function fromStandardSchema(standard: Data): GivenSchema {
  const converter = dataOf(standard.jsonSchema);
  if (!isFunction(converter.input)) {
    throw new TypeError('it is a Standard Schema without ~standard.jsonSchema. Convert it with its own library first.');
  }
  const { validate } = standard;
  return {
    schema: dataOf(converter.input({ target: 'draft-2020-12' })),
    validate: isFunction(validate) ? (value) => validate.call(standard, value) : undefined,
  };
}

/** The `~standard` of a schema from a library such as Zod. With ArkType, that schema is a function. */
export function standardOf(given: unknown): Data | undefined {
  if (!isData(given) && !isFunction(given)) return undefined;
  // Zod also puts it on the JSON Schemas that it writes, and those may have been changed since.
  if ('$schema' in given && typeof given.$schema === 'string') return undefined;
  return '~standard' in given && isData(given['~standard']) ? given['~standard'] : undefined;
}

export function readGivenSchema(given: unknown, report: Report): GivenSchema {
  const standard = standardOf(given);
  if (standard) return fromStandardSchema(standard);
  const file = dataOf(given);
  if (isHomebridgeFile(file) && (file.layout ?? file.form))
    report('#', 'has a layout of Homebridge, which is left out.');
  const schema = isHomebridgeFile(file) ? dataOf(file.schema) : file;
  return { schema: isMapOfMembers(schema) ? { type: 'object', properties: schema } : schema };
}
