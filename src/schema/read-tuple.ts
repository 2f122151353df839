import { hasOptions, isContainer } from '../fields/table.js';
import { isList, isScalar, own } from '../tree/data.js';
import { labelFromName } from '../tree/labels.js';
import { unescapeBraces } from '../tree/literal.js';
import type { Node, Option } from '../tree/node.js';
import { joinPath, RESERVED_NAME } from '../tree/paths.js';
import type { SchemaContext } from './context.js';
import { readOptions } from './options.js';
import { readAttributes, readBinding, type Reading, readRules, readSlot } from './read-parts.js';
import { fold, suggest } from './suggest.js';

// The places in a tuple after its type, name and label.
const RULES = 3;
const ATTRIBUTES = 4;
const BINDING = 5;
const CONTENTS = 6;

const TYPE_ALIASES: Readonly<Record<string, string>> = {
  select: 'singleSelect',
  multiselect: 'multipleSelect',
  datetime: 'datetime-local',
  boolean: 'checkbox',
};

const PLUGIN_OF_TYPE: Readonly<Record<string, string>> = {
  repeater: 'repeater',
  step: 'steps',
  dynamicsingleselect: 'reactive',
};

function resolveType(given: string, place: string, schema: SchemaContext): string | undefined {
  if (own(schema.types, given) && given !== 'boolean') return given;
  const folded = fold(given);
  const plugin = own(PLUGIN_OF_TYPE, folded);
  if (plugin) schema.need(plugin, `Field "${place}"`);
  const names = Object.keys(schema.types);
  const type = own(TYPE_ALIASES, folded) ?? names.find((name) => fold(name) === folded);
  if (type) return type;
  const remedy = suggest(given, [...names, 'select']) || 'Use a built-in type, or add it to settings.types.';
  schema.warn('unknown-type', place, `Field "${place}" has the unknown type "${given}" and is left out. ${remedy}`);
  return undefined;
}

export function startReading(node: Node, schema: SchemaContext): Reading {
  const report = (code: string, problem: string): void =>
    schema.warn(
      code,
      node.place,
      `${node.type === 'form' ? 'The form' : `Field "${node.place}" (${node.type})`} ${problem}`,
    );
  return { node, type: schema.types[node.kind]!, schema, report, allowScripts: schema.allow.handlers !== false };
}

/** Fields often share one list, such as a rating scale. A faulty one is read again, so that each field gets its warning. */
function readOptionList({ schema: { optionLists }, report }: Reading, given: readonly unknown[]): readonly Option[] {
  const known = optionLists.get(given);
  if (known) return known;
  let isSound = true;
  const onProblem = (problem: string): void => {
    isSound = false;
    report('bad-option', problem);
  };
  const options = readOptions(given, onProblem, unescapeBraces);
  if (isSound) optionLists.set(given, options);
  return options;
}

function readChoices(reading: Reading, given: unknown): void {
  const { node, type, report } = reading;
  if (!hasOptions(type) && !type.custom) {
    if (isList(given) ? given.length : given) report('bad-option', 'cannot have options. Remove them, or use "radio".');
    return;
  }
  node.options = isList(given) ? readOptionList(reading, given) : [];
  if (given && !isList(given)) readSlot(reading, 'options', given);
  if (!node.options.length && !node.dynamic?.options && !type.custom) {
    report('bad-option', 'has no options. End the tuple with an array of them.');
  }
}

function holdsContents(slot: unknown, index: number): boolean {
  if (typeof slot === 'string') return index === BINDING && slot.includes('{{');
  return isList(slot) || typeof slot === 'function';
}

/** The options, or a container's tuples, may stand in any slot after the label. */
function findContents(tuple: readonly unknown[]): number {
  if (tuple[CONTENTS]) return CONTENTS;
  for (let index = RULES; index < CONTENTS; index++) if (holdsContents(tuple[index], index)) return index;
  return CONTENTS;
}

/** Reads one tuple, but not the tuples inside it, which it hands back. */
export function readTuple(
  tuple: readonly unknown[],
  scope: string,
  schema: SchemaContext,
): { node: Node; contents: unknown } | undefined {
  const name = isScalar(tuple[1]) ? String(tuple[1]) : '';
  const place = joinPath(scope, name);
  let type = resolveType(tuple[0] as string, place, schema);
  if (!type) return undefined;
  const contentsAt = findContents(tuple);
  const contents = tuple[contentsAt];
  const isForbidden = type === 'html' && schema.allow.html === false;
  if (isForbidden) type = 'paragraph';
  const kind = type === 'checkbox' && !(isList(contents) ? contents.length : contents) ? 'boolean' : type;
  const node: Node = { type, kind, name, place, label: '', rules: {}, attributes: {} };
  const reading = startReading(node, schema);
  if (isForbidden) reading.report('not-allowed', 'is raw markup, which allow.html forbids. It is shown as text.');
  if (name.startsWith(RESERVED_NAME)) {
    reading.report('bad-name', `is left out, since names that start with "${RESERVED_NAME}" are reserved. Rename it.`);
    return undefined;
  }

  const label = tuple[2];
  const isLabel = isScalar(label) || typeof label === 'function';
  if (label && !isLabel) reading.report('bad-slot', 'needs text for its label. Write [type, name, label, rules].');
  const isButton = reading.type.control === 'button';
  readSlot(
    reading,
    'label',
    isLabel ? label : reading.type.shape || isButton ? labelFromName(name || (isButton ? type : '')) : '',
  );
  if (contentsAt !== RULES) readRules(reading, tuple[RULES]);
  if (contentsAt !== ATTRIBUTES) readAttributes(reading, tuple[ATTRIBUTES]);
  if (contentsAt !== BINDING) readBinding(reading, tuple[BINDING]);
  if (!isContainer(reading.type)) readChoices(reading, contents);
  return { node, contents };
}
