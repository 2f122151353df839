// What is known of a form before it runs. The engine asks about much that one form does not have, such as
// `field.type.rows`. Where the answer is the same for every field, the code behind the question can go.
import type { Blueprint } from '../model/blueprint.js';
import { dataOf } from '../tree/data.js';
import { type Node, walk } from '../tree/node.js';
import { idleFunctions } from './idle-functions.js';

export interface Facts {
  /**
   * The members that are always `undefined`. `type.rows` stands for `rows` of whatever the engine's source calls
   * `type`, and `*.partNames` for `partNames` of anything.
   */
  readonly absent: ReadonlySet<string>;
  /** The comparisons that never hold. `shape rows` stands for `shape === 'rows'`, and `type reset` for `type === reset`. */
  readonly never: ReadonlySet<string>;
  /** The functions that would do nothing for this form, and give nothing or `false`. */
  readonly idle: ReadonlySet<string>;
}

export const NO_FACTS: Facts = { absent: new Set(), never: new Set(), idle: new Set() };

const SLOTS = ['value', 'options', 'when', 'shortLabel', 'rules.readonly'];
const SHAPES = ['entry', 'choice', 'choices', 'tick', 'files', 'result', 'rows'];

/** The members that may be absent, by what has them. A test holds each name against the types of the source. */
export const MEMBERS = {
  types: [
    'type.rows',
    'type.scale',
    'type.encode',
    'type.encoding',
    'type.hold',
    'type.fallback',
    'type.explain',
    'type.words',
    'type.empty',
    '*.partNames',
    '*.encodesText',
    '*.encodesBy',
    '*.isSecret',
    '*.isUnseen',
    '*.isMultiline',
    '*.isKeyless',
    '*.isTickList',
    '*.isDropdown',
    '*.linkedOption',
    '*.keepsRefusedText',
    '*.withoutMarkup',
  ],
  rules: ['rule.prepare', 'rule.check', 'rule.checkBlank', 'rule.standard'],
  plugins: ['plugin.model', 'plugin.state', 'plugin.markup', 'plugin.browser', 'plugin.setup', 'plugin.inherit'],
  nodes: [
    '*.dynamic',
    '*.lockedFromAbove',
    'node.locks',
    'node.shared',
    '*.keyless',
    '*.searches',
    'node.reveals',
    '*.revealedBy',
    '*.config',
  ],
  /** These are absent only if no expression fills them either. */
  props: ['props.richLabel', 'props.richHint', '*.shortLabel', 'props.hint'],
  /** The settings of rules. */
  settings: [
    'rules.convert',
    'rules.optional',
    'rules.key',
    'rules.clean',
    'rules.readonly',
    'rules.disabled',
    'rules.multiple',
    'rules.messages',
  ],
  slots: ['dynamic.value', 'dynamic.options', 'dynamic.when', 'dynamic.label', 'dynamic.hint'],
  config: ['config.layout', 'config.inline', 'config.columns', 'config.prefix', 'config.suffix', 'config.review'],
  options: ['*.exclusive', 'option.group', 'option.keywords'],
};

/** Gives `rows` for `type.rows`. */
const memberIn = (name: string): string => name.slice(name.indexOf('.') + 1);

/** The names whose member none of the owners has. */
function absentFrom(owners: readonly unknown[], names: readonly string[]): string[] {
  return names.filter((name) => owners.every((owner) => dataOf(owner)[memberIn(name)] === undefined));
}

/** The slots that an expression or a function fills in some field, such as `when` or `rules.min`. */
function slotsOf(nodes: readonly Node[]): Set<string> {
  return new Set(nodes.flatMap(({ dynamic = {} }) => Object.keys(dynamic)));
}

/** A member that no node has as it is read may still come later, from a computed slot. That one is not absent. */
function factsOfNodes(nodes: readonly Node[]): string[] {
  const slots = slotsOf(nodes);
  const ofEachNode = (member: keyof Node): unknown[] => nodes.map((node) => node[member]);
  const options = nodes.flatMap((node) => node.options ?? []);
  const hasComputedWords = ['label', 'hint', 'shortLabel'].some((slot) => slots.has(slot));
  const hasComputedConfig = [...slots].some((slot) => slot.startsWith('config.'));
  const mayHide = slots.has('when') || nodes.some(({ hidden }) => hidden);
  const mayLock = slots.has('rules.readonly') || nodes.some(({ lockedFromAbove }) => lockedFromAbove);
  return [
    ...absentFrom(nodes, MEMBERS.nodes).filter((name) => name !== '*.config' || !hasComputedConfig),
    ...(hasComputedWords ? [] : absentFrom(nodes, MEMBERS.props)),
    // A rule or a piece of configuration has the same name here as its slot.
    ...absentFrom(ofEachNode('rules'), MEMBERS.settings).filter((name) => !slots.has(name)),
    ...absentFrom(ofEachNode('config'), MEMBERS.config).filter((name) => !slots.has(name)),
    ...absentFrom(ofEachNode('dynamic'), MEMBERS.slots),
    ...(slots.has('options') ? [] : [...absentFrom(options, MEMBERS.options), 'props.pending', 'props.search']),
    ...(mayHide ? [] : ['props.hidden']),
    ...(mayLock ? [] : ['*.inheritsReadonly']),
  ];
}

/** It holds only for a plan whose plugins are all built in, since another may do anything with a model. */
export function factsOf({ plan, settings }: Blueprint, readsSchema: boolean): Facts {
  const nodes: Node[] = [];
  walk(plan.root, (node) => nodes.push(node));
  const types = [...plan.types.values()];
  const lacks = (plugin: string): boolean => !plan.plugins.some(({ name }) => name === plugin);
  const ofNodes = factsOfNodes(nodes);
  const mayHaveAffixes =
    plan.types.has('money') || !['config.prefix', 'config.suffix'].every((name) => ofNodes.includes(name));
  const slots = slotsOf(nodes);
  const absent = [
    ...absentFrom(types, MEMBERS.types),
    ...absentFrom([...plan.rules.values()].flat(), MEMBERS.rules),
    ...absentFrom(plan.plugins, MEMBERS.plugins),
    ...ofNodes,
    ...(lacks('reactive') ? ['*.evaluator'] : []),
    ...(lacks('steps') ? ['*.paging'] : []),
    ...(settings.transform ? [] : ['appearance.transform']),
    ...(settings.files ? [] : ['shelf.files']),
    ...(mayHaveAffixes ? [] : ['affixes.prefix', 'affixes.suffix']),
    'view.hasIntentButtons',
  ];
  const missingShapes = SHAPES.filter((shape) => !types.some((type) => type.shape === shape));
  const never = [
    // Only a server reads a post.
    'origin post',
    ...missingShapes.map((shape) => `shape ${shape}`),
    // The reader fills the same slots with constants.
    ...(readsSchema ? [] : SLOTS.filter((slot) => !slots.has(slot))).map((slot) => `slot ${slot}`),
    ...(settings.files ? [] : ['type storedFileType']),
    ...(plan.types.has('reset') ? [] : ['type reset']),
    ...(types.some(({ partNames }) => partNames) ? [] : ['partNames DATE_PARTS']),
  ];
  return { absent: new Set(absent), never: new Set(never), idle: new Set(idleFunctions({ plan, settings, nodes })) };
}
