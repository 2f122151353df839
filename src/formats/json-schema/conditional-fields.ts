// Makes the fields of an object show, become required and narrow their options as its cases say.
import { unescapeBraces } from '../../tree/literal.js';
import { branchQuestionField } from './branches.js';
import type { BranchQuestion } from './cases.js';
import { ConditionEvaluator, type ObjectFields } from './condition-evaluator.js';
import { type Conditions, keysReadBy } from './conditions.js';
import type { SchemaDocument } from './document.js';
import { type Computed, type FieldSpec, storedAs, withAttributes, withRules } from './field-spec.js';
import type { MemberWithFields } from './member-fields.js';
import { decidersOf, isAlwaysShown } from './members.js';

class ConditionalFields {
  readonly #document: SchemaDocument;
  readonly #evaluator: ConditionEvaluator;
  /** The keys that the condition of some member's schema reads. */
  readonly #decidingKeys: ReadonlySet<string>;

  constructor(object: ObjectFields, document: SchemaDocument) {
    this.#document = document;
    this.#evaluator = new ConditionEvaluator(object);
    const conditionalSchemas = [...object.declared.values()].flatMap(({ sometimes }) => sometimes);
    this.#decidingKeys = new Set(conditionalSchemas.flatMap(({ conditions }) => keysReadBy(conditions)));
  }

  ofQuestion({ name, branches, isRequired, conditions }: BranchQuestion): FieldSpec {
    const field = branchQuestionField(name, branches);
    return this.#shownWhenFirst(isRequired ? withRules(field, { required: true }) : field, [conditions], 0);
  }

  ofMember(member: MemberWithFields): FieldSpec[] {
    const { variants, requiredWhen } = member;
    const alternatives = variants.map(({ conditions }) => conditions);
    return variants.map(({ field, isRequired, blankValue }, index) => {
      const isSometimesRequired = !isRequired && blankValue === undefined && requiredWhen.length > 0;
      const required = isSometimesRequired ? this.#requiredWhen(field, requiredWhen) : field;
      return this.#shownWhenFirst(this.#withNarrowedOptions(required, member), alternatives, index);
    });
  }

  #shownWhenFirst(field: FieldSpec, alternatives: readonly Conditions[], index: number): FieldSpec {
    if (index === 0 && !alternatives[0]?.length) return field;
    return withAttributes(field, { when: this.#evaluator.whenFirst(alternatives, index) });
  }

  #requiredWhen(field: FieldSpec, alternatives: readonly Conditions[]): FieldSpec {
    const isRequired = this.#evaluator.whenAny(alternatives);
    if (field.rules?.optional) {
      const isOptional: Computed = (values, context) => !isRequired(values, context);
      return withRules(field, { optional: isOptional });
    }
    // On a box, `required` would demand a tick, where the schema is content with false.
    return field.isLoneBox ? field : withRules(field, { required: isRequired });
  }

  /** Offers only the options that will pass. A member that decides on others keeps all of its options. */
  #withNarrowedOptions(field: FieldSpec, member: MemberWithFields): FieldSpec {
    const { options, optionValues } = field;
    const isNarrowed = isAlwaysShown(member) && member.sometimes.length > 0 && !this.#decidingKeys.has(member.key);
    if (!isNarrowed || !options || !optionValues) return field;
    // The form does not look for expressions in computed options, so their text must not be escaped.
    const unescaped = options.map((option, index) => ({
      ...option,
      value: optionValues[index],
      label: unescapeBraces(option.label),
    }));
    const offered: Computed = (_, { siblings }) => {
      const inForce = member.sometimes.filter(({ conditions }) => this.#evaluator.holds(conditions, siblings));
      return unescaped.filter(({ value }) => inForce.every(({ schema }) => this.#document.matches(schema, value)));
    };
    return { ...field, offeredOptions: storedAs(offered, () => options) };
  }
}

/** The fields of the members and the questions. A question stands just before the first field that it decides on. */
export function conditionalFields(object: ObjectFields, document: SchemaDocument): FieldSpec[] {
  const conditional = new ConditionalFields(object, document);
  const fields: FieldSpec[] = [];
  let unasked = object.questions;
  for (const member of object.members) {
    const deciders = decidersOf(member);
    const due = unasked.filter(({ name }) => deciders.includes(name));
    unasked = unasked.filter((question) => !due.includes(question));
    fields.push(...due.map((question) => conditional.ofQuestion(question)), ...conditional.ofMember(member));
  }
  return [...fields, ...unasked.map((question) => conditional.ofQuestion(question))];
}
