import { type FieldType, isChoice, isContainer } from '../fields/field-type.js';
import { dataOf, isList, isScalar } from '../tree/data.js';
import { labelFromName } from '../tree/labels.js';
import { unescapeBraces } from '../tree/literal.js';
import type { Node, Option } from '../tree/node.js';
import { joinPath, RESERVED_NAME } from '../tree/paths.js';
import { hasLinks } from './links.js';
import { readOptions } from './options.js';
import { readAttributes, readBinding, readRules } from './read-parts.js';
import { Reading, type SchemaContext } from './reading.js';
import { suggest } from './suggest.js';

export type GivenTuple = readonly [type: string, ...rest: unknown[]];

// These are the places in a tuple after its type.
const NAME = 1;
const LABEL = 2;
const RULES = 3;
const ATTRIBUTES = 4;
const BINDING = 5;
const CONTENTS = 6;

export function isTuple(item: unknown): item is GivenTuple {
  return isList(item) && typeof item[0] === 'string';
}

function findType(given: string, place: string, { vocabulary, warn, hints }: SchemaContext): FieldType | undefined {
  const type = vocabulary.findType(given, place);
  if (type) return type;
  const remedy =
    hints?.forType(given) ||
    suggest(given, vocabulary.typeNames) ||
    'Use a built-in type, or add it to settings.types or a plugin.';
  warn('unknown-type', place, `Field "${place}" has the unknown type "${given}" and is left out. ${remedy}`);
  return undefined;
}

function isEmpty(contents: unknown): boolean {
  return isList(contents) ? !contents.length : !contents;
}

/** Fields often share one list, such as a rating scale. A faulty one is read again, so that each field gets its warning. */
function readOptionList(reading: Reading, given: readonly unknown[]): readonly Option[] {
  const { optionLists, hints } = reading.schema;
  const known = optionLists.get(given);
  if (known) return known;
  const problems = hints?.problemsWithOptions(given) ?? [];
  const options = readOptions(given, (problem) => problems.push(problem), unescapeBraces);
  for (const problem of problems) reading.report('bad-option', problem);
  if (!problems.length) optionLists.set(given, options);
  return options;
}

function readChoices(reading: Reading, given: unknown): void {
  const { node, type } = reading;
  if (!isChoice(type) && !type.mayHaveOptions) {
    if (!isEmpty(given)) reading.report('bad-option', 'cannot have options. Remove them, or use "radio".');
    return;
  }
  node.options = isList(given) ? readOptionList(reading, given) : [];
  if (given && !isList(given)) reading.fill('options', given);
  if (!node.options.length && !node.dynamic?.options && !type.mayHaveOptions) {
    reading.report('bad-option', 'has no options. End the tuple with an array of them.');
  }
}

function defaultLabel({ node, type }: Reading): string {
  if (type.isButton) return labelFromName(node.name || node.type);
  return type.shape ? labelFromName(node.name) : '';
}

function readLabel(reading: Reading, given: unknown): void {
  const { type } = reading;
  // The pieces of raw markup would be joined without the escaping that its expressions get.
  const isRich = hasLinks(given) && !type.withoutMarkup;
  const isLabel = isRich || isScalar(given) || typeof given === 'function';
  if (given && !isLabel) {
    const ofLinks = isList(given) && !type.withoutMarkup ? ' A list there needs a link, { text, href }.' : '';
    reading.report('bad-slot', `needs text for its label. Write [type, name, label, rules].${ofLinks}`);
  }
  if (isRich && type.isButton) reading.report('bad-slot', 'cannot show a link. Put it in a paragraph.');
  // The later Formique reads the name of an html field as its tag.
  const { name } = reading.node;
  if (type.withoutMarkup && /^h[1-6]$/.test(name) && typeof given === 'string' && !given.includes('<')) {
    reading.report('bad-slot', `is no heading, since "${name}" is only its name. Write '<${name}>…</${name}>'.`);
  }
  reading.fill('label', isLabel ? given : defaultLabel(reading));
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

/** Makes the bare node. A type may give way to another, where its markup is forbidden or it has no options. */
function startReading(
  named: FieldType,
  name: string,
  place: string,
  contents: unknown,
  schema: SchemaContext,
): Reading {
  const { vocabulary, allow } = schema;
  const asText = allow.html === false && named.withoutMarkup;
  const shown = asText ? vocabulary.orReplacement(asText) : named;
  const type = shown.withoutOptions && isEmpty(contents) ? vocabulary.orReplacement(shown.withoutOptions) : shown;
  const node: Node = { type: shown.name, kind: type.name, name, place, label: '', rules: {}, attributes: {} };
  if (type.isKeyless) node.keyless = true;
  const reading = new Reading(node, type, schema);
  if (asText) reading.report('not-allowed', 'is raw markup, which allow.html forbids. It is shown as text.');
  return reading;
}

/** Reads one tuple, but not the tuples inside it, which it hands back. */
export function readTuple(
  tuple: GivenTuple,
  scope: string,
  schema: SchemaContext,
): { reading: Reading; contents: unknown } | undefined {
  const name = isScalar(tuple[NAME]) ? String(tuple[NAME]) : '';
  const place = joinPath(scope, name);
  const type = findType(tuple[0], place, schema);
  if (!type) return undefined;
  const contentsAt = findContents(tuple);
  const contents = tuple[contentsAt];
  const inParts = dataOf(tuple[ATTRIBUTES]).parts === true ? type.inParts : undefined;
  const reading = startReading(inParts ?? type, name, place, contents, schema);
  if (inParts) reading.node.type = type.name;
  if (name.startsWith(RESERVED_NAME)) {
    reading.report('bad-name', `is left out, since names that start with "${RESERVED_NAME}" are reserved. Rename it.`);
    return undefined;
  }
  readLabel(reading, tuple[LABEL]);
  if (contentsAt !== RULES) readRules(reading, tuple[RULES]);
  if (contentsAt !== ATTRIBUTES) readAttributes(reading, tuple[ATTRIBUTES]);
  if (contentsAt !== BINDING) readBinding(reading, tuple[BINDING]);
  if (!isContainer(reading.type)) readChoices(reading, contents);
  return { reading, contents };
}
