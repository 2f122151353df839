import { FormiqueError, type Tuple } from '../../index.js';
import { dataOf, isData, isList } from '../../tree/data.js';
import { reasonOf } from '../../tree/error.js';
import { type ConvertOptions, createReport } from '../report.js';
import { SOURCE_OF_RULE } from './describe.js';
import { SchemaDocument } from './document.js';
import { convertSpot } from './fields.js';
import type { Draft } from './presentation.js';
import { type Conversion, Shape, type Spot } from './shape.js';
import { createVerdict } from './verdict.js';

export { toJSONSchema } from './describe.js';

export interface JSONSchemaOptions extends ConvertOptions {
  /** The documents that remote `$ref`s name, by their address. None is ever fetched. */
  readonly schemas?: Readonly<Record<string, unknown>>;
}

const MAX_FIELDS = 20_000;
/** The values of a form are an object, so any other root stands under this key. */
const WRAPPER_KEY = 'value';

function convertDocument(schema: object, uiSchema: unknown, options: JSONSchemaOptions): Draft {
  const report = createReport(options);
  const document = new SchemaDocument(schema, options.schemas);
  const conversion: Conversion = { document, report, unresolved: new Set(), budget: MAX_FIELDS };
  let ui = dataOf(uiSchema);
  if (typeof ui.type === 'string' && (isList(ui.elements) || 'scope' in ui)) {
    report('#', "has a uiSchema of JSON Forms, which is left out. Only RJSF's ui: keys are read.");
    ui = {};
  }
  const root: Spot = {
    name: '',
    label: '',
    place: '#',
    schemas: [document.root],
    ui,
    isRequired: true,
    trail: [],
    depth: 0,
  };
  const shape = new Shape(root.schemas, conversion, '#');
  const types = shape.types.length
    ? shape.types
    : (shape.choices[0]?.branches ?? []).flatMap((branch) => shape.inner(branch).types);
  if (shape.listed || types.some((type) => type !== 'object')) {
    report('#', `is not an object, so its data stands under the key "${WRAPPER_KEY}".`);
    const field = convertSpot({ ...root, name: WRAPPER_KEY, label: 'Value' }, conversion);
    return ['group', '', '', { validate: createVerdict(document, WRAPPER_KEY) }, {}, '', [field]];
  }
  const draft = convertSpot({ ...root, schemas: [document.root, { type: 'object' }] }, conversion);
  draft[3].validate = Object.assign(createVerdict(document), { [SOURCE_OF_RULE]: schema });
  return draft;
}

/**
 * Turns a JSON Schema, with RJSF's `uiSchema` if there is one, into tuples that carry all its rules.
 *
 * @example new Formique({}, [...fromJSONSchema(schema), ['submit', 'save', 'Save']], { values: data })
 */
export function fromJSONSchema(schema: unknown, uiSchema?: unknown, options: JSONSchemaOptions = {}): Tuple[] {
  if (!isData(schema))
    throw new FormiqueError(
      'bad-schema',
      'A JSON Schema for a form is an object, like { "type": "object", "properties": {} }.',
    );
  try {
    return [convertDocument(schema, uiSchema, options) as Tuple];
  } catch (error) {
    throw new FormiqueError('bad-schema', `The JSON Schema cannot be read: ${reasonOf(error)}`);
  }
}
