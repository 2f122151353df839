import { type Data, dataOf, isData, isList, isScalar, listOf, own } from '../../tree/data.js';
import { referenceTo } from '../../tree/literal.js';
import { type Shape } from './shape.js';

/** A test on the other members of an object. */
export interface Condition {
  readonly reads: readonly string[];
  readonly test: (data: Data) => boolean;
  /** The same as an expression, where it is simple enough for one. It is what a JSON file can keep. */
  readonly source?: string;
}

/** A part of an object's schema, which holds while all its conditions do. */
export interface Layer {
  readonly shape: Shape;
  readonly conditions: readonly Condition[];
}

/** A `oneOf` or `anyOf` in which no member tells the branches apart, so the person is asked. */
export interface Question {
  readonly name: string;
  readonly branches: readonly unknown[];
  readonly isExclusive: boolean;
  readonly conditions: readonly Condition[];
}

const MAX_LAYERS = 500;

function isAmong(key: string, values: readonly unknown[]): Condition {
  return {
    reads: [key],
    test: (data) => values.includes(own(data, key)),
    source: `${JSON.stringify(values)}.includes(${referenceTo(key)})`,
  };
}

function isPresent(key: string): Condition {
  return {
    reads: [key],
    test: (data) => own(data, key) !== undefined,
    source: `(${referenceTo(key)} || ${referenceTo(key)} === 0)`,
  };
}

export function propertiesOf(shape: Shape): [string, unknown][] {
  return shape.all('properties').flatMap((properties) => Object.entries(dataOf(properties)));
}

export function requiredOf(shape: Shape): string[] {
  return shape
    .all('required')
    .flatMap(listOf)
    .filter((key) => typeof key === 'string');
}

/** The plain values that a branch allows for one member, if it lists them. */
function listedFor(shape: Shape, key: string): unknown[] | undefined {
  const schemas = propertiesOf(shape).flatMap(([name, schema]) => (name === key ? [schema] : []));
  const values = shape.inner(...schemas).listed?.map(({ value }) => value);
  return values?.every(isScalar) ? values : undefined;
}

export function keysIn(shape: Shape, seen = new Set<Data>()): string[] {
  const fresh = shape.parts.filter((part) => !seen.has(part) && seen.add(part));
  const inner = fresh
    .flatMap((part) => [
      part.not,
      part.if,
      part.then,
      part.else,
      ...Object.values(dataOf(part.dependentSchemas)),
      ...listOf(part.anyOf),
      ...listOf(part.oneOf),
    ])
    .filter(isData);
  return [
    ...propertiesOf(shape).map(([key]) => key),
    ...requiredOf(shape),
    ...shape.all('dependentRequired').flatMap((map) => Object.entries(dataOf(map)).flat(2).map(String)),
    ...(inner.length ? keysIn(shape.inner(...inner), seen) : []),
  ];
}

/** Splits an object's schema into the parts that always hold and those that depend on its answers. */
export class Layers {
  readonly layers: Layer[] = [];
  readonly questions: Question[] = [];
  /** Members that tell branches apart, with a schema that lists the values of all the branches. */
  readonly discriminators: { key: string; schema: Data; conditions: readonly Condition[] }[] = [];

  constructor(readonly base: Shape) {
    this.#add(base, [], []);
  }

  #add(shape: Shape, conditions: readonly Condition[], outer: readonly Data[]): void {
    if (this.layers.length > MAX_LAYERS)
      return this.base.conversion.report(
        this.base.place,
        'has too many conditions. The rest get no fields, but are still checked.',
      );
    this.layers.push({ shape, conditions });
    const fresh = shape.parts.filter((part) => !outer.includes(part));
    const add = (schema: unknown, ...more: Condition[]): void => {
      if (isData(schema)) this.#add(shape.inner(schema), [...conditions, ...more], [...outer, ...fresh]);
    };
    for (const part of fresh) {
      if (part.if !== undefined) {
        add(part.then, this.#ifCondition(part.if, true));
        add(part.else, this.#ifCondition(part.if, false));
      }
      for (const [key, dependent] of [part.dependentRequired, part.dependentSchemas].flatMap((map) =>
        Object.entries(dataOf(map)),
      )) {
        add(isList(dependent) ? { required: dependent } : dependent, isPresent(key));
      }
    }
    if (fresh.length < shape.parts.length) return;
    for (const { branches, isExclusive } of shape.choices) {
      const tests = this.#branchConditions(
        branches.map((branch) => shape.inner(branch)),
        { name: `$choice${this.questions.length || ''}`, branches, isExclusive, conditions },
      );
      tests.forEach((condition, index) => add(branches[index], condition));
    }
  }

  #ifCondition(schema: unknown, outcome: boolean): Condition {
    const shape = this.base.inner(schema);
    const reads = [...new Set(keysIn(shape))];
    // An `if` holds for a missing member. Where that member must be given, its branches wait for it.
    const awaited = reads.filter((key) => requiredOf(this.base).includes(key));
    const test = (data: Data): boolean =>
      awaited.every((key) => own(data, key) !== undefined) &&
      shape.conversion.document.matches(schema, data) === outcome;
    const lists = reads.map((key) => listedFor(shape, key));
    const isSimple =
      reads.length &&
      lists.every(Boolean) &&
      Object.keys(dataOf(schema)).every((key) => key === 'properties' || key === 'required');
    const source = isSimple
      ? `${outcome ? '' : '!'}(${reads.map((key, index) => isAmong(key, lists[index]!).source).join(' && ')})`
      : undefined;
    return { reads, test, source };
  }

  #branchConditions(shapes: readonly Shape[], question: Question): Condition[] {
    // Branches that only say which members must be there are left to the validator.
    const declared = propertiesOf(this.base).map(([key]) => key);
    const bringsFields = (shape: Shape): boolean =>
      !!(propertiesOf(shape).length || shape.choices.length) || keysIn(shape).some((key) => !declared.includes(key));
    if (!shapes.some(bringsFields)) return [];
    for (const [key] of propertiesOf(shapes[0]!)) {
      const lists = shapes.map((shape) => listedFor(shape, key) ?? []);
      const values = lists.flat();
      if (lists.some((list) => !list.length) || new Set(values).size < values.length) continue;
      const oneOf = lists.flatMap((list, index) =>
        list.map((value) => ({ const: value, title: list.length === 1 ? shapes[index]!.get('title') : undefined })),
      );
      this.discriminators.push({ key, schema: { oneOf }, conditions: question.conditions });
      return lists.map((list) => isAmong(key, list));
    }
    this.questions.push(question);
    return shapes.map((_, index) => isAmong(question.name, [index]));
  }
}

/**
 * The branch that some data belongs to: of those that it satisfies, or else of those of its type, the one that has
 * fields for most of it.
 */
export function branchFor(branches: readonly unknown[], value: unknown, shape: Shape): number {
  const { document } = shape.conversion;
  const scores = branches.map((branch) => {
    const inner = shape.inner(branch);
    const covered = keysIn(inner).filter((key) => isData(value) && Object.hasOwn(value, key));
    const hasType = !inner.types.length || document.matches({ type: inner.types }, value);
    return new Set(covered).size + (document.matches(branch, value) ? 2e6 : hasType ? 1e6 : 0);
  });
  return scores.indexOf(Math.max(...scores));
}
