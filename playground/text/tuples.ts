// Finds the tuples in an outline, and what the cursor is on.
import { type FieldType, isContainer } from '../../src/fields/field-type.js';
import { joinPath } from '../../src/tree/paths.js';
import { findType } from '../words.js';
import { type Entry, entryAt, holds, memberOf, type Piece, valuesIn } from './outline.js';

export const SLOTS = ['type', 'name', 'label', 'rules', 'attributes', 'binding', 'options'] as const;
export type Slot = (typeof SLOTS)[number];

/** The kinds of object whose keys the editor knows. */
export type Owner = 'rules' | 'attributes' | 'option' | 'file' | 'params' | 'settings';

export interface Tuple {
  readonly piece: Piece;
  /** The list that it stands in. */
  readonly list: Piece;
  readonly type: FieldType | undefined;
  readonly name: string;
  /** As a warning gives it, such as `items[].price`. */
  readonly path: string;
  /** The path of the object that it is a key of. */
  readonly scope: string;
}

export interface Cursor {
  /** The innermost list of tuples. */
  readonly list?: Piece;
  readonly tuple?: Tuple;
  readonly slot?: Slot;
  readonly owner?: Owner;
  readonly object?: Piece;
  /** The slot, or the member of `object`. */
  readonly entry?: Entry | undefined;
}

const isListPiece = (piece: Piece | undefined): piece is Piece => piece?.kind === 'list';

export function slotOf({ piece }: Pick<Tuple, 'piece'>, slot: Slot): Piece | undefined {
  return piece.entries[SLOTS.indexOf(slot)]?.value;
}

/** The options or the inner tuples, which may stand in any slot after the label. */
export function contentsOf({ piece }: Tuple): Piece | undefined {
  return piece.entries.slice(SLOTS.indexOf('rules')).find(({ value }) => isListPiece(value))?.value;
}

/** The text is a list of tuples, or a file that has one. */
export function schemaIn(outline: Piece | undefined): Piece | undefined {
  const schema = isListPiece(outline) ? outline : memberOf(outline, 'schema')?.value;
  return isListPiece(schema) ? schema : undefined;
}

/** The options in a list, with those of its groups. */
function optionsIn(list: Piece | undefined): Piece[] {
  const objects = valuesIn(list).filter(({ kind }) => kind === 'object');
  return objects.flatMap((option) => [option, ...optionsIn(memberOf(option, 'options')?.value)]);
}

/** The lists of tuples straight inside a tuple, and the scope of their names. */
function innerListsOf(tuple: Tuple): { lists: Piece[]; scope: string } {
  const { type, path, scope } = tuple;
  const contents = contentsOf(tuple);
  if (!type || !isContainer(type)) {
    return {
      lists: optionsIn(contents)
        .map((option) => memberOf(option, 'reveal')?.value)
        .filter(isListPiece),
      scope,
    };
  }
  const own = type.isKeyless ? scope : path;
  return { lists: contents ? [contents] : [], scope: type.shape === 'rows' ? `${own}[]` : own };
}

/** In the order of the text, with the inner ones. */
export function tuplesIn(list: Piece | undefined, scope = ''): Tuple[] {
  if (!list) return [];
  // In a container, a lone tuple may stand for a list of one.
  const isLone = !!scope && valuesIn(list)[0]?.kind === 'string';
  return (isLone ? [list] : valuesIn(list).filter(isListPiece)).flatMap((piece) => {
    const name = slotOf({ piece }, 'name')?.text ?? '';
    const type = findType(slotOf({ piece }, 'type')?.text ?? '');
    const tuple = { piece, list, type, name, scope, path: joinPath(scope, name) };
    const inner = innerListsOf(tuple);
    return [tuple, ...inner.lists.flatMap((innerList) => tuplesIn(innerList, inner.scope))];
  });
}

function inObject(owner: Owner, object: Piece, offset: number): Cursor {
  return { owner, object, entry: entryAt(object, offset) };
}

function inTuple(tuple: Tuple, offset: number): Cursor {
  const { piece, list } = tuple;
  const innerList = innerListsOf(tuple).lists.find((inner) => holds(inner, offset));
  if (innerList) return { list: innerList };
  const entry = entryAt(piece, offset);
  const value = entry?.value;
  const isContents = !!value && value === contentsOf(tuple);
  const slot = isContents ? 'options' : (entry && SLOTS[piece.entries.indexOf(entry)]) || 'options';
  const cursor = { list, tuple, slot, entry };
  if (!value || !holds(value, offset)) return cursor;
  if (value.kind === 'object' && (slot === 'rules' || slot === 'attributes')) {
    return { ...cursor, ...inObject(slot, value, offset) };
  }
  const option = isContents && optionsIn(value).findLast((object) => holds(object, offset));
  return option ? { ...cursor, ...inObject('option', option, offset) } : cursor;
}

export function cursorAt(outline: Piece | undefined, offset: number): Cursor {
  const schema = schemaIn(outline);
  if (!outline || !schema || !holds(outline, offset)) return {};
  if (holds(schema, offset)) {
    const tuple = tuplesIn(schema).findLast(({ piece }) => holds(piece, offset));
    return tuple ? inTuple(tuple, offset) : { list: schema };
  }
  for (const owner of ['params', 'settings'] as const) {
    const object = memberOf(outline, owner)?.value;
    if (object?.kind === 'object' && holds(object, offset)) return inObject(owner, object, offset);
  }
  return inObject('file', outline, offset);
}
