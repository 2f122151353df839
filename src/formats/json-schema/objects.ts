import { labelFromName } from '../../tree/labels.js';
import { type Data, dataOf, isData, listOf, own, put } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { unescapeBraces } from '../../tree/literal.js';
import { asData } from './answers.js';
import { CARRIER, Carrier, EXTRAS, JSON_OBJECT, type MemberFacts } from './carrier.js';
import { branchFor, type Condition, keysIn, Layers, type Question } from './conditions.js';
import { gatherMembers, implies, type Member, readsOf } from './members.js';
import { type Draft, startDraft, textOf, uiOptions } from './presentation.js';
import { type Shape, type Spot } from './shape.js';

export type Convert = (spot: Spot) => Draft;
type Computed = (values: unknown, context: { siblings: Data }) => unknown;

const canBeName = (key: string): boolean =>
  !!key && !key.startsWith(RESERVED_NAME) && !/^\$(rest|kept|choice\d*)$/.test(key);

const allHold = (conditions: readonly Condition[], data: Data): boolean => conditions.every(({ test }) => test(data));

function inControl([type, , , rules]: Draft): MemberFacts['inControl'] {
  if (/time/.test(type)) return (rules.convert as Converter).toField;
  if (rules.convert || !/^(text|textarea|tel|search)$/.test(type)) return undefined;
  return (text) => text.replace(/\r\n?|\n/g, type === 'textarea' ? '\n' : '');
}

function inOrder(keys: readonly string[], order: readonly unknown[]): string[] {
  const position = (key: string): number =>
    [order.indexOf(key), order.indexOf('*'), order.length].find((index) => index >= 0)!;
  return keys.toSorted((a, b) => position(a) - position(b));
}

export function questionDraft(name: string, branches: readonly unknown[], shape: Shape, rules: Data = {}): Draft {
  const options = branches.map((branch, value) => {
    const inner = shape.inner(branch);
    const [type = 'object'] = inner.types;
    return {
      value,
      label: textOf(inner.get('title')) ?? (type === 'object' ? `Option ${value + 1}` : labelFromName(type)),
    };
  });
  return ['singleSelect', name, 'Kind', rules, { value: 0 }, '', options];
}

/** Makes the group for one object. */
export class ObjectBuilder {
  readonly #layers: Layers;
  readonly #members: Map<string, Member>;
  readonly #facts = new Map<string, MemberFacts>();
  readonly #drafts = new Map<string, Draft[]>();
  readonly #carrier: Carrier;

  constructor(
    readonly spot: Spot,
    readonly shape: Shape,
    readonly convert: Convert,
  ) {
    this.#layers = new Layers(shape);
    this.#members = gatherMembers(this.#layers);
    this.#carrier = new Carrier(this.#facts, (key) => this.#allowsExtra(key), !spot.isRequired || shape.isNullable);
  }

  build(): Draft {
    const { spot, shape } = this;
    const { questions } = this.#layers;
    const children: Draft[] = [];
    const unasked = new Set(questions);
    const ask = (question: Question): void => {
      if (!unasked.delete(question)) return;
      children.push(this.#shownWhen(questionDraft(question.name, question.branches, shape), [question.conditions]));
    };
    for (const key of inOrder([...this.#members.keys()], listOf(uiOptions(spot).order))) {
      const member = this.#members.get(key)!;
      if (member.always.includes(false)) continue;
      // A question stands just before the first field that it decides on.
      const deciders = member.always.length ? [] : member.sometimes.flatMap(({ conditions }) => readsOf(conditions));
      questions.filter(({ name }) => deciders.includes(name)).forEach(ask);
      if (canBeName(key)) children.push(...this.#draftsFor(key, member));
      else
        shape.conversion.report(
          spot.place,
          `has the member "${key}", whose name no field can have. Its data is kept as it is.`,
        );
    }
    questions.forEach(ask);
    children.push(...this.#extrasDraft());
    const convert: Converter = {
      toField: (data) => this.#toFields(data),
      toValue: (values) => this.#carrier.unpack(dataOf(values)),
    };
    const optional = this.#carrier.isOptional || undefined;
    return startDraft('group', spot, shape, { optional, convert }, [...children, ['hidden', CARRIER, '', {}, {}, '']]);
  }

  /** What the layers say of members that they do not name. */
  #aboutExtras(keyword: string): unknown[] {
    return this.#layers.layers.flatMap(({ shape }) => shape.all(keyword));
  }

  get #patterns(): string[] {
    return this.#aboutExtras('patternProperties').flatMap((map) => Object.keys(dataOf(map)));
  }

  get #extraSchemas(): unknown[] {
    const stated = ['additionalProperties', 'unevaluatedProperties'].flatMap((keyword) => this.#aboutExtras(keyword));
    return stated.length || this.#members.size ? stated.filter(Boolean) : [true];
  }

  /** Further members show, as JSON, where they are the point of the object or can be wrong. */
  #extrasDraft(): Draft[] {
    const schemas = this.#extraSchemas;
    const rules = { convert: JSON_OBJECT };
    const isOpen = schemas.length > 0 || this.#patterns.length > 0;
    const canBeWrong =
      this.#patterns.length > 0 ||
      schemas.some((schema) => Object.keys(dataOf(schema)).length) ||
      ['propertyNames', 'minProperties', 'maxProperties'].some((keyword) => this.shape.get(keyword));
    if (isOpen && (canBeWrong || !this.#members.size))
      return [
        ['textarea', EXTRAS, 'Further entries', rules, { hint: 'Write them as JSON, like {"name": "value"}.' }, ''],
      ];
    return isOpen || ![...this.#members.keys()].every(canBeName) ? [['hidden', EXTRAS, '', rules, {}, '']] : [];
  }

  #allowsExtra(key: string): boolean {
    if (this.#members.has(key)) return !canBeName(key);
    if (key.startsWith(RESERVED_NAME) || this.#layers.questions.some(({ name }) => name === key)) return false;
    const { document } = this.shape.conversion;
    return this.#extraSchemas.length > 0 || this.#patterns.some((pattern) => document.matches({ pattern }, key));
  }

  #toFields(data: unknown): unknown {
    // What has the carrier is a post, and is in the fields' terms already.
    if (!isData(data) || Object.hasOwn(data, CARRIER)) return data;
    const fields = { ...data };
    for (const { name, branches } of this.#layers.questions) {
      // Data that has nothing of any branch leaves the question as it is.
      const isTelling = keysIn(this.shape.inner(...branches)).some((key) => Object.hasOwn(data, key));
      if (isTelling) fields[name] ??= branchFor(branches, data, this.shape);
    }
    return { ...fields, ...this.#carrier.pack(fields) };
  }

  /** The members that some conditions read, as the data will have them. */
  #dataFor(keys: readonly string[], siblings: Data): Data {
    const values: Data = { [CARRIER]: siblings[CARRIER] };
    for (const key of keys) {
      const [draft] = this.#drafts.get(key) ?? [];
      // A hidden field reads as a blank one, which for a box or a list is not the same as missing.
      const variants = this.#members.get(key)?.always.length ? [] : (this.#members.get(key)?.sometimes ?? []);
      const isHidden = variants.length > 0 && !variants.some(({ conditions }) => this.#hold(conditions, siblings));
      if (draft && !isHidden) put(values, key, asData(draft, siblings[key]));
    }
    const data = this.#carrier.unpack(values);
    for (const { name } of this.#layers.questions) if (keys.includes(name)) data[name] = siblings[name];
    return data;
  }

  #hold(conditions: readonly Condition[], siblings: Data): boolean {
    return conditions.every(({ reads, test }) => test(this.#dataFor(reads, siblings)));
  }

  /** A function that says whether any list of conditions holds, and none of the `unless` lists. */
  #anyOf(lists: readonly (readonly Condition[])[], unless: typeof lists = []): Computed {
    const computed: Computed = (_, { siblings }) =>
      lists.some((list) => this.#hold(list, siblings)) && !unless.some((list) => this.#hold(list, siblings));
    const write = (some: typeof lists): string =>
      `(${some.map((list) => list.map(({ source }) => source).join(' && ') || 'true').join(' || ')})`;
    const isSimple = [...lists, ...unless]
      .flat()
      .every(
        ({ source, reads }) => source && reads.every((key) => this.#members.has(key) || key.startsWith('$choice')),
      );
    return isSimple
      ? Object.assign(computed, {
          toJSON: () => `{{ ${write(lists)}${unless.length ? ` && !${write(unless)}` : ''} }}`,
        })
      : computed;
  }

  #shownWhen(draft: Draft, lists: readonly (readonly Condition[])[], unless: typeof lists = []): Draft {
    if (unless.length || lists.every((conditions) => conditions.length)) draft[4].when = this.#anyOf(lists, unless);
    return draft;
  }

  #draftsFor(key: string, member: Member): Draft[] {
    const { always, sometimes, requiredWhen } = member;
    const variants = always.length
      ? [{ schemas: always, conditions: [] }]
      : sometimes.map(({ schema, conditions }) => ({ schemas: [schema], conditions }));
    const drafts = variants.map(({ schemas, conditions }, index) => {
      const isRequired = requiredWhen.some((list) => implies(conditions, list));
      const { spot } = this;
      const place = `${spot.place}/${key}`;
      const draft = this.convert({
        ...spot,
        name: key,
        label: labelFromName(key),
        place,
        schemas,
        isRequired,
        ui: dataOf(own(spot.ui, key)),
        depth: spot.depth + 1,
      });
      const isNullable = this.shape.inner(...schemas).isNullable;
      if (!isRequired && !isNullable && requiredWhen.length) this.#requireSometimes(draft, requiredWhen);
      if (always.length) this.#narrowOptions(draft, member);
      return this.#shownWhen(
        draft,
        [conditions],
        variants.slice(0, index).map((earlier) => earlier.conditions),
      );
    });
    this.#drafts.set(key, drafts);
    const [first] = drafts as [Draft];
    const [type, , , , { value: initial }, , options] = first;
    const inAnyOf = (conditions: readonly Condition[]): boolean =>
      this.#layers.questions.some(({ name, isExclusive }) => !isExclusive && readsOf(conditions).includes(name));
    this.#facts.set(key, {
      isAlwaysShown: always.length > 0,
      isBox: type === 'checkbox' && !options,
      initial: typeof initial === 'string' ? unescapeBraces(initial) : initial,
      isNullable: variants.some(({ schemas }) => this.shape.inner(...schemas).isNullable),
      isKeptWhenHidden: !always.length && sometimes.some(({ conditions }) => inAnyOf(conditions)),
      isShown: (data) => variants.some(({ conditions }) => allHold(conditions, data)),
      isRequired: (data) => requiredWhen.some((conditions) => allHold(conditions, data)),
      inControl: inControl(first),
    });
    return drafts;
  }

  #requireSometimes([type, , , rules]: Draft, requiredWhen: Member['requiredWhen']): void {
    const isRequired = this.#anyOf(requiredWhen);
    if (rules.optional) rules.optional = ((values, context) => !isRequired(values, context)) satisfies Computed;
    else if (type !== 'checkbox' && type !== 'group' && type !== 'repeater') rules.required = isRequired;
  }

  /** A list that a condition narrows offers only what will pass. */
  #narrowOptions(draft: Draft, { always, sometimes }: Member): void {
    const [type, name, , { convert }, , , options] = draft;
    const isDecider = [...this.#members.values()].some((other) =>
      other.sometimes.some(({ conditions }) => readsOf(conditions).includes(name)),
    );
    if (!/^(radio|singleSelect)$/.test(type) || convert || !sometimes.length || isDecider) return;
    const values = this.shape.inner(...always).listed?.map(({ value }) => value) ?? [true, false];
    const limits = sometimes.map(({ schema, conditions }) => ({ schema, holds: this.#anyOf([conditions]) }));
    // Computed options are never unescaped, so they must not be escaped.
    const plain = (options as Data[]).map((option, index) => ({
      ...option,
      value: values[index],
      label: unescapeBraces(String(option.label)),
    }));
    const narrowed: Computed = (all, context) =>
      plain.filter(({ value }) =>
        limits.every(
          ({ schema, holds }) => !holds(all, context) || this.shape.conversion.document.matches(schema, value),
        ),
      );
    draft[6] = Object.assign(narrowed, { toJSON: () => options });
  }
}
