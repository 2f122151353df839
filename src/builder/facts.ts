// What is known of a form before it runs. The engine asks about much that one form does not have, such as
// `field.type.rows`. Where the answer is the same for every field, the code behind the question can go.
import type { Plan } from '../schema/plan.js';
import { dataOf } from '../tree/data.js';
import { type Node, walk } from '../tree/node.js';

export interface Facts {
  /**
   * The members that are always `undefined`. `type.rows` stands for `rows` of whatever the engine's source calls
   * `type`, and `*.partNames` for `partNames` of anything.
   */
  readonly absent: ReadonlySet<string>;
  /** The shapes that no field has. */
  readonly missingShapes: ReadonlySet<string>;
}

export const NO_FACTS: Facts = { absent: new Set(), missingShapes: new Set() };

const SHAPES = ['entry', 'choice', 'choices', 'tick', 'files', 'result', 'rows'];

/** The members that may be absent, by what has them. A test holds each name against the types of the source. */
export const MEMBERS = {
  types: [
    'type.rows type.scale type.encode type.hold type.fallback type.explain type.split type.words type.empty',
    '*.partNames *.encodesText *.encodesBy *.isSecret *.isUnseen *.isMultiline *.isKeyless *.isTickList',
    '*.isDropdown *.linkedOption *.keepsRefusedText *.withoutMarkup type.encoding',
  ],
  rules: ['rule.prepare rule.check rule.checkBlank rule.standard'],
  plugins: ['plugin.model plugin.state plugin.markup plugin.browser plugin.setup plugin.inherit'],
  nodes: [
    '*.dynamic *.lockedFromAbove node.locks node.shared *.keyless *.searches node.reveals *.revealedBy *.config',
    'node.bound',
  ],
  /** These are absent only if no expression fills them either. */
  props: ['props.richLabel props.richHint *.shortLabel props.hint'],
  /** The settings of rules. */
  settings: [
    'rules.convert rules.optional rules.key rules.clean rules.readonly rules.disabled rules.multiple rules.messages',
  ],
  slots: ['dynamic.value dynamic.options dynamic.when dynamic.label dynamic.hint'],
  config: ['config.layout config.inline config.columns config.prefix config.suffix config.review'],
  options: ['*.exclusive option.group option.keywords'],
};

export const namesOf = (lines: readonly string[]): string[] => lines.join(' ').split(' ');
const memberIn = (name: string): string => name.slice(name.indexOf('.') + 1);

function absentFrom(owners: readonly unknown[], lines: readonly string[]): string[] {
  return namesOf(lines).filter((name) => owners.every((owner) => dataOf(owner)[memberIn(name)] === undefined));
}

function factsOfNodes(nodes: readonly Node[]): string[] {
  const slots = new Set(nodes.flatMap(({ dynamic = {} }) => Object.keys(dynamic)));
  const isComputed = (prefix: string) => (name: string) => slots.has(prefix + memberIn(name));
  const staying = (names: string[], isLost: (name: string) => boolean): string[] => names.filter((n) => !isLost(n));
  const hasComputedWords = ['label', 'hint', 'shortLabel'].some((slot) => slots.has(slot));
  const of = (member: keyof Node): unknown[] => nodes.map((node) => node[member]);
  const options = nodes.flatMap((node) => node.options ?? []);
  const hasComputedConfig = [...slots].some((slot) => slot.startsWith('config.'));
  return [
    ...staying(absentFrom(nodes, MEMBERS.nodes), (name) => name === '*.config' && hasComputedConfig),
    ...(hasComputedWords ? [] : absentFrom(nodes, MEMBERS.props)),
    ...staying(absentFrom(of('rules'), MEMBERS.settings), isComputed('rules.')),
    ...absentFrom(of('dynamic'), MEMBERS.slots),
    ...staying(absentFrom(of('config'), MEMBERS.config), isComputed('config.')),
    ...(slots.has('options') ? [] : [...absentFrom(options, MEMBERS.options), 'props.pending', 'props.search']),
    ...(slots.has('when') || of('hidden').some(Boolean) ? [] : ['props.hidden']),
    ...(of('lockedFromAbove').some(Boolean) || slots.has('rules.readonly') ? [] : ['*.inheritsReadonly']),
  ];
}

/** It holds only for a plan whose plugins are all built in, since another may do anything with a model. */
export function factsOf(plan: Plan): Facts {
  const nodes: Node[] = [];
  walk(plan.root, (node) => nodes.push(node));
  const types = [...plan.types.values()];
  const lacks = (plugin: string): boolean => !plan.plugins.some(({ name }) => name === plugin);
  const absent = [
    ...absentFrom(types, MEMBERS.types),
    ...absentFrom([...plan.rules.values()].flat(), MEMBERS.rules),
    ...absentFrom(plan.plugins, MEMBERS.plugins),
    ...factsOfNodes(nodes),
    ...(lacks('reactive') ? ['*.evaluator'] : []),
    ...(lacks('steps') ? ['*.paging'] : []),
  ];
  const missingShapes = SHAPES.filter((shape) => !types.some((type) => type.shape === shape));
  return { absent: new Set(absent), missingShapes: new Set(missingShapes) };
}
