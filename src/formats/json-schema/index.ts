import { type Data, dataOf, isData, isList } from '../../tree/data.js';
import { FormiqueError, reasonOf } from '../../tree/error.js';
import type { Tuple } from '../../types/schema.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import { CARRIER } from './added-names.js';
import { Carrier, fixedMember } from './carrier.js';
import { DataUrls } from './data-urls.js';
import { SOURCE_OF_RULE } from './describe.js';
import { SchemaDocument } from './document.js';
import { reportDoubts } from './doubts.js';
import { blankValueOf, type FieldSource, warn } from './field-source.js';
import { type FieldSpec, toTuple, withRules } from './field-spec.js';
import { FieldBuilder } from './fields.js';
import { readGivenSchema, standardOf } from './given-schema.js';
import { MergedSchema } from './merged-schema.js';
import { createVerdict, type VerdictSource } from './verdict.js';

export { toJSONSchema } from './describe.js';

export interface JSONSchemaOptions extends ConvertOptions {
  /** The documents that remote `$ref`s name, by their address. None is ever fetched. */
  readonly schemas?: Readonly<Record<string, unknown>>;
}

/** The values of a form are an object, so any other root stands under this key. */
const WRAPPER_KEY = 'value';

function acceptUiSchema(uiSchema: unknown, report: Report): Data {
  const ui = dataOf(uiSchema);
  const isOfJsonForms = typeof ui.type === 'string' && (isList(ui.elements) || 'scope' in ui);
  if (!isOfJsonForms) return ui;
  report('#', "has a uiSchema of JSON Forms, which is left out. Only RJSF's ui: keys are read.");
  return {};
}

/** A root that says nothing of its type is taken for an object. */
function isAboutObject(root: MergedSchema): boolean {
  const branches = root.choices[0]?.branches ?? [];
  const types = root.types.length ? root.types : branches.flatMap((branch) => root.subschema(branch).types);
  const isOnlyNull = !types.length && root.isNullable;
  return !root.listedValues && !isOnlyNull && types.every((type) => type === 'object');
}

function objectForm(root: FieldSource, verdict: VerdictSource, original: Data): FieldSpec {
  const { document } = root.schema;
  const schema = new MergedSchema(document, [document.root, { type: 'object' }]);
  const validate = Object.assign(createVerdict(verdict), { [SOURCE_OF_RULE]: original });
  return withRules(new FieldBuilder().build({ ...root, schema }), { validate });
}

function wrappedForm(root: FieldSource, verdict: VerdictSource): FieldSpec {
  warn(root, `is not an object, so its data stands under the key "${WRAPPER_KEY}".`);
  const source = { ...root, name: WRAPPER_KEY, label: 'Value', depth: 1 };
  const field = new FieldBuilder().build(source);
  const members = new Map([[WRAPPER_KEY, fixedMember(field, true, blankValueOf(source))]]);
  const carrier = new Carrier({ name: CARRIER, members, isOptional: false });
  const rules = { validate: createVerdict(verdict, WRAPPER_KEY) };
  return {
    type: 'group',
    name: '',
    label: '',
    rules,
    convert: carrier.converter(),
    members: [field, ...carrier.fields],
  };
}

function importForm(given: unknown, uiSchema: unknown, options: JSONSchemaOptions): FieldSpec {
  const report = createReport(options);
  const { schema, validate } = readGivenSchema(given, report);
  const document = new SchemaDocument(schema, options.schemas);
  const ui = acceptUiSchema(uiSchema, report);
  reportDoubts(document, report);
  const dataUrls = new DataUrls();
  const root: FieldSource = {
    name: '',
    label: '',
    place: '#',
    schema: new MergedSchema(document, [document.root]),
    ui,
    isRequired: true,
    depth: 0,
    context: { report, dataUrls },
  };
  const verdict = { document, dataUrls, validate };
  return isAboutObject(root.schema) ? objectForm(root, verdict, schema) : wrappedForm(root, verdict);
}

/**
 * Turns a JSON Schema, with RJSF's `uiSchema` if there is one, into tuples that carry all its rules. A schema
 * that offers `~standard.jsonSchema`, as those of Zod do, is read too.
 *
 * @example new Formique({}, [...fromJSONSchema(schema), ['submit', 'save', 'Save']], { values: data })
 */
export function fromJSONSchema(schema: unknown, uiSchema?: unknown, options: JSONSchemaOptions = {}): Tuple[] {
  if (!isData(schema) && !standardOf(schema)) {
    throw new FormiqueError(
      'bad-schema',
      'A JSON Schema for a form is an object, like { "type": "object", "properties": {} }.',
    );
  }
  try {
    // The public type is narrower than what a form reads: it has no `validate` that gives a list of issues.
    return [toTuple(importForm(schema, uiSchema, options)) as Tuple];
  } catch (error) {
    throw new FormiqueError('bad-schema', `The JSON Schema cannot be read: ${reasonOf(error)}`);
  }
}
