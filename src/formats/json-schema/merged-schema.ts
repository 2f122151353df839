import { type Data, dataOf, isData, isList, isScalar, listOf, own, toList } from '../../tree/data.js';
import type { SchemaDocument } from './document.js';

/** A `oneOf` or `anyOf` with more than one branch besides null. */
export interface Choice {
  readonly branches: readonly unknown[];
  /** True for `oneOf`. */
  readonly isExclusive: boolean;
}

export interface ListedValue {
  readonly value: unknown;
  readonly title: unknown;
}

/** A schema that states no type gets the first one here whose keywords it uses. */
const KEYWORDS_OF_TYPE: Readonly<Record<string, readonly string[]>> = {
  object: [
    'properties',
    'required',
    'additionalProperties',
    'patternProperties',
    'dependentRequired',
    'dependentSchemas',
  ],
  array: ['items', 'prefixItems'],
  string: ['pattern', 'format', 'minLength', 'maxLength'],
  number: ['minimum', 'maximum', 'multipleOf'],
};

const isNullSchema = (schema: unknown): boolean => dataOf(schema).type === 'null';
const branchesOf = (schema: Data): readonly unknown[] => listOf(schema.oneOf ?? schema.anyOf);
const withoutNull = (branches: unknown): unknown[] => listOf(branches).filter((branch) => !isNullSchema(branch));

function allowsType(types: readonly string[], type: string): boolean {
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

function givesMembersOrItems(part: Data): boolean {
  const inner = part.properties ?? part.items ?? part.prefixItems ?? part.if ?? part.dependentSchemas;
  return inner !== undefined || withoutNull(branchesOf(part)).length > 1;
}

/** The schemas and all that they bring in. The search is depth first, so fields come in the order of the source. */
function partsOf(schemas: readonly unknown[], document: SchemaDocument): Data[] {
  const parts = new Set<Data>();
  const add = (part: unknown): void => {
    if (!isData(part) || parts.has(part)) return;
    parts.add(part);
    add(document.target(part));
    listOf(part.allOf).forEach(add);
    // A choice between one schema and null is that schema, made nullable.
    const branches = withoutNull(branchesOf(part));
    if (branches.length === 1) add(branches[0]);
  };
  schemas.forEach(add);
  return [...parts];
}

/** The schemas that hold for one value once `$ref` and `allOf` are followed, read as if they were one. */
export class MergedSchema {
  readonly parts: readonly Data[];

  constructor(
    readonly document: SchemaDocument,
    readonly schemas: readonly unknown[],
  ) {
    this.parts = partsOf(schemas, document);
  }

  /** Reads some schemas from inside this one in the same way. Nothing of this one applies to them. */
  subschema(...schemas: unknown[]): MergedSchema {
    return new MergedSchema(this.document, schemas);
  }

  accepts(value: unknown): boolean {
    return this.schemas.every((schema) => this.document.matches(schema, value));
  }

  all(keyword: string): unknown[] {
    return this.parts.map((part) => part[keyword]).filter((value) => value !== undefined);
  }

  get(keyword: string): unknown {
    return this.all(keyword)[0];
  }

  /** The largest number that the parts give for a keyword, which is the tightest of lower bounds. */
  largest(keyword: string): number | undefined {
    const numbers = this.all(keyword).filter((value) => typeof value === 'number');
    return numbers.length ? Math.max(...numbers) : undefined;
  }

  /** The smallest number that the parts give for a keyword, which is the tightest of upper bounds. */
  smallest(keyword: string): number | undefined {
    const numbers = this.all(keyword).filter((value) => typeof value === 'number');
    return numbers.length ? Math.min(...numbers) : undefined;
  }

  /** The entries of `properties`. A key comes once for each part that declares it. */
  get properties(): [key: string, schema: unknown][] {
    return this.all('properties').flatMap((properties) => Object.entries(dataOf(properties)));
  }

  get declaredKeys(): string[] {
    return this.properties.map(([key]) => key);
  }

  get requiredKeys(): string[] {
    return this.all('required')
      .flatMap(listOf)
      .filter((key) => typeof key === 'string');
  }

  schemasOfMember(key: string): unknown[] {
    return this.all('properties')
      .map((properties) => own(dataOf(properties), key))
      .filter((schema) => schema !== undefined);
  }

  get choices(): Choice[] {
    return this.parts
      .flatMap((part) => [
        { branches: withoutNull(part.oneOf), isExclusive: true },
        { branches: withoutNull(part.anyOf), isExclusive: false },
      ])
      .filter(({ branches }) => branches.length > 1);
  }

  /** The parts of the source that give it members or items. Meeting the same ones further in is recursion. */
  get structure(): Data[] {
    return this.parts.filter((part) => this.document.owns(part) && givesMembersOrItems(part));
  }

  /** Whether its references lead back to themselves without passing into a member or an item. */
  get isCircular(): boolean {
    return this.parts.some(
      (part) => part.$ref !== undefined && this.subschema(this.document.target(part)).parts.includes(part),
    );
  }

  get isNullable(): boolean {
    const mentionsNull = this.parts.some(
      (part) => toList(part.type).includes('null') || branchesOf(part).some(isNullSchema),
    );
    return mentionsNull && this.accepts(null);
  }

  /** The types other than null that it states, or that its keywords imply. */
  get types(): string[] {
    const stated = this.all('type').map((type) => toList(type).map(String));
    if (stated.length) {
      const mentioned = [...new Set(stated.flat())];
      return mentioned.filter((type) => type !== 'null' && stated.every((types) => allowsType(types, type)));
    }
    for (const [type, keywords] of Object.entries(KEYWORDS_OF_TYPE)) {
      if (keywords.some((keyword) => this.get(keyword) !== undefined)) return [type];
    }
    return [];
  }

  /** The values that it lists and allows, or `undefined` when it does not list its values. */
  get listedValues(): ListedValue[] | undefined {
    const listed = this.#enumerated() ?? this.#enumeratedBy(this.choices[0]?.branches ?? []);
    if (!listed) return undefined;
    const tests = this.parts.map((part) => this.#testOfOwnKeywords(part));
    return listed.filter(({ value }) => tests.every((test) => test(value)));
  }

  /** Asking the validator about each value of a long choice would take quadratic time, so those are looked up. */
  #testOfOwnKeywords(part: Data): (value: unknown) => boolean {
    // What these bring in is among the parts.
    const keywords = { ...part, $ref: undefined, $recursiveRef: undefined, allOf: undefined };
    const listed = this.#enumeratedBy(branchesOf(part))?.map(({ value }) => value);
    if (!listed?.every(isScalar)) return (value) => this.document.matches(keywords, value);
    const allowed = new Set<unknown>(listed);
    const others = { ...keywords, oneOf: undefined, anyOf: undefined };
    return (value) => allowed.has(value) && this.document.matches(others, value);
  }

  #enumerated(titleOfOnlyValue?: unknown): ListedValue[] | undefined {
    const constant = this.get('const');
    const values = constant === undefined ? this.get('enum') : [constant];
    if (!isList(values)) return undefined;
    const titles = listOf(this.get('enumNames'));
    const fallback = values.length === 1 ? titleOfOnlyValue : undefined;
    return values.map((value, index) => ({ value, title: titles[index] ?? fallback }));
  }

  #enumeratedBy(branches: readonly unknown[]): ListedValue[] | undefined {
    const lists = branches.map((schema) => {
      const branch = this.subschema(schema);
      return branch.#enumerated(branch.get('title'))?.filter(({ value }) => branch.accepts(value));
    });
    return lists.length && lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
}
