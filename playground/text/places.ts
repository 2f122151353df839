// Finds the word that a warning or an error is about. A message names its field and its word in double quotes.
import type { Warning } from '../../src/tree/error.js';
import { insideOf, memberOf, type Piece, type Range, valuesIn } from './outline.js';
import type { Problem } from './problem.js';
import { contentsOf, schemaIn, slotOf, type Tuple, tuplesIn } from './tuples.js';

interface Found {
  readonly place: Range;
  /** The place is the very word that the message finds wrong, so a suggestion can replace it. */
  readonly isExact?: boolean;
}

const SUGGESTION = /Did you mean "([^"]+)"\?/;

function quotedIn(message: string): string[] {
  return [...message.replace(SUGGESTION, '').matchAll(/"([^"]*)"/g)].map(([, word = '']) => word);
}

/** Every key, string and word inside a piece, but not those inside `skipped`. */
function wordsIn(piece: Piece, skipped: ReadonlySet<Piece>): Piece[] {
  return piece.entries.flatMap(({ key, value }) => {
    const keys = key ? [key] : [];
    if (!value || skipped.has(value)) return keys;
    return [...keys, ...(value.entries.length ? wordsIn(value, skipped) : [value])];
  });
}

/** The string that holds the expression for a label, the options, a rule or an attribute. */
function expressionFor(tuple: Tuple, slot: string): Piece | undefined {
  if (slot === 'label') return slotOf(tuple, 'label');
  if (slot === 'options') return valuesIn(tuple.piece).at(-1);
  const members = (['rules', 'attributes'] as const).map((owner) => memberOf(slotOf(tuple, owner), slot));
  return members.find(Boolean)?.value;
}

function inExpression(expression: Piece, message: string): Found {
  const inside = insideOf(expression);
  const [, reference, name] = /refers to @([^\s,]+),|uses "([^"]+)"/.exec(message) ?? [];
  const word = reference ?? name;
  const index = expression.text.indexOf(reference ? `@${reference}` : (name ?? ''));
  if (!word || index < 0) return { place: inside };
  const from = inside.from + index + (reference ? '@'.length : 0);
  return { place: { from, to: from + word.length }, isExact: true };
}

function inTuple(tuple: Tuple, { code, message }: Warning, allTuples: ReadonlySet<Piece>): Found | undefined {
  const type = slotOf(tuple, 'type');
  if (code === 'unknown-type') return type && !tuple.type ? { place: insideOf(type), isExact: true } : undefined;
  const [, slot] = /^The expression for (\S+) in/.exec(message) ?? [];
  const expression = slot && expressionFor(tuple, slot);
  if (slot) return expression ? inExpression(expression, message) : undefined;

  const [first, ...others] = quotedIn(message);
  const wanted = first === tuple.path ? others : [first, ...others];
  const afterLabel = slotOf(tuple, 'label')?.from ?? Infinity;
  const words = wordsIn(tuple.piece, allTuples).filter(({ from }) => from > afterLabel);
  const [word] = wanted.flatMap((text) => words.filter((piece) => piece.text === text));
  return word && { place: insideOf(word), isExact: true };
}

/** Where a message has no word of the tuple's own, this is the slot that it speaks of. */
function slotFor(tuple: Tuple, { code, message }: Warning): Piece {
  const spoken = (['label', 'rules', 'attributes', 'binding'] as const).find((slot) => message.includes(`its ${slot}`));
  const piece = code === 'bad-option' ? contentsOf(tuple) : spoken && slotOf(tuple, spoken);
  const name = slotOf(tuple, 'name');
  return piece ?? (name?.text ? name : slotOf(tuple, 'type')) ?? tuple.piece;
}

/** An item without a name is known by its number, in the list or the group that the path names. */
function numberedItem(schema: Piece, tuples: readonly Tuple[], { path, message }: Warning): Piece | undefined {
  const [, number] = /^Item (\d+) of/.exec(message) ?? [];
  if (!number) return undefined;
  const containers = tuples.filter(
    (tuple) => tuple.type?.shape && [path, path.replace(/\[]$/, '')].includes(tuple.path),
  );
  const steps = path ? [] : tuples.filter(({ type }) => type?.isKeyless);
  const lists = [...(path ? [] : [schema]), ...[...containers, ...steps].map(contentsOf)];
  const items = lists.flatMap((list) => valuesIn(list)[Number(number) - 1] ?? []);
  const lacksName = (item: Piece): boolean =>
    tuples.some(({ piece, name, type }) => piece === item && !name && message.includes(`(${type?.name})`));
  return items.find((item) => lacksName(item) || valuesIn(item)[0]?.kind !== 'string') ?? items[0];
}

/** An error has no path, so its message has to give one. */
function pathOf({ path, message }: Warning, tuples: readonly Tuple[]): string {
  const named = [...quotedIn(message), ...(/: (\S+) →/.exec(message)?.slice(1) ?? [])];
  return path || (named.find((name) => tuples.some((tuple) => tuple.path === name)) ?? '');
}

function inSchema(schema: Piece, warning: Warning): Found | undefined {
  const tuples = tuplesIn(schema);
  const item = numberedItem(schema, tuples, warning);
  if (item) return { place: item };
  // A fault that shows only in a running form has the number of its row.
  const path = pathOf(warning, tuples).replace(/\[\d+]/g, '[]');
  const named = tuples.filter((tuple) => tuple.path === path);
  const pieces = new Set(tuples.map(({ piece }) => piece));
  const found = named.map((tuple) => inTuple(tuple, warning, pieces)).find(Boolean);
  // Of two fields with one name, the later is the newcomer.
  const tuple = path ? named.at(-1) : undefined;
  if (found && warning.code !== 'duplicate-name') return found;
  return tuple && { place: slotFor(tuple, warning) };
}

/** Follows a path through the text of any format. A part of it that is not there is passed over. */
function alongPath(outline: Piece, path: string): Found | undefined {
  let found: Piece | undefined;
  const words = wordsIn(outline, new Set());
  for (const name of path.split(/[./\s[\]]/).filter(Boolean)) {
    found = words.find(({ text, from }) => text === name && from > (found?.from ?? 0)) ?? found;
  }
  return found && { place: insideOf(found), isExact: path.endsWith(`.${found.text}`) };
}

export function locate(
  outline: Piece | undefined,
  warning: Warning,
  isTuples: boolean,
): Pick<Problem, 'place' | 'fix'> {
  const { code, path, message } = warning;
  const schema = isTuples && !/^(params|settings)\./.test(path) && schemaIn(outline);
  const found = schema ? inSchema(schema, warning) : outline && alongPath(outline, path);
  if (!found) return {};
  const [, meant] = SUGGESTION.exec(message) ?? [];
  // These suggestions are for another slot, or for the value of the key that is marked.
  const isElsewhere = message.includes('That is an attribute') || code === 'bad-setting';
  if (!meant || !found.isExact || isElsewhere) return { place: found.place };
  return { place: found.place, fix: { label: `Use ${meant}`, change: { ...found.place, insert: meant } } };
}
