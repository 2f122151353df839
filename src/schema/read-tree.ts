import { isChoice, isContainer, type ReadContext } from '../fields/field-type.js';
import { formNode } from '../fields/form.js';
import { type Data, isData, isList } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import { keyOf, type Node } from '../tree/node.js';
import { readReveals } from './options.js';
import { readParams } from './read-parts.js';
import { isTuple, readTuple } from './read-tuple.js';
import type { Reading, SchemaContext } from './reading.js';
import type { Outline, Spelling } from './schema-plugin.js';
import { Tally } from './tally.js';

interface Position {
  /** The place of the object that the fields are keys of. */
  readonly scope: string;
  /** The lists of tuples that are being read, outermost first, with the names of their containers. */
  readonly trail: readonly { readonly list: unknown; readonly name: string }[];
  readonly isConditional: boolean;
  /** The list is the one control in a row of plain values, which needs no name. */
  readonly isRowValue: boolean;
}

function checkNesting({ trail }: Position, list: unknown, name: string, maxDepth: number): void {
  const start = trail.findIndex((outer) => outer.list === list);
  if (start >= 0) {
    const names = [...trail.slice(start).map((outer) => outer.name), name];
    throw new FormiqueError('cycle', `The schema contains itself: ${names.join(' → ')}. Nest a copy instead.`);
  }
  if (trail.length > maxDepth) {
    throw new FormiqueError('limit', `"${name}" is nested more than ${maxDepth} levels deep. Raise limits.depth.`);
  }
}

function respell(items: readonly unknown[], spelling: Spelling): unknown[] {
  const respelled: unknown[] = [];
  for (const item of items) {
    const tuples = isList(item) && spelling.rewrite(item);
    if (tuples) respelled.push(...tuples);
    else respelled.push(item);
  }
  return respelled;
}

class TreeReader {
  readonly #tally = new Tally();
  /** The nodes that always show, by their place. */
  readonly #unconditional = new Map<string, Node>();
  #fieldCount = 0;

  constructor(readonly schema: SchemaContext) {}

  read(params: Data, tuples: readonly unknown[]): Outline {
    const root = formNode();
    readParams(root, params, this.schema);
    const trail = [{ list: tuples, name: 'schema' }];
    root.children = this.#readList(tuples, { scope: '', trail, isConditional: false, isRowValue: false });
    return this.#tally.outline(root, this.#fieldCount);
  }

  #readList(list: readonly unknown[], position: Position): Node[] {
    const nodes: Node[] = [];
    this.schema.vocabulary.spellings.reduce(respell, list).forEach((item, index) => {
      this.#readItem(item, index, position, nodes);
    });
    return nodes;
  }

  #countField(): void {
    const { limits } = this.schema;
    if (++this.#fieldCount > limits.fields) {
      throw new FormiqueError('limit', `The schema has more than ${limits.fields} fields. Raise limits.fields.`);
    }
  }

  /** Adds the item's node to `nodes`, and after it those of what its options reveal. */
  #readItem(item: unknown, index: number, position: Position, nodes: Node[]): void {
    this.#countField();
    // `isAdmin && [...]` leaves a falsy item.
    if (!item) return;
    if (!isTuple(item)) return this.#leaveOut('bad-field', index, position, 'is not a tuple');
    const tuple = readTuple(item, position.scope, this.schema);
    if (!tuple) return;
    const { reading, contents } = tuple;
    const { node, type } = reading;
    if (!node.name && type.shape && type.shape !== 'object' && !position.isRowValue) {
      return this.#leaveOut('bad-name', index, position, `(${node.type}) has no name`);
    }
    // Fields that take turns through `when` may share a name.
    const isConditional = position.isConditional || !!node.dynamic?.when || !!node.hidden;
    if (keyOf(node) && type.shape && !isConditional) this.#noteName(node);
    this.#tally.add(reading);
    if (isContainer(type)) node.children = this.#readChildren(reading, contents, { ...position, isConditional });
    this.#finish(reading, position);
    nodes.push(node);
    if (isChoice(type) && isList(contents) && contents.some(isData)) {
      nodes.push(...this.#readReveals(reading, contents, position));
    }
  }

  /** The fields under each option make a group without a name, so they are the choice's siblings in the values. */
  #readReveals({ node: choice, report }: Reading, options: readonly unknown[], position: Position): Node[] {
    const { name, place } = choice;
    return readReveals(options).flatMap(({ text, tuples }) => {
      if (!name || !isList(tuples)) {
        const remedy = name ? 'Give "reveal" an array of tuples.' : 'Give the choice a name.';
        report('bad-option', `cannot reveal anything under "${text}". ${remedy}`);
        return [];
      }
      const reading = tuples.length > 0 && readTuple(['group'], position.scope, this.schema)?.reading;
      if (!reading) return [];
      this.schema.vocabulary.needEvaluator(place, 'option with "reveal"');
      this.#countField();
      const { node } = reading;
      choice.reveals = true;
      node.revealedBy = { name, text };
      // The evaluator takes the condition from `revealedBy`.
      node.dynamic = { when: true };
      this.#tally.add(reading);
      node.children = this.#readChildren(reading, tuples, { ...position, isConditional: true });
      return node;
    });
  }

  #leaveOut(code: string, index: number, { scope }: Position, problem: string): void {
    const item = `Item ${index + 1} of ${scope ? `"${scope}"` : 'the schema'}`;
    this.schema.warn(code, scope, `${item} ${problem} and is left out. Write [type, name, label].`);
  }

  #noteName(node: Node): void {
    const { place } = node;
    const twin = this.#unconditional.get(place);
    this.#unconditional.set(place, node);
    if (!twin) return;
    twin.shared = true;
    node.shared = true;
    const message = `Two fields have the name "${place}". Both post, but the values hold one. Rename one.`;
    this.schema.warn('duplicate-name', place, message);
  }

  #readChildren(reading: Reading, contents: unknown, position: Position): Node[] {
    const { node, type } = reading;
    if (!isList(contents)) reading.report('bad-slot', 'is empty. End the tuple with an array of tuples.');
    const given = isList(contents) ? contents : [];
    // A lone tuple stands for a list of one.
    const list = isTuple(given) ? [given] : given;
    const name = node.revealedBy?.name ?? (node.name || node.type);
    checkNesting(position, given, name, this.schema.limits.depth);
    const hasRows = type.shape === 'rows';
    const scope = node.keyless ? position.scope : node.place;
    return this.#readList(list, {
      scope: hasRows ? `${scope}[]` : scope,
      trail: [...position.trail, { list: given, name }],
      isConditional: position.isConditional,
      isRowValue: hasRows && list.length === 1,
    });
  }

  /** Gives the type and the attributes a look at the whole node. */
  #finish({ node, type, attributes }: Reading, { trail }: Position): void {
    if (!type.afterReading && !attributes.length) return;
    const context: ReadContext = {
      type,
      isTopLevel: trail.length === 1,
      typeOf: (other) => this.#tally.typeOf(other),
      warn: this.schema.warn,
    };
    for (const part of [type, ...attributes]) part.afterReading?.(node, context);
  }
}

/** Turns tuples into the tree. Doubtful parts give warnings, and what cannot work throws. */
export function readTree(params: Data, tuples: readonly unknown[], schema: SchemaContext): Outline {
  return new TreeReader(schema).read(params, tuples);
}
