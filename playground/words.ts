// The words that the editor completes and explains. Each type, rule and attribute describes itself.
import editorSchema from '../formique.schema.json' with { type: 'json' };
import { BUILT_IN_TYPES } from '../src/fields/built-in.js';
import { type FieldType, isContainer } from '../src/fields/field-type.js';
import * as pluginMakers from '../src/plugins/index.js';
import { inRunningOrder } from '../src/schema/plugin-order.js';
import { Vocabulary } from '../src/schema/vocabulary.js';
import { dataOf, display } from '../src/tree/data.js';
import type { ValueDescription } from '../src/tree/description.js';

const plugins = inRunningOrder(Object.values(pluginMakers).map((make) => make()));
const vocabulary = new Vocabulary({ types: BUILT_IN_TYPES, plugins });

export const TYPES: readonly FieldType[] = vocabulary.types;

export function findType(name: string): FieldType | undefined {
  return vocabulary.findType(name, '');
}

/** Formique hands these to the control as they are, so it has no description of them. */
const HTML_ATTRIBUTES: readonly ValueDescription[] = [
  { name: 'placeholder', summary: 'Faint text in an empty control. A hint is easier to read.', accepts: ['string'] },
  {
    name: 'autocomplete',
    summary: 'What the browser may fill in, like "email" or "postal-code".',
    accepts: ['string'],
  },
  { name: 'class', summary: 'The class of the control, in place of the default.', accepts: ['string'] },
  { name: 'id', summary: 'The id of the control.', accepts: ['string'] },
];

/** A tuple can become one of these with another attribute, or without its options. */
const variantsOf = (type: FieldType): FieldType[] => [type, type.withoutOptions ?? [], type.inParts ?? []].flat();

function withoutRepeats(words: readonly ValueDescription[]): ValueDescription[] {
  return words.filter(({ name }, index) => words.findIndex((other) => other.name === name) === index);
}

/** These take a function, which the editor's text cannot hold. */
const NEEDS_CODE = ['convert', 'files'];

export function rulesOf(type: FieldType): ValueDescription[] {
  const rules = variantsOf(type).flatMap((variant) => vocabulary.rulesOf(variant));
  const commonest = rules.filter(({ name }) => name === 'required');
  return withoutRepeats([...commonest, ...rules]).filter(({ name }) => !NEEDS_CODE.includes(name));
}

const hasRows = ({ shape }: FieldType): boolean => shape === 'rows';

/** Any tuple may have these attributes, but they do something only on some types. */
const IS_OF_USE: Readonly<Record<string, (type: FieldType) => boolean>> = {
  columns: isContainer,
  rowLabel: hasRows,
  addButtonText: hasRows,
  removeButtonText: hasRows,
  searchable: ({ isDropdown }) => !!isDropdown,
  review: ({ name }) => name === 'step',
};

export function attributesOf(type: FieldType): ValueDescription[] {
  const suits = ({ name }: ValueDescription): boolean =>
    !!vocabulary.findAttribute(type, name.toLowerCase()) && (IS_OF_USE[name]?.(type) ?? true);
  const own = variantsOf(type).flatMap(({ attributes = [] }) => attributes);
  return withoutRepeats([...vocabulary.attributes.filter(suits), ...own, ...HTML_ATTRIBUTES]);
}

/** The keys of an object in the JSON Schema from which other editors complete a form's file. */
function keysOf(schema: unknown): ValueDescription[] {
  return Object.entries(dataOf(dataOf(schema).properties))
    .filter(([name]) => !NEEDS_CODE.includes(name))
    .map(([name, member]) => {
      const { description, type } = dataOf(member);
      const accepts = (['string', 'boolean'] as const).filter((known) => known === type);
      return { name, summary: display(description), accepts };
    });
}

const { option, params, settings } = editorSchema.definitions;

export const KEYS = {
  option: keysOf(option.anyOf[1]),
  file: keysOf(editorSchema.anyOf[1]),
  params: keysOf(params),
  settings: keysOf(settings),
};
