import { type Data, dataOf, isData, isList, listOf, toList } from '../../tree/data.js';
import type { Report } from '../report.js';
import type { SchemaDocument } from './document.js';

/** What all the conversions of one document share. */
export interface Conversion {
  readonly document: SchemaDocument;
  readonly report: Report;
  /** The references that have been reported as leading nowhere. */
  readonly unresolved: Set<Data>;
  /** How many more fields may be made. References can make a small schema describe a vast form. */
  budget: number;
}

/** One place in the data, on its way to being a field. */
export interface Spot {
  readonly name: string;
  readonly label: string;
  readonly place: string;
  /** The schemas that all hold here. */
  readonly schemas: readonly unknown[];
  readonly ui: Data;
  readonly isRequired: boolean;
  /** The containers around it, outermost first, by which recursion is noticed. */
  readonly trail: readonly { readonly structure: readonly Data[]; readonly hasRows: boolean }[];
  readonly depth: number;
}

const branchesOf = (schema: Data): readonly unknown[] => listOf(schema.oneOf ?? schema.anyOf);
const isNullSchema = (schema: unknown): boolean => dataOf(schema).type === 'null';

/** The schemas that hold at one place once `$ref` and `allOf` are followed, read as if they were one. */
export class Shape {
  readonly parts: Data[];

  constructor(
    readonly schemas: readonly unknown[],
    readonly conversion: Conversion,
    readonly place: string,
  ) {
    const parts = new Set<Data>();
    // Depth first, so that fields come in the order in which the schema is read.
    const add = (part: unknown): void => {
      if (!isData(part) || parts.has(part)) return;
      parts.add(part);
      if (part.$ref !== undefined || part.$recursiveRef !== undefined) add(this.#targetOf(part));
      listOf(part.allOf).forEach(add);
      // A choice between one thing and null is no choice.
      const real = branchesOf(part).filter((branch) => !isNullSchema(branch));
      if (real.length === 1) add(real[0]);
    };
    schemas.forEach(add);
    this.parts = [...parts];
  }

  #targetOf(reference: Data): unknown {
    const { document, report, unresolved } = this.conversion;
    const target = document.target(reference);
    if (target === undefined && !unresolved.has(reference)) {
      unresolved.add(reference);
      report(
        this.place,
        `refers to ${JSON.stringify(reference.$ref)}, which is not in the document, so no answer to it can pass. Give it in options.schemas.`,
      );
    }
    return target;
  }

  all(keyword: string): unknown[] {
    return this.parts.map((part) => part[keyword]).filter((value) => value !== undefined);
  }

  get(keyword: string): unknown {
    return this.all(keyword)[0];
  }

  /** The tightest of the numbers that the parts give. */
  bound(keyword: string): number | undefined {
    const numbers = this.all(keyword).filter((value) => typeof value === 'number');
    return numbers.length ? (/max/i.test(keyword) ? Math.min : Math.max)(...numbers) : undefined;
  }

  inner(...schemas: unknown[]): Shape {
    return new Shape(schemas, this.conversion, this.place);
  }

  /** Each `oneOf` or `anyOf` that offers a real choice. */
  get choices(): { branches: unknown[]; isExclusive: boolean }[] {
    return this.parts
      .flatMap((part) =>
        [part.oneOf, part.anyOf].map((list, index) => ({
          branches: listOf(list).filter((branch) => !isNullSchema(branch)),
          isExclusive: !index,
        })),
      )
      .filter(({ branches }) => branches.length > 1);
  }

  /** The parts of the source document that give it members or items. Two places with the same are of one kind. */
  get structure(): Data[] {
    return this.parts.filter(
      (part) =>
        this.conversion.document.owns(part) &&
        ((part.properties ?? part.items ?? part.prefixItems ?? part.if ?? part.dependentSchemas) !== undefined ||
          branchesOf(part).filter((branch) => !isNullSchema(branch)).length > 1),
    );
  }

  /** Whether its references lead back to themselves without passing into a member or an item. */
  get isCircular(): boolean {
    const { document } = this.conversion;
    return this.parts.some((part) => part.$ref !== undefined && this.inner(document.target(part)).parts.includes(part));
  }

  get isNullable(): boolean {
    const saysNull = this.parts.some(
      (part) => toList(part.type).includes('null') || branchesOf(part).some(isNullSchema),
    );
    return saysNull && this.schemas.every((schema) => this.conversion.document.matches(schema, null));
  }

  /** The types other than null that it states, or that its keywords imply. */
  get types(): string[] {
    const stated = this.all('type').map((type) => [type].flat().map(String));
    const allows = (list: string[], type: string): boolean =>
      list.includes(type) || (type === 'integer' && list.includes('number'));
    if (stated.length)
      return [...new Set(stated.flat())].filter(
        (type) => type !== 'null' && stated.every((list) => allows(list, type)),
      );
    const has = (...keywords: string[]): boolean => keywords.some((keyword) => this.get(keyword) !== undefined);
    if (
      has(
        'properties',
        'required',
        'additionalProperties',
        'patternProperties',
        'dependentRequired',
        'dependentSchemas',
      )
    )
      return ['object'];
    if (has('items', 'prefixItems')) return ['array'];
    if (has('pattern', 'format', 'minLength', 'maxLength')) return ['string'];
    return has('minimum', 'maximum', 'multipleOf') ? ['number'] : [];
  }

  /** The values that it lists, with their titles, or `undefined` when it does not list them. */
  get listed(): { value: unknown; title: unknown }[] | undefined {
    const own = (shape: Shape): { value: unknown; title: unknown }[] | undefined => {
      const constant = shape.get('const');
      const values = constant === undefined ? shape.get('enum') : [constant];
      if (!isList(values)) return undefined;
      return values.map((value, index) => ({
        value,
        title:
          listOf(shape.get('enumNames'))[index] ??
          (shape !== this && values.length === 1 ? shape.get('title') : undefined),
      }));
    };
    const branches = this.choices[0]?.branches.map((branch) => own(this.inner(branch)));
    const entries = own(this) ?? (branches?.every(Boolean) ? branches.flatMap((list) => list!) : undefined);
    return entries?.filter(({ value }) => this.parts.every((part) => this.conversion.document.matches(part, value)));
  }
}
