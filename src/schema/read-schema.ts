import { isContainer } from '../fields/table.js';
import { type Data, fingerprint, isList } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import type { Node } from '../tree/node.js';
import type { SchemaContext } from './context.js';
import { readAttributes } from './read-parts.js';
import { readTuple, startReading } from './read-tuple.js';

export interface Outline {
  readonly root: Node;
  readonly fieldCount: number;
  readonly hasOptionalContainer: boolean;
  /** Tells this form's markup from another's when the browser adopts it. */
  readonly signature: string;
  /** The nodes that have expressions or functions, and those that have a `config`, so that no plugin need look for them. */
  readonly dynamicNodes: readonly Node[];
  readonly configuredNodes: readonly Node[];
  /** The types that occur, with how often each does. */
  readonly typeCounts: ReadonlyMap<string, number>;
}

interface Position {
  /** The place of the object that the fields are keys of. */
  readonly scope: string;
  /** The lists of tuples that are being read, outermost first, with the names of their containers. */
  readonly trail: readonly (readonly [list: unknown, name: string])[];
  readonly isConditional?: boolean;
  readonly isRowValue?: boolean;
}

function checkNesting({ trail }: Position, list: unknown, name: string, maxDepth: number): void {
  const start = trail.findIndex(([outer]) => outer === list);
  if (start >= 0) {
    const names = [...trail.slice(start).map(([, outer]) => outer), name];
    throw new FormiqueError('cycle', `The schema contains itself: ${names.join(' → ')}. Nest a copy instead.`);
  }
  if (trail.length > maxDepth) {
    throw new FormiqueError('limit', `"${name}" is nested more than ${maxDepth} levels deep. Raise limits.depth.`);
  }
}

function nameItem(index: number, scope: string): string {
  return `Item ${index + 1} of ${scope ? `"${scope}"` : 'the schema'}`;
}

/** Turns tuples into the tree. Doubtful parts give warnings; what cannot work throws. */
export function readSchema(params: Data, tuples: readonly unknown[], schema: SchemaContext): Outline {
  const typeCounts = new Map<string, number>();
  const unconditional = new Map<string, Node>();
  const dynamicNodes: Node[] = [];
  const configuredNodes: Node[] = [];
  let fieldCount = 0;
  let hasOptionalContainer = false;
  let signature = 0;

  function noteName(node: Node): void {
    const twin = unconditional.get(node.place);
    unconditional.set(node.place, node);
    if (!twin) return;
    twin.shared = node.shared = true;
    schema.warn(
      'duplicate-name',
      node.place,
      `Two fields have the name "${node.place}". Both post, but the values hold one. Rename one.`,
    );
  }

  function readChildren(node: Node, contents: unknown, position: Position): void {
    if (!isList(contents))
      startReading(node, schema).report('bad-slot', 'is empty. End the tuple with an array of tuples.');
    hasOptionalContainer ||= !!node.rules.optional;
    const given = isList(contents) ? contents : [];
    // A lone tuple stands for a list of one.
    const list = typeof given[0] === 'string' ? [given] : given;
    const name = node.name || node.type;
    checkNesting(position, given, name, schema.limits.depth);
    const isRepeater = schema.types[node.kind]?.shape === 'rows';
    node.children = readList(list, {
      scope: isRepeater ? `${node.place}[]` : node.type === 'step' ? position.scope : node.place,
      trail: [...position.trail, [given, name]],
      isConditional: position.isConditional,
      isRowValue: isRepeater && list.length === 1,
    });
  }

  function readItem(item: unknown, index: number, position: Position): Node | undefined {
    const { scope } = position;
    if (++fieldCount > schema.limits.fields) {
      throw new FormiqueError('limit', `The schema has more than ${schema.limits.fields} fields. Raise limits.fields.`);
    }
    // `isAdmin && [...]` leaves a falsy item.
    if (!item) return undefined;
    if (!isList(item) || typeof item[0] !== 'string') {
      schema.warn(
        'bad-field',
        scope,
        `${nameItem(index, scope)} is not a tuple and is left out. Write [type, name, label].`,
      );
      return undefined;
    }
    const tuple = readTuple(item, scope, schema);
    if (!tuple) return undefined;
    const { node, contents } = tuple;
    const type = schema.types[node.kind]!;
    if (!node.name && type.shape && type.shape !== 'object' && !position.isRowValue) {
      schema.warn(
        'bad-name',
        scope,
        `${nameItem(index, scope)} (${node.type}) has no name and is left out. Write [type, name, label].`,
      );
      return undefined;
    }
    // Fields that take turns through `when` may share a name.
    const isConditional = position.isConditional || !!node.dynamic?.when || node.hidden;
    if (node.name && type.shape && node.type !== 'step' && !isConditional) noteName(node);
    typeCounts.set(node.type, (typeCounts.get(node.type) ?? 0) + 1);
    signature = fingerprint(node.name, fingerprint(node.type, signature));
    if (node.dynamic) dynamicNodes.push(node);
    if (node.config) configuredNodes.push(node);
    if (isContainer(type)) readChildren(node, contents, { ...position, isConditional });
    return node;
  }

  function readList(list: readonly unknown[], position: Position): Node[] {
    const nodes: Node[] = [];
    schema.rewrite(list).forEach((item, index) => {
      const node = readItem(item, index, position);
      if (node) nodes.push(node);
    });
    return nodes;
  }

  const root: Node = { type: 'form', kind: 'group', name: '', place: '', label: '', rules: {}, attributes: {} };
  readAttributes(startReading(root, schema), params);
  root.children = readList(tuples, { scope: '', trail: [[tuples, 'schema']] });
  return {
    root,
    fieldCount,
    hasOptionalContainer,
    dynamicNodes,
    configuredNodes,
    typeCounts,
    signature: signature.toString(36),
  };
}
