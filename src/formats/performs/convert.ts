import { FormiqueError, literal, type Tuple } from '../../index.js';
import { type Data, display, isData, isScalar, listOf, own } from '../../tree/data.js';
import { literalIfText } from '../../tree/literal.js';
import { type ConvertOptions, createReport, type Report } from '../report.js';
import { bodyOf, translate } from './expressions.js';

export interface PerformsOptions extends ConvertOptions {
  /** The definitions that `include` names, by their id. */
  readonly includes?: Readonly<Record<string, unknown>>;
}

const TYPES: Readonly<Record<string, string>> = {
  string: 'text',
  text: 'text',
  'long-string': 'textarea',
  boolean: 'checkbox',
  bool: 'checkbox',
  int: 'number',
  integer: 'number',
  float: 'number',
  hidden: 'hidden',
};
const KNOWN_KEY = /^(id|type|label|value|required|min|max|enabled|editable|read[oO]nly|hidden|visible|output|url)$/;

const isTrue = (flag: unknown): boolean => flag === true || flag === 'true';
const isFalse = (flag: unknown): boolean => flag === false || flag === 'false';

export function readDefinition(given: unknown): Data {
  let definition = given;
  try {
    if (typeof given === 'string') definition = JSON.parse(given.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new FormiqueError('bad-schema', `The Performs definition is not JSON: ${(error as Error).message}`);
  }
  if (!isData(definition))
    throw new FormiqueError('bad-schema', 'A Performs definition is an object with a "content" array.');
  const version = definition['pf-schema'] ?? definition.schema ?? '0';
  if (!isScalar(version) || !/^(performs-|pf-)?0(\.|$)/.test(String(version))) {
    throw new FormiqueError(
      'bad-schema',
      `Version ${JSON.stringify(version)} of Performs is not supported. Use a 0.x definition.`,
    );
  }
  return definition;
}

export function includedIds(definition: Data): string[] {
  return listOf(definition.include).filter((id) => typeof id === 'string');
}

/** The definition, then those that it includes, each once. */
function withIncludes(
  definition: Data,
  includes: PerformsOptions['includes'],
  report: Report,
  seen: Set<unknown>,
): Data[] {
  const included = includedIds(definition).flatMap((id) => {
    if (seen.has(id)) return [];
    seen.add(id);
    const given = own(includes, id);
    const part = given === undefined ? undefined : readDefinition(given);
    if (part && part.version === definition.version) return withIncludes(part, includes, report, seen);
    report(
      `include ${id}`,
      part ? 'is left out, since its "version" differs. Make them equal.' : 'is left out. Give it in options.includes.',
    );
    return [];
  });
  return [definition, ...included];
}

function image(id: string, { url, label }: Data): Tuple {
  const escape = (text: unknown): string =>
    (isScalar(text) ? String(text) : '').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return ['html', id, literal(`<img id="pf-${escape(id)}" src="${escape(url)}" alt="${escape(label)}">`)];
}

function fieldTuple(id: string, field: Data, ids: ReadonlySet<string>, report: Report): Tuple | undefined {
  if (field.type === 'image') return image(id, field);
  const declared = own(TYPES, display(field.type ?? 'string'));
  if (!declared)
    return void report(
      id,
      `has the unknown type ${JSON.stringify(field.type)} and is left out. Use one of: ${Object.keys(TYPES).join(', ')}.`,
    );
  for (const key of Object.keys(field))
    if (!KNOWN_KEY.test(key)) report(id, `has the unknown key "${key}". Remove it.`);

  const dynamic = (value: unknown, prefix = ''): unknown => {
    const body = bodyOf(value);
    if (body === undefined) return undefined;
    // The line break ends a comment that the body may end with.
    return prefix ? `{{ ${prefix}(${translate(body, ids)}\n) }}` : `{{ ${translate(body, ids)} }}`;
  };
  const type = isTrue(field.hidden) || isFalse(field.visible) ? 'hidden' : declared;
  const isFormula = isTrue(field.output) && typeof field.value === 'string' && bodyOf(field.value) === undefined;
  let value =
    dynamic(isFormula ? `{{${field.value as string}}}` : field.value) ??
    (declared === 'checkbox' ? isTrue(field.value) : literalIfText(field.value));
  // A hidden field holds text, unless an expression gives it a type.
  if (type === 'hidden' && isScalar(value) && typeof value !== 'string') value = `{{ ${value} }}`;
  const rules: Data = {
    required: dynamic(field.required) ?? isTrue(field.required),
    disabled: dynamic(field.enabled, '!') ?? isFalse(field.enabled),
    readonly:
      dynamic(field.editable, '!') ??
      (isFalse(field.editable) || [field.output, field.readonly, field.readOnly].some(isTrue)),
    ...(type === 'number' && {
      min: dynamic(field.min) ?? literalIfText(field.min),
      max: dynamic(field.max) ?? literalIfText(field.max),
      step: field.type === 'float' && 'any',
    }),
  };
  const given = Object.fromEntries(Object.entries(rules).filter(([, rule]) => rule !== false && rule !== undefined));
  return [
    type,
    id,
    literal(isScalar(field.label) ? String(field.label) : id),
    given,
    { id: literal(`pf-${id}`), value: value as string },
  ];
}

/** Turns a Performs definition, or its JSON, into tuples. */
export function fromPerforms(given: unknown, options: PerformsOptions = {}): Tuple[] {
  const report = createReport(options);
  const definition = readDefinition(given);
  const definitions = withIncludes(definition, options.includes, report, new Set([definition.id]));
  // As in Performs, a repeated id replaces the earlier one.
  const byId = (key: string): Map<string, Data> => {
    const entries = new Map<string, Data>();
    definitions
      .flatMap((part) => listOf(part[key]))
      .forEach((entry, index) => {
        if (isData(entry) && isScalar(entry.id)) entries.set(String(entry.id), entry);
        else report(`${key}[${index}]`, 'is left out. Give it an "id".');
      });
    return entries;
  };
  const [constants, fields] = [byId('constants'), byId('content')];
  const ids = new Set([...constants.keys(), ...fields.keys()]);
  if (!ids.size && !definition.content) report('content', 'is missing. List the fields in it.');
  return [
    ...[...constants].map(([id, { label, value }]): Tuple => [
      'output',
      id,
      literalIfText(label ?? id) as string,
      {},
      { id: literal(`pf-${id}`), value: literalIfText(value) as string },
    ]),
    ...[...fields].map(([id, field]) => fieldTuple(id, field, ids, report)).filter((tuple) => !!tuple),
  ];
}
