// Reads a definition in any of the formats. The command line and the playground share it.
import { BUILT_IN_TYPES } from '../fields/built-in.js';
import { PLUGIN_DIRECTORY } from '../plugins/directory.js';
import { type Data, dataOf, isData, isList, isText, toList } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { literal } from '../tree/literal.js';
import type { Params, Schema } from '../types/schema.js';
import type { Settings } from '../types/settings.js';
import { fromJsonForm } from './json-form/index.js';
import { isHomebridgeFile, standardOf } from './json-schema/given-schema.js';
import { fromJSONSchema } from './json-schema/index.js';
import { fromOutperform } from './outperform/convert.js';
import { fromPerforms, type PerformsOptions } from './performs/convert.js';
import type { ConvertOptions } from './report.js';

export const FORMATS = ['formique', 'performs', 'outperform', 'json-form', 'json-schema'] as const;
export type Format = (typeof FORMATS)[number];

/** The version of the JSON file form. A file without one is version 1. */
export const FILE_VERSION = 1;

export interface Definition {
  readonly format: Format;
  readonly params: Params;
  readonly schema: Schema;
  readonly settings: Settings;
}

/** Of the aliases, only these two are more often a type than a field's name. */
const TELLING_ALIASES = ['select', 'boolean'];

const TYPE_NAMES: ReadonlySet<unknown> = new Set([
  ...BUILT_IN_TYPES.map(({ name }) => name),
  ...PLUGIN_DIRECTORY.flatMap(({ types = [] }) => types),
  ...TELLING_ALIASES,
]);

/** The word with two neighbours swapped, or with an inner letter dropped or doubled. Few of these are anyone's names. */
function slipsOf(word: string): string[] {
  return [...word.slice(1)].flatMap((letter, index) => {
    const [before, previous, after] = [word.slice(0, index), word.charAt(index), word.slice(index + 2)];
    const swapped = before + letter + previous + after;
    return index === 0 ? [swapped] : [swapped, before + letter + after, before + previous + previous + letter + after];
  });
}

function isMisspeltType(word: unknown): boolean {
  return (
    isText(word) && [...TYPE_NAMES].some((name) => isText(name) && name.length > 3 && slipsOf(name).includes(word))
  );
}

function hasOutperformOption(item: unknown): boolean {
  const options = isList(item) && item.length === 4 && item[3];
  return isData(options) && (isList(options.list) || ['template', 'labelsel', 'node'].some((key) => key in options));
}

function isJsonSchema(given: Data): boolean {
  if (typeof given.$schema === 'string' || typeof given.$ref === 'string') return true;
  const hasSubschemas = ['allOf', 'anyOf', 'oneOf'].some((key) => isList(given[key]) && given[key].every(isData));
  const { properties, type } = given;
  return (
    hasSubschemas ||
    type === 'object' ||
    (type === 'array' && 'items' in given) ||
    (isData(properties) && Object.values(properties).every((member) => isData(member) || typeof member === 'boolean'))
  );
}

/** A template of Backstage has a JSON Schema for each of its pages. */
function pagesOfTemplate(given: unknown): Data[] {
  const { kind, spec } = dataOf(given);
  return kind === 'Template' ? toList(dataOf(spec).parameters).filter(isData) : [];
}

function stepsOfPages(pages: readonly Data[], options: ConvertOptions): Schema {
  return pages.map(({ title, ...page }, index) => {
    const label = isText(title) ? literal(title) : `Step ${index + 1}`;
    return ['step', `step${index + 1}`, label, {}, {}, fromJSONSchema(page, {}, options)];
  });
}

function isOutperform(fields: readonly unknown[]): boolean {
  // Formique writes the type first, and Outperform second.
  const countTypesAt = (index: number): number =>
    fields.filter((item) => isList(item) && TYPE_NAMES.has(item[index])).length;
  // In ['emial', 'email'], the second word is a name.
  const misspelt = fields.filter(
    (item) => isList(item) && !TYPE_NAMES.has(item[0]) && TYPE_NAMES.has(item[1]) && isMisspeltType(item[0]),
  );
  const lead = countTypesAt(1) - countTypesAt(0) - misspelt.length;
  // Names such as "color" and "email" are types too, and then the options decide.
  return lead > 0 || (lead === 0 && fields.some(hasOutperformOption));
}

function isPerforms(given: Data): boolean {
  const { schema, content } = given;
  if ('pf-schema' in given || (typeof schema === 'string' && /^(performs|pf)-/.test(schema))) return true;
  // In json-form, an array of one object is a list of such objects.
  return isList(content) && content.length > 1 && content.every((item) => isData(item) && 'id' in item);
}

export function detectFormat(given: unknown): Format {
  if (standardOf(given) || pagesOfTemplate(given).length) return 'json-schema';
  if (isList(given)) return isOutperform(given) ? 'outperform' : 'formique';
  if (!isData(given))
    throw new FormiqueError('bad-schema', 'A form is an array of tuples, or an object in one of the known formats.');
  const namesOurSchema = typeof given.$schema === 'string' && given.$schema.endsWith('formique.schema.json');
  if (isList(given.schema) || namesOurSchema) return 'formique';
  if (isPerforms(given)) return 'performs';
  if (isHomebridgeFile(given)) return 'json-schema';
  return isJsonSchema(given) || (isData(given.schema) && isJsonSchema(given.schema)) ? 'json-schema' : 'json-form';
}

function readOwnFormat(given: unknown): Omit<Definition, 'format'> {
  const file: Data = isData(given) ? given : { schema: given };
  const { version = FILE_VERSION, params, schema, settings } = file;
  if (version !== FILE_VERSION && version !== String(FILE_VERSION))
    throw new FormiqueError(
      'bad-schema',
      `The file has version ${JSON.stringify(version)}, and this release reads version ${FILE_VERSION}. Update Formique.`,
    );
  // The constructor checks the schema, and says what is wrong with it.
  return { params: dataOf(params), schema: schema as Schema, settings: dataOf(settings) };
}

/** RJSF's examples keep `schema`, `uiSchema` and `formData` in one object. */
export function partsOfJsonSchema(given: unknown): Data {
  const hasParts = isData(given) && isData(given.schema) && !isJsonSchema(given) && !isHomebridgeFile(given);
  return hasParts ? given : { schema: given };
}

export function readDefinition(
  given: unknown,
  options: PerformsOptions & { readonly format?: Format } = {},
): Definition {
  const { format = detectFormat(given) } = options;
  const plain = { format, params: {}, settings: {} };
  if (format === 'formique') return { format, ...readOwnFormat(given) };
  if (format === 'performs') return { ...plain, schema: fromPerforms(given, options) };
  if (format === 'outperform') return { ...plain, schema: fromOutperform(given, options) };
  if (format === 'json-form') return { ...plain, schema: fromJsonForm(given, options) };
  const pages = pagesOfTemplate(given);
  if (pages.length) return { ...plain, schema: stepsOfPages(pages, options) };
  const { schema, uiSchema, formData } = partsOfJsonSchema(given);
  return {
    ...plain,
    schema: fromJSONSchema(schema, uiSchema, options),
    settings: isData(formData) ? { values: formData } : {},
  };
}

/** The types that give a form a button with which to send it. */
const TYPES_WITH_SUBMIT: ReadonlySet<unknown> = new Set(['submit', 'step']);

/** Gives the schema with a submit button, so that a preview or a page can be sent. */
export function withSubmit(schema: Schema): Schema {
  const hasSubmit = (items: unknown): boolean =>
    isList(items) && (TYPES_WITH_SUBMIT.has(items[0]) || items.some(hasSubmit));
  return hasSubmit(schema) ? schema : [...schema, ['submit', '', 'Submit']];
}

export function readWithSubmit(...given: Parameters<typeof readDefinition>): Definition {
  const definition = readDefinition(...given);
  return { ...definition, schema: withSubmit(definition.schema) };
}
