import type { Formique, TreeNode } from '../../index.js';
import { type Data, display, isData, put } from '../../tree/data.js';
import { defined } from './presentation.js';

/** The schema that a rule was made from, so that a form from JSON Schema describes itself by its source. */
export const SOURCE_OF_RULE = Symbol.for('formique.jsonSchema');

const FORMATS: Readonly<Record<string, string>> = { email: 'email', url: 'uri', date: 'date' };
const TIME = '\\d{2}:\\d{2}(:\\d{2}(\\.\\d+)?)?';
/** JSON Schema's own formats for these need a zone, which the controls do not have. */
const PATTERNS: Readonly<Record<string, string>> = {
  time: `^${TIME}$`,
  'datetime-local': `^\\d{4,}-\\d{2}-\\d{2}[T ]${TIME}$`,
  month: '^\\d{4,}-\\d{2}$',
  week: '^\\d{4,}-W\\d{2}$',
  color: '^#[0-9a-f]{6}$',
};
const TEXT_TYPE = /^(text|textarea|password|tel|search|hidden)$/;
const VALUELESS = /^(submit|image|button|reset|paragraph|html)$/;

function mayVanish({ hidden, rules, dynamic = {} }: TreeNode): boolean {
  return !!(hidden || rules.optional || dynamic.when || dynamic['rules.disabled'] || dynamic['rules.optional']);
}

function isAlwaysThere({ type, rules, dynamic }: TreeNode): boolean {
  return (
    /^(checkbox|multipleSelect|group|repeater)$/.test(type) ||
    !!(rules.required && !rules.readonly && !dynamic?.['rules.readonly'])
  );
}

function describeObject(nodes: readonly TreeNode[]): Data {
  const properties: Data = {};
  const required = new Set<string>();
  let isClosed = true;
  const add = (node: TreeNode, isSure: boolean): void => {
    if (VALUELESS.test(node.type) || node.rules.disabled) return;
    const isStillSure = isSure && !mayVanish(node);
    if (node.type === 'step' || !node.name) {
      if (node.rules.convert) isClosed = false;
      else for (const child of node.children ?? []) add(child, isStillSure);
      return;
    }
    put(
      properties,
      node.name,
      Object.hasOwn(properties, node.name) ? { anyOf: [properties[node.name], describe(node)] } : describe(node),
    );
    if (isStillSure && isAlwaysThere(node) && !node.rules.convert) required.add(node.name);
  };
  for (const node of nodes) add(node, true);
  return {
    type: 'object',
    properties,
    required: required.size ? [...required] : undefined,
    additionalProperties: isClosed ? false : undefined,
  };
}

function describeValue(node: TreeNode): Data {
  const { type, kind, options, children = [], dynamic } = node;
  // A read-only answer is exempt from its rules.
  const isExempt = node.rules.readonly || dynamic?.['rules.readonly'];
  const rules = isExempt ? {} : node.rules;
  const choice = dynamic?.options
    ? {}
    : { enum: options?.filter(({ text, disabled }) => text && !disabled).map(({ value }) => value) };
  const minItems = Math.max(Number(rules.min ?? 0), rules.required ? 1 : 0) || undefined;
  if (node.rules.convert) return {};
  if (kind === 'boolean') return { type: 'boolean', const: rules.required || undefined };
  if (type === 'radio' || type === 'singleSelect') return choice;
  if (type === 'checkbox' || type === 'multipleSelect') {
    const mayBeEmpty = !rules.required && Number(minItems) > 1;
    const least = mayBeEmpty
      ? { anyOf: [{ maxItems: 0 }, { minItems }] }
      : { minItems: rules.required ? minItems : undefined };
    return { type: 'array', items: choice, uniqueItems: true, maxItems: rules.max, ...least };
  }
  if (type === 'group') return describeObject(children);
  if (type === 'repeater') {
    const plain = children.length === 1 && !children[0]!.name ? children[0] : undefined;
    // A blank row of plain values is not in the list.
    const dropsRows = plain && !isAlwaysThere(plain);
    return {
      type: 'array',
      items: plain ? describe(plain) : defined(describeObject(children)),
      minItems: dropsRows ? undefined : minItems,
      maxItems: rules.max,
    };
  }
  if (type === 'number' || type === 'range') {
    const {
      min = type === 'range' && !isExempt ? 0 : undefined,
      max = type === 'range' && !isExempt ? 100 : undefined,
      step = 1,
    } = rules;
    const base = Number(min ?? display(node.value));
    const isWhole =
      !isExempt &&
      !dynamic?.['rules.step'] &&
      !dynamic?.['rules.min'] &&
      Number.isInteger(step) &&
      Number.isInteger(base);
    return {
      type: isWhole ? 'integer' : 'number',
      minimum: min,
      maximum: max,
      multipleOf: isWhole && step !== 1 && base % Number(step) === 0 ? step : undefined,
    };
  }
  if (!TEXT_TYPE.test(type) && !FORMATS[type] && !PATTERNS[type]) return {};
  const regexp = rules.multiple ? undefined : rules.pattern?.regexp;
  const pattern = PATTERNS[type] ?? (regexp && !/[is]/.test(regexp.flags) ? regexp.source : undefined);
  return {
    type: 'string',
    format: node.rules.multiple || isExempt ? undefined : FORMATS[type],
    minLength: rules.minlength,
    maxLength: rules.maxlength,
    pattern,
  };
}

function describe(node: TreeNode): Data {
  return defined({
    title: node.label || undefined,
    description: node.hint || undefined,
    ...describeValue(node),
    readOnly: node.rules.readonly || undefined,
  });
}

/** A JSON Schema (2020-12) for the values of a valid submission. Rules that are functions or expressions are not in it. */
export function toJSONSchema(form: Pick<Formique, 'tree'>): Data {
  const nodes = form.tree.children?.filter(({ type }) => !VALUELESS.test(type)) ?? [];
  const source =
    nodes.length === 1
      ? (nodes[0]!.rules.validate as Record<symbol, unknown> | undefined)?.[SOURCE_OF_RULE]
      : undefined;
  return isData(source)
    ? structuredClone(source)
    : { $schema: 'https://json-schema.org/draft/2020-12/schema', ...defined(describeObject(nodes)) };
}
