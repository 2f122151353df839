import { labelFromName } from '../../schema/read-tuple.js';
import { type Data, isData, isList, own, put } from '../../tree/data.js';
import type { Converter } from '../../tree/node.js';
import { RESERVED_NAME } from '../../tree/paths.js';
import { CARRIER, Carrier, type MemberFacts } from './carrier.js';
import { branchFor, type Condition, Layers, type Question } from './conditions.js';
import { gatherMembers, type Member, readsOf } from './members.js';
import { type Draft, startDraft, textOf, uiOptions } from './presentation.js';
import { dataOf, listOf, type Shape, type Spot } from './shape.js';

export type Convert = (spot: Spot) => Draft;
type Computed = (values: unknown, context: { siblings: Data }) => unknown;

const canBeName = (key: string): boolean =>
  !!key && !key.startsWith(RESERVED_NAME) && !/^\$(rest|choice\d*)$/.test(key);

/** Functions see an unanswered field as '', null or []. In the data it is missing. */
function withoutBlanks(value: unknown): unknown {
  if (isList(value)) return value.length ? value.map(withoutBlanks) : undefined;
  if (!isData(value)) return value === '' ? undefined : (value ?? undefined);
  const entries = Object.keys(value)
    .filter(canBeName)
    .map((key) => [key, withoutBlanks(value[key])] as const)
    .filter(([, member]) => member !== undefined);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function inOrder(keys: readonly string[], order: readonly unknown[]): string[] {
  const position = (key: string): number =>
    [order.indexOf(key), order.indexOf('*'), order.length].find((index) => index >= 0)!;
  return keys.toSorted((a, b) => position(a) - position(b));
}

export function questionDraft(name: string, branches: readonly unknown[], shape: Shape): Draft {
  const options = branches.map((branch, value) => {
    const inner = shape.inner(branch);
    const [type = 'object'] = inner.types;
    return {
      value,
      label: textOf(inner.get('title')) ?? (type === 'object' ? `Option ${value + 1}` : labelFromName(type)),
    };
  });
  return ['singleSelect', name, 'Kind', { required: true }, { value: 0 }, '', options];
}

/** Makes the group for one object. */
export class ObjectBuilder {
  readonly #layers: Layers;
  readonly #members: Map<string, Member>;
  readonly #facts = new Map<string, MemberFacts>();
  readonly #carrier: Carrier;

  constructor(
    readonly spot: Spot,
    readonly shape: Shape,
    readonly convert: Convert,
  ) {
    this.#layers = new Layers(shape);
    this.#members = gatherMembers(this.#layers);
    this.#carrier = new Carrier(this.#facts, (key) => this.#allowsExtra(key));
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
      if ([...member.always].includes(false)) continue;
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
    if (['additionalProperties', 'patternProperties'].some((keyword) => shape.get(keyword))) {
      shape.conversion.report(
        spot.place,
        'allows further members. Those that the data has are kept, but none can be added or changed.',
      );
    }
    const convert: Converter = {
      toField: (data) => this.#toFields(data),
      toValue: (values) => this.#carrier.unpack(dataOf(values)),
    };
    const optional = !spot.isRequired || shape.isNullable || undefined;
    return startDraft('group', spot, shape, { optional, convert }, [...children, ['hidden', CARRIER, '', {}, {}, '']]);
  }

  #allowsExtra(key: string): boolean {
    if (this.#members.has(key)) return !canBeName(key);
    const { shape } = this;
    const patterns = shape.all('patternProperties').flatMap((map) => Object.keys(dataOf(map)));
    const isOpen = !!(shape.get('additionalProperties') ?? shape.get('unevaluatedProperties') ?? !this.#members.size);
    // The flat names of a post, such as "address.city", are not members.
    const isPostedName = key.startsWith(RESERVED_NAME) || this.#members.has(key.split(/[.[]/)[0]!);
    return !isPostedName && (isOpen || patterns.some((pattern) => shape.conversion.document.matches({ pattern }, key)));
  }

  #toFields(data: unknown): unknown {
    // What has the carrier is a post, and is in the fields' terms already.
    if (!isData(data) || Object.hasOwn(data, CARRIER)) return data;
    const fields = { ...data };
    for (const { name, branches } of this.#layers.questions) fields[name] ??= branchFor(branches, data, this.shape);
    const isHidden = (key: string): boolean =>
      !this.#members.get(key)!.sometimes.some(({ conditions }) => conditions.every(({ test }) => test(fields)));
    return { ...fields, [CARRIER]: this.#carrier.pack(data, isHidden) };
  }

  /** The members that some conditions read, as the data will have them. */
  #dataFor(keys: readonly string[], siblings: Data): Data {
    const values: Data = {};
    for (const key of keys) put(values, key, withoutBlanks(own(siblings, key)));
    const data = this.#carrier.unpack({ ...values, [CARRIER]: siblings[CARRIER] });
    for (const { name } of this.#layers.questions) data[name] = values[name];
    return data;
  }

  /** A function that says whether any list of conditions holds, and none of the `unless` lists. */
  #anyOf(lists: readonly (readonly Condition[])[], unless: typeof lists = []): Computed {
    const holds = (conditions: readonly Condition[], siblings: Data): boolean =>
      conditions.every(({ reads, test }) => test(this.#dataFor(reads, siblings)));
    const computed: Computed = (_, { siblings }) =>
      lists.some((list) => holds(list, siblings)) && !unless.some((list) => holds(list, siblings));
    const write = (some: typeof lists): string =>
      `(${some.map((list) => list.map(({ source }) => source).join(' && ')).join(' || ')})`;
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
    if (lists.every((conditions) => conditions.length)) draft[4].when = this.#anyOf(lists, unless);
    return draft;
  }

  #draftsFor(key: string, member: Member): Draft[] {
    const { always, sometimes, requiredWhen } = member;
    const variants = always.length
      ? [{ schemas: always, conditions: [] }]
      : sometimes.map(({ schema, conditions }) => ({ schemas: [schema], conditions }));
    const drafts = variants.map(({ schemas, conditions }, index) => {
      const isRequired = requiredWhen.some((list) =>
        list.every((condition) => conditions.includes(condition as never)),
      );
      const { spot, shape } = this;
      const place = `${spot.place}/${key}`;
      const draft = this.convert({
        ...spot,
        name: key,
        label: labelFromName(key),
        place,
        schemas,
        isRequired,
        ui: dataOf(own(spot.ui, key)),
        trail: [...spot.trail, ...shape.parts],
        depth: spot.depth + 1,
      });
      if (!isRequired && requiredWhen.length) this.#requireSometimes(draft, requiredWhen);
      if (always.length) this.#narrowOptions(draft, member);
      return this.#shownWhen(
        draft,
        [conditions],
        variants.slice(0, index).map((earlier) => earlier.conditions),
      );
    });
    const [[type, , , rules, attributes, , options]] = drafts as [Draft];
    const isAlwaysRequired = requiredWhen.some((conditions) => !conditions.length);
    const inAnyOf = (conditions: readonly Condition[]): boolean =>
      this.#layers.questions.some(({ name, isExclusive }) => !isExclusive && readsOf(conditions).includes(name));
    this.#facts.set(key, {
      isAlwaysShown: always.length > 0,
      dropsFalse: type === 'checkbox' && !options && !requiredWhen.length && attributes.value === undefined,
      blankIsNull: isAlwaysRequired && this.shape.inner(...always).isNullable,
      isKeptWhenHidden: !always.length && sometimes.some(({ conditions }) => inAnyOf(conditions)),
      convert: /time/.test(type) ? (rules.convert as Converter) : undefined,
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
      label: String(option.label).replaceAll('\\{{', '{{'),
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
