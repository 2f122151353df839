// Writes plain data as a person would: with single quotes, bare keys and one tuple to a line.
import JSON5 from 'json5';
import { type Data, isData, isList } from '../../src/tree/data.js';

const LABEL = 2;
const BINDING = 5;

/** `editor` is JSON5, and `code` is JavaScript. */
export type Dialect = 'editor' | 'json' | 'code';

function writeKey(key: string, dialect: Dialect): string {
  if (dialect === 'json') return JSON.stringify(key);
  // In code, the plain key would set the object's prototype.
  if (dialect === 'code' && key === '__proto__') return "['__proto__']";
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON5.stringify(key);
}

/** On one line. */
export function writeValue(value: unknown, dialect: Dialect): string {
  if (isList(value)) return `[${value.map((item) => writeValue(item, dialect)).join(', ')}]`;
  if (!isData(value)) return dialect === 'json' ? JSON.stringify(value) : JSON5.stringify(value);
  const members = Object.entries(value).map(
    ([key, member]) => `${writeKey(key, dialect)}: ${writeValue(member, dialect)}`,
  );
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

/** With a line for each member, as long as an object has more objects inside it. */
export function writeNested(value: unknown, dialect: Dialect, indent = ''): string {
  if (!isData(value) || !Object.values(value).some(isData)) return writeValue(value, dialect);
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(
    ([key, member]) => `${inner}${writeKey(key, dialect)}: ${writeNested(member, dialect, inner)}`,
  );
  return `{\n${lines.join(',\n')}\n${indent}}`;
}

/** An empty label differs from none, so only the slots after it can be left off. */
function saysSomething(slot: unknown, index: number): boolean {
  return slot !== null && (index <= LABEL || !['{}', '""'].includes(JSON.stringify(slot)));
}

function writeTuple(tuple: readonly unknown[], dialect: Dialect, indent: string): string {
  const slots = tuple.slice(0, tuple.findLastIndex(saysSomething) + 1);
  if (slots[BINDING] === '' && isList(slots[BINDING + 1])) slots.splice(BINDING, 1);
  const write = (slot: unknown): string =>
    isList(slot) && isList(slot[0]) ? writeTuples(slot, dialect, indent) : writeValue(slot, dialect);
  return `[${slots.map(write).join(', ')}]`;
}

export function writeTuples(tuples: readonly unknown[], dialect: Dialect, indent = ''): string {
  if (!tuples.length) return '[]';
  const inner = `${indent}  `;
  const lines = tuples.map(
    (tuple) => inner + (isList(tuple) ? writeTuple(tuple, dialect, inner) : writeValue(tuple, dialect)),
  );
  return `[\n${lines.join(',\n')}${dialect === 'json' ? '' : ','}\n${indent}]`;
}

export interface PlainForm {
  readonly params: Data;
  readonly schema: readonly unknown[];
  readonly settings: Data;
}

export const hasKeys = (data: Data): boolean => Object.keys(data).length > 0;

/** A form with params or settings is written as a file, which has a place for them. */
export function writeForm({ params, schema, settings }: PlainForm): string {
  const others = Object.entries({ params, settings }).filter(([, data]) => hasKeys(data));
  if (!others.length) return writeTuples(schema, 'editor');
  const lines = others.map(([name, data]) => `  ${name}: ${writeValue(data, 'editor')},\n`);
  return `{\n  schema: ${writeTuples(schema, 'editor', '  ')},\n${lines.join('')}}`;
}
