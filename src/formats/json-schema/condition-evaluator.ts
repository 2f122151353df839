import { type Data, put } from '../../tree/data.js';
import { asData } from './answers.js';
import type { Carrier } from './carrier.js';
import type { BranchQuestion } from './cases.js';
import type { Condition, Conditions } from './conditions.js';
import { type Computed, storedAs } from './field-spec.js';
import type { MemberWithFields } from './member-fields.js';
import type { Member } from './members.js';

/** What the conditions of one object are tested against. */
export interface ObjectFields {
  /** All that the schema declares, with or without a field. */
  readonly declared: ReadonlyMap<string, Member>;
  readonly members: readonly MemberWithFields[];
  readonly questions: readonly BranchQuestion[];
  readonly carrier: Carrier;
}

function expressionForAny(alternatives: readonly Conditions[]): string {
  const expressions = alternatives.map((conditions) =>
    conditions.length ? conditions.map(({ expression }) => expression).join(' && ') : 'true',
  );
  return `(${expressions.join(' || ')})`;
}

/** Tests conditions on the answers that the fields of one object have at the moment. */
export class ConditionEvaluator {
  readonly #object: ObjectFields;
  readonly #membersByKey: ReadonlyMap<string, MemberWithFields>;
  readonly #questionNames: ReadonlySet<string>;

  constructor(object: ObjectFields) {
    this.#object = object;
    this.#membersByKey = new Map(object.members.map((member) => [member.key, member]));
    this.#questionNames = new Set(object.questions.map(({ name }) => name));
  }

  holds(conditions: Conditions, siblings: Data): boolean {
    return conditions.every(({ reads, test }) => test(this.#dataOf(reads, siblings)));
  }

  /** A function for the form that says whether any of the alternatives holds. */
  whenAny(alternatives: readonly Conditions[]): Computed {
    const computed: Computed = (_, { siblings }) => alternatives.some((conditions) => this.holds(conditions, siblings));
    return storedAs(computed, () => this.#expressionFor(alternatives, []) ?? computed);
  }

  /** A function for the form that says whether one of the alternatives is the first that holds. */
  whenFirst(alternatives: readonly Conditions[], index: number): Computed {
    const own = alternatives[index] ?? [];
    const computed: Computed = (_, { siblings }) =>
      this.holds(own, siblings) && alternatives.findIndex((conditions) => this.holds(conditions, siblings)) === index;
    return storedAs(computed, () => this.#expressionFor([own], alternatives.slice(0, index)) ?? computed);
  }

  #expressionFor(alternatives: readonly Conditions[], exceptions: readonly Conditions[]): string | undefined {
    const conditions = [...alternatives, ...exceptions].flat();
    if (!conditions.every((condition) => this.#canBeStored(condition))) return undefined;
    const unless = exceptions.length ? ` && !${expressionForAny(exceptions)}` : '';
    return `{{ ${expressionForAny(alternatives)}${unless} }}`;
  }

  /** An expression can refer only to what the object declares. */
  #canBeStored({ expression, reads }: Condition): boolean {
    const isDeclared = (key: string): boolean => this.#object.declared.has(key) || this.#questionNames.has(key);
    return expression !== undefined && reads.every(isDeclared);
  }

  /** Some members as the data will have them, and the answers to the questions among the keys. */
  #dataOf(keys: readonly string[], siblings: Data): Data {
    const { carrier } = this.#object;
    const values: Data = { [carrier.name]: siblings[carrier.name] };
    for (const key of keys) {
      const variants = this.#membersByKey.get(key)?.variants ?? [];
      const [first] = variants;
      // A hidden field reads as a blank one, which for a box or a list is not the same as missing.
      const isShown = variants.some(({ conditions }) => this.holds(conditions, siblings));
      if (first && isShown) put(values, key, asData(first.field, siblings[key]));
    }
    const data = carrier.unpackOnly(values, keys);
    for (const key of keys) {
      if (this.#questionNames.has(key)) data[key] = siblings[key];
    }
    return data;
  }
}
