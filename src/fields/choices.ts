// What the types with options have in common, whichever control shows them.
import { maxCount } from '../rules/max.js';
import { minCount } from '../rules/min.js';
import { requiredAs } from '../rules/required.js';
import type { Rule } from '../rules/rule.js';
import { optional } from '../rules/states.js';
import type { Data } from '../tree/data.js';
import type { Child, FormElement } from '../tree/element.js';
import type { Node, Option, Props } from '../tree/node.js';
import type { Attribute } from './attribute.js';
import type { FieldType } from './field-type.js';

/** A shorter list is searched more quickly than it is indexed. */
const INDEXED_FROM = 20;

/** A list of options never changes, so its index is kept for as long as the list lives. */
const indexes = new WeakMap<readonly Option[], ReadonlyMap<unknown, Option>>();

export function findOption(options: readonly Option[] = [], text: unknown): Option | undefined {
  if (options.length < INDEXED_FROM) return options.find((option) => option.text === text);
  if (!indexes.has(options)) indexes.set(options, new Map(options.map((option) => [option.text, option])));
  return indexes.get(options)?.get(text);
}

/** The label of an answer's option. An answer that has no option is shown as it is. */
export function optionLabel({ options }: Readonly<Props>, text: string): string {
  return findOption(options, text)?.label ?? text;
}

/** Draws each option, and wraps each run of options that share a group. */
export function inGroups(
  options: readonly Option[],
  draw: (option: Option, index: number) => Child[],
  wrap: (label: string) => FormElement,
): Child[] {
  const children: Child[] = [];
  let into = children;
  let current: string | undefined;
  for (const [index, option] of options.entries()) {
    if (option.group !== current) {
      current = option.group;
      const group = current ? wrap(current) : undefined;
      into = group?.children ?? children;
      if (group) children.push(group);
    }
    into.push(...draw(option, index));
  }
  return children;
}

function decodeOption(text: string, { options }: Props): unknown {
  const option = findOption(options, text);
  return option?.disabled ? undefined : option?.value;
}

function describeOption({ options, dynamic }: Node): Data {
  if (dynamic?.options) return {};
  return { enum: options?.filter(({ text, disabled }) => text && !disabled).map(({ value }) => value) };
}

/** `min` holds only once something is chosen, unless an answer is required. */
function describeFewest({ rules }: Node): Data {
  const minItems = Math.max(1, Number(rules.min ?? 0));
  if (rules.required) return { minItems };
  return minItems > 1 ? { anyOf: [{ maxItems: 0 }, { minItems }] } : {};
}

/** A list that has an exclusive option has no other. */
function describeExclusive({ options = [] }: Node): Data {
  const values = options.filter(({ exclusive }) => exclusive).map(({ value }) => value);
  return values.length ? { not: { contains: { enum: values }, minItems: 2 } } : {};
}

const INLINE: Attribute = {
  name: 'inline',
  summary: 'On radios or checkboxes: the options stand side by side where there is room.',
  accepts: ['boolean'],
  afterReading({ config, place }, { type, warn }) {
    if (!config?.inline || !type.isDropdown) return;
    warn('bad-attribute', place, `Field "${place}" cannot be inline. Make it a radio or a checkbox.`);
  },
};

const PHRASES = {
  option: 'Choose one of the listed options for {label}',
  unlisted: '{option} (not available)',
  optionsLoading: 'Loading options…',
  optionsFailed: 'The options for {label} could not be loaded',
};

type Family = Omit<FieldType, 'name' | 'summary' | 'render'>;

export const ONE_CHOICE: Family = {
  shape: 'choice',
  isNative: true,
  rules: [requiredAs('requiredChoice')],
  attributes: [INLINE],
  phrases: { ...PHRASES, requiredChoice: 'Choose an option for {label}' },
  formatPhrase: 'option',
  decode: decodeOption,
  empty: ({ options }) => (typeof (options?.[0]?.value ?? '') === 'string' ? '' : null),
  jsonSchema: describeOption,
};

export const COUNTED_CHOICE_RULES: readonly Rule[] = [
  requiredAs('requiredChoices'),
  minCount('minChoices'),
  maxCount('maxChoices'),
  optional,
];

export const SEVERAL_CHOICES: Family = {
  ...ONE_CHOICE,
  shape: 'choices',
  rules: COUNTED_CHOICE_RULES,
  phrases: {
    ...PHRASES,
    requiredChoices: 'Choose at least one option for {label}',
    exclusive: 'Choose either “{option}” or other options for {label}, not both',
    minChoices: {
      one: 'Choose at least {count} option for {label}',
      other: 'Choose at least {count} options for {label}',
    },
    maxChoices: {
      one: 'Choose at most {count} option for {label}',
      other: 'Choose at most {count} options for {label}',
    },
  },
  empty: () => [],
  jsonSchema: (node, { isExempt }) => ({
    type: 'array',
    items: describeOption(node),
    uniqueItems: true,
    ...(!isExempt && { ...describeFewest(node), ...describeExclusive(node) }),
  }),
};
