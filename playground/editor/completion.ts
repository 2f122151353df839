// Offers the types, the keys and the fields that can stand at the cursor.
import { type Completion, type CompletionContext, type CompletionResult, snippet } from '@codemirror/autocomplete';
import type { Description, ValueDescription } from '../../src/tree/description.js';
import { holds, insideOf, outlineOf, type Piece } from '../text/outline.js';
import { type Cursor, cursorAt, schemaIn, slotOf, tuplesIn } from '../text/tuples.js';
import { attributesOf, KEYS, rulesOf, TYPES } from '../words.js';

/** The keys that the object at the cursor may have. */
export function keysAt({ owner, tuple }: Cursor): readonly ValueDescription[] {
  if (owner !== 'rules' && owner !== 'attributes') return owner ? KEYS[owner] : [];
  if (!tuple?.type) return [];
  return owner === 'rules' ? rulesOf(tuple.type) : attributesOf(tuple.type);
}

/** The first of equally good matches are those that a type lists first. */
function offer({ name, summary }: Description, index: number): Completion {
  return { label: name, detail: summary.replaceAll('`', ''), sortText: String(index).padStart(3, '0') };
}

/** What follows a key, with `${}` for the cursor. */
function valueFor({ name, accepts = [] }: ValueDescription): string {
  if (name === 'when' || name === 'validate') return "'\\{\\{ ${} \\}\\}'";
  const [kind] = accepts;
  if (kind === 'boolean') return name === 'persist' ? 'false${}' : 'true${}';
  if (kind === 'object') return '\\{ ${} \\}';
  return kind === 'string' ? "'${}'" : '${}';
}

/** A completion replaces the whole of the word that the cursor is in. */
function replacing(piece: Piece | undefined, { pos }: CompletionContext, options: Completion[]): CompletionResult {
  const { from, to } = piece ? insideOf(piece) : { from: pos, to: pos };
  return { from, to: piece?.isClosed || piece?.kind === 'word' ? to : pos, options };
}

function completeType({ entry }: Cursor, context: CompletionContext): CompletionResult | null {
  const piece = entry?.value;
  if (piece ? piece.entries.length || !holds(piece, context.pos) : !context.explicit) return null;
  const quoted = (type: Description, index: number): Completion => ({ ...offer(type, index), apply: `'${type.name}'` });
  const result = replacing(piece, context, TYPES.map(piece?.kind === 'string' ? offer : quoted));
  // Someone who asks at a finished word wants to see the others.
  return context.explicit && TYPES.some(({ name }) => name === piece?.text) ? { ...result, filter: false } : result;
}

function completeKey(cursor: Cursor, context: CompletionContext): CompletionResult | null {
  const { entry, object } = cursor;
  const key = entry?.key;
  if (key ? !holds(key, context.pos) : !context.explicit) return null;
  const taken = object?.entries.filter((other) => other !== entry).map((other) => other.key?.text) ?? [];
  const needsValue = !entry?.hasColon && key?.kind !== 'string';
  const options = keysAt(cursor)
    .filter(({ name }) => !taken.includes(name))
    .map((word, index) => ({
      ...offer(word, index),
      ...(needsValue && { apply: snippet(`${word.name}: ${valueFor(word)}`) }),
    }));
  return replacing(key, context, options);
}

/** An expression sees the fields beside it, and those further out. */
function completeField(
  outline: Piece | undefined,
  { tuple }: Cursor,
  context: CompletionContext,
): CompletionResult | null {
  const reference = context.matchBefore(/\{\{(?:(?!\}\}).)*@\w*/) && context.matchBefore(/\w*/);
  if (!reference || !tuple) return null;
  const options = tuplesIn(schemaIn(outline))
    .filter(
      ({ type, name, scope }) => type?.shape && !type.isKeyless && /^\w+$/.test(name) && tuple.scope.startsWith(scope),
    )
    .map((field, index) => offer({ name: field.name, summary: slotOf(field, 'label')?.text ?? '' }, index));
  return { from: reference.from, options };
}

export function complete(context: CompletionContext): CompletionResult | null {
  const outline = outlineOf(context.state.doc.toString());
  const cursor = cursorAt(outline, context.pos);
  if (cursor.slot === 'type') return completeType(cursor, context);
  return completeField(outline, cursor, context) ?? (cursor.owner ? completeKey(cursor, context) : null);
}
