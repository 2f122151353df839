// The files that the playground hands over. Each holds the form as it is shown, with a submit button if it had none.
import { pageDocument } from '../../src/emit/page.js';
import { FILE_VERSION, partsOfJsonSchema, readWithSubmit, withSubmit } from '../../src/formats/detect.js';
import Formique from '../../src/index.js';
import { dataOf, listOf } from '../../src/tree/data.js';
import { changesInPlainTuples, plainFormOf } from '../conversion.js';
import { type Reading, settingsOf } from '../reading.js';
import { hasKeys, type PlainForm, writeNested, writeTuples, writeValue } from '../text/write.js';

export interface Content {
  readonly text: string;
  /** How the file differs from the form that is shown. */
  readonly changes?: readonly string[];
}

function plainForm(reading: Reading): PlainForm {
  const { definition } = reading;
  const handed = { ...definition, schema: withSubmit(definition.schema), settings: settingsOf(reading) };
  return plainFormOf({ ...reading, definition: handed });
}

/** Only its source has all the rules of a JSON Schema, and Formique reads that as well as it reads tuples. */
const keepsSource = ({ format }: Reading): boolean => format === 'json-schema';

function fileOf(reading: Reading): unknown {
  if (keepsSource(reading)) return reading.given;
  const { params, schema, settings } = plainForm(reading);
  return { version: FILE_VERSION, ...(hasKeys(params) && { params }), schema, ...(hasKeys(settings) && { settings }) };
}

const changesOfFile = (reading: Reading): string[] => (keepsSource(reading) ? [] : changesInPlainTuples(reading));

/** Reading a file again also shows that it can be read. */
function formOf(file: unknown): Formique {
  const { params, schema, settings } = readWithSubmit(file, { onWarning() {} });
  return new Formique(params, schema, { ...settings, onWarning() {} });
}

export function jsonFile(reading: Reading): Content {
  const file = fileOf(reading);
  formOf(file);
  if (keepsSource(reading)) return { text: `${JSON.stringify(file, null, 2)}\n` };
  const { schema, ...others } = dataOf(file);
  const members = [
    ...Object.entries(others).map(([name, value]) => `  "${name}": ${writeValue(value, 'json')}`),
    `  "schema": ${writeTuples(listOf(schema), 'json', '  ')}`,
  ];
  return { text: `{\n${members.join(',\n')}\n}\n`, changes: changesOfFile(reading) };
}

export async function pageFile(reading: Reading, title: string): Promise<Content> {
  const { styles, script } = (await import('page-parts')).default;
  const file = fileOf(reading);
  const text = pageDocument({
    title,
    definition: reading.definition,
    markup: formOf(file).toHTML(),
    styles,
    script: `${script.trim()}\nFormiquePage.start(JSON.parse(${JSON.stringify(JSON.stringify(file))}));`,
  });
  return { text, changes: changesOfFile(reading) };
}

export function semantqFile(reading: Reading): Content {
  const text = formOf({ ...plainForm(reading) }).toSemantq({ component: true });
  return { text, changes: changesInPlainTuples(reading) };
}

const USAGE = `// In a page, load 'formique/formique.css' and call form.mount('#formique').
// On a server, call form.toHTML() to show the form, and await form.parse(request) to check a post.`;

function typeScriptOfTuples(reading: Reading): string {
  const { params, schema, settings } = plainForm(reading);
  return `import Formique, { defineSchema, type InferValues, type Params, type Settings } from 'formique';

export const schema = defineSchema(${writeTuples(schema, 'code')});

export type Values = InferValues<typeof schema>;

export const params = ${writeValue(params, 'code')} satisfies Params;
export const settings = ${writeValue(settings, 'code')} satisfies Settings<Values>;

${USAGE}
export const form = new Formique(params, schema, settings);
`;
}

function typeScriptOfJsonSchema(reading: Reading): string {
  const { schema, uiSchema = {} } = partsOfJsonSchema(reading.given);
  return `import Formique, { type Schema } from 'formique';
import { fromJSONSchema } from 'formique/json-schema';

const jsonSchema = ${writeNested(schema, 'code')};

const uiSchema = ${writeNested(uiSchema, 'code')};

export const schema: Schema = [...fromJSONSchema(jsonSchema, uiSchema), ['submit', '', 'Submit']];
export const settings = ${writeValue(reading.definition.settings, 'code')};

${USAGE}
export const form = new Formique({}, schema, settings);
`;
}

export function typeScriptFile(reading: Reading): Content {
  formOf(fileOf(reading));
  // A template of Backstage is several JSON Schemas, one to a step.
  const isOneSchema = keepsSource(reading) && withSubmit(reading.definition.schema) !== reading.definition.schema;
  if (isOneSchema) return { text: typeScriptOfJsonSchema(reading) };
  return { text: typeScriptOfTuples(reading), changes: changesInPlainTuples(reading) };
}
