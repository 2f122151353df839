// The words that `defineSchema` takes, as TypeScript. They come from a vocabulary's descriptions, as the JSON Schema does.
import { isChoice, isContainer } from '../src/fields/field-type.ts';

const NUMBER = 'number | `${number}`';
const FROM_JSON = { boolean: 'boolean', number: NUMBER, integer: NUMBER, string: 'string' };

/** An expression is a string, so it needs no mention where any string will do. */
function computed(type, result = type) {
  const expression = type.split(' | ').includes('string') ? '' : ' | Expression';
  return `${type}${expression} | Computed<${result}>`;
}

/** What `accepts` cannot say, since JSON has no functions, no dates and no lists of words. */
const SETTINGS = {
  accept: computed('string | readonly string[]'),
  clean: 'CleaningStep | readonly CleaningStep[] | Expression',
  convert: 'Conversion<Value>',
  format: 'Intl.NumberFormatOptions',
  hint: computed('string | RichText', 'unknown'),
  key: 'string',
  layout: "'matrix'",
  max: computed('Bound'),
  maxsize: computed("number | `${number}${'' | `${string}${'B' | 'b'}`}`", 'number | string'),
  messages: 'Readonly<Record<string, Phrase>>',
  min: computed('Bound'),
  pattern: computed('string | RegExp'),
  step: computed(`${NUMBER} | 'any'`, 'number | string'),
  validate: 'Validator<Value> | Expression',
  value: computed('Initial', 'unknown'),
  checked: computed('boolean', 'unknown'),
  columns: '1 | 2 | 3 | 4 | 5 | 6 | `${1 | 2 | 3 | 4 | 5 | 6}`',
  dependsOn: 'string',
  minRows: computed(NUMBER),
  maxRows: computed(NUMBER),
  name: 'string',
  when: computed('boolean', 'unknown'),
};

const hasRows = (type) => type.shape === 'rows';

/** Any field may carry these, but only some have a use for them. */
const SUITS = {
  addButtonText: hasRows,
  columns: isContainer,
  maxRows: hasRows,
  minRows: hasRows,
  persist: (type) => type.shape,
  removeButtonText: hasRows,
  review: (type) => type.isKeyless,
  rowLabel: hasRows,
  searchable: (type) => type.isDropdown,
};

function settingType({ name, accepts }, canVary) {
  if (SETTINGS[name]) return SETTINGS[name];
  const types = (accepts ?? ['anything']).map((type) => FROM_JSON[type]);
  if (types.includes(undefined)) throw new Error(`Give "${name}" a type in SETTINGS of scripts/strict-types.mjs.`);
  const type = types.join(' | ');
  return canVary ? computed(type, type === NUMBER ? 'number | string' : 'unknown') : type;
}

/** Where several parts have one name, the first speaks for all. */
function members(parts, canVary) {
  const firsts = parts.filter((part, index) => parts.findIndex(({ name }) => name === part.name) === index);
  const member = (part) => `readonly ${part.name}?: ${settingType(part, canVary(part))} | null | undefined;`;
  return firsts.map((part) => `/** ${part.summary.replaceAll('*/', '*\\/')} */\n${member(part)}`).join('\n');
}

const namesOf = (parts) => [...new Set(parts.map(({ name }) => `'${name}'`))].join(' | ') || 'never';
const titleOf = ({ name }) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const isDate = (type) => type.scale && /date|time|month|week/.test(type.name);

function initialOf(type) {
  if (isDate(type)) return 'string | Date';
  if (type.scale) return type.isNative ? NUMBER : 'number | string';
  if (type.shape === 'entry' || type.isButton) return 'string | number | boolean';
  if (isChoice(type)) return type.shape === 'choice' ? 'OptionValue' : 'OptionValue | readonly OptionValue[]';
  return 'string | number | boolean | object';
}

function htmlOf(type) {
  if (type.isButton) return 'ButtonHtml';
  if (type.isMultiline) return 'TextAreaHtml';
  return type.shape && !isContainer(type) ? 'ControlHtml' : 'ElementHtml';
}

function contentsOf(type) {
  if (isContainer(type)) return 'fields';
  return isChoice(type) ? 'options' : 'nothing';
}

export function strictTypes(vocabulary) {
  const { types, spellings } = vocabulary;
  const spelled = spellings.filter(({ spells }) => spells === 'attribute');
  const ownAttributes = (type) => [type, type.withoutOptions ?? {}].flatMap(({ attributes = [] }) => attributes);
  const owned = new Set(types.flatMap(ownAttributes));
  const shared = [...vocabulary.attributes.filter((attribute) => !owned.has(attribute)), ...spelled];
  const attributesOf = (type) => [
    ...shared.filter(({ name }) => !SUITS[name] || SUITS[name](type)),
    ...ownAttributes(type),
  ];

  const hasRules = (type) => vocabulary.rulesOf(type).length > 0;
  const rulesName = (type) => (hasRules(type) ? `${titleOf(type)}Rules<Value>` : 'NoRules');
  const attributesName = (type) => `${titleOf(type)}Attributes${hasRules(type) ? '<Value>' : ''}`;

  function interfacesOf(type) {
    const bound = isDate(type) ? 'string | Date' : NUMBER;
    const rules = `Pick<EveryRule<Value, ${bound}>, ${namesOf(vocabulary.rulesOf(type))}>`;
    const attributes = `Pick<EveryAttribute<${initialOf(type)}>, ${namesOf(attributesOf(type))}>, ${htmlOf(type)}`;
    if (!hasRules(type)) return `export interface ${attributesName(type)} extends ${attributes} {}`;
    return `export interface ${rulesName(type)} extends ${rules} {}
export interface ${attributesName(type)} extends ${rulesName(type)}, ${attributes} {}`;
  }
  const entriesOf = (type) =>
    [type.name, ...(type.aliases ?? [])].map(
      (name) => `/** ${type.summary} */
'${name}': { rules: ${rulesName(type)}; attributes: ${attributesName(type)}; contents: '${contentsOf(type)}' };`,
    );

  return `/* eslint-disable @typescript-eslint/no-empty-object-type -- An error names an interface, where it would spell out an alias. */
import type { OptionValue, Phrase, RichText } from '../tree/node.js';
import type { ButtonHtml, ControlHtml, ElementHtml, TextAreaHtml } from './html.js';
import type { Validator } from './schema.js';
import type { CleaningStep, Computed, Conversion, Expression, NoRules } from './setting-values.js';

interface EveryRule<Value, Bound> {
${members(
  types.flatMap((type) => vocabulary.rulesOf(type)),
  () => true,
)}
}

interface EveryAttribute<Initial> {
${members([...shared, ...owned], (attribute) => attribute.slot)}
}

${types.map((type) => interfacesOf(type)).join('\n\n')}

/** What every type in \`settings.types\` takes. */
${interfacesOf({ name: 'custom', shape: 'any' })}

/** What each built-in type takes. \`Value\` is what its functions are given. */
export interface BuiltInTypes<Value> {
${types.flatMap(entriesOf).join('\n')}
}`;
}
