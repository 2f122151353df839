import pluralize from 'pluralize';
import { type Data, isData, isFunction, isList } from '../../tree/data.js';
import { FormiqueError } from '../../tree/error.js';

/** A json-form schema with its shorthands spelled out. `props` are its `$` keys, without the `$`. */
export type Editor = LeafEditor | ObjectEditor | ListEditor;

interface LeafEditor {
  readonly kind: 'leaf';
  readonly props: Data;
  readonly name: string;
  readonly choices?: readonly unknown[];
}

export interface ObjectEditor {
  readonly kind: 'object';
  readonly props: Data;
  readonly members: readonly { readonly key: string; readonly editor: Editor }[];
}

interface ListEditor {
  readonly kind: 'list';
  readonly props: Data;
  /** Names a list editor of the user's own. */
  readonly symbol?: symbol;
  readonly item: Editor;
}

const MAX_DEPTH = 100;

function fail(place: string, problem: string): never {
  throw new FormiqueError('bad-schema', `Failed to parse schema: ${place ? `"${place}"` : 'it'} ${problem}`);
}

function expandMembers(schema: Data, place: string, depth: number): ObjectEditor {
  const members = Object.entries(schema).map(([key, member]) => ({
    key,
    editor: expand(member, place ? `${place}.${key}` : key, depth + 1),
  }));
  return { kind: 'object', members, props: {} };
}

function expand(schema: unknown, place: string, depth: number): Editor {
  if (depth > MAX_DEPTH) fail(place.slice(0, 100), 'contains itself, or is nested too deeply.');
  if (typeof schema === 'string') return { kind: 'leaf', name: schema, props: {} };
  if (isList(schema)) {
    const [first, second] = schema;
    if (typeof first === 'symbol')
      return { kind: 'list', symbol: first, item: expand(second, `${place}[]`, depth + 1), props: {} };
    return schema.length === 1
      ? { kind: 'list', item: expand(first, `${place}[]`, depth + 1), props: {} }
      : { kind: 'leaf', name: 'dropdown', choices: schema, props: {} };
  }
  if (!isData(schema)) fail(place, 'must be the name of an editor, an object or an array.');
  if (!Object.hasOwn(schema, '$type')) return expandMembers(schema, place, depth);
  const props = Object.entries(schema).flatMap(([key, value]) =>
    key[0] === '$' && key !== '$type' ? [[key.slice(1), value] as const] : [],
  );
  const inner = expand(schema.$type, place, depth + 1);
  return { ...inner, props: { ...inner.props, ...Object.fromEntries(props) } };
}

/** The root is always a map of fields. */
export function expandRoot(schema: unknown): ObjectEditor {
  if (!isData(schema)) fail('', 'must be an object of fields.');
  return expandMembers(schema, '', 0);
}

export function singular(label: string): string {
  return pluralize.singular(label);
}

/** Calls an editor's `$computedProps` with the value of the whole form. An editor without one has no such props. */
export function computedProps({ props }: Editor, value: unknown, rest: readonly unknown[]): Data {
  const computed = isFunction(props.computedProps) ? props.computedProps(value, ...rest) : undefined;
  return isData(computed) ? computed : {};
}
