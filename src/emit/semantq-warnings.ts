// Semantq markup that comes without a component has no Formique behind it, so it cannot do what needs a script.
import type { FieldType } from '../fields/field-type.js';
import type { View } from '../markup/view.js';
import { type Data, dataOf } from '../tree/data.js';
import { isHandlerName } from '../tree/element.js';
import { type Node, walk } from '../tree/node.js';
import { handlerSource } from './semantq-handlers.js';

export interface Limit {
  /** What the markup cannot do, in words that follow "cannot". */
  readonly what: string;
  readonly concerns: (node: Node, type: FieldType, settings: Data) => unknown;
  /** A way out beside a component, in words that start a sentence. */
  readonly remedy?: string;
}

const LIMITS: readonly Limit[] = [
  { what: 'turn steps', concerns: ({ kind }) => kind === 'step' },
  { what: 'add or remove rows', concerns: (_, { shape }) => shape === 'rows' },
  { what: 'follow a condition (when)', concerns: ({ dynamic, revealedBy }) => dynamic?.when && !revealedBy },
  { what: 'load or compute options', concerns: ({ dynamic }) => dynamic?.options },
  {
    what: 'keep the result of an expression or a function up to date',
    concerns: ({ dynamic = {} }) => Object.keys(dynamic).some((slot) => !/^(when|options|rules\.validate)$/.test(slot)),
  },
  { what: 'reveal the fields under an option', concerns: ({ reveals }) => reveals },
  { what: 'untick the others for an exclusive option', concerns: (node) => node.options?.some((one) => one.exclusive) },
  { what: 'make a select searchable', concerns: ({ searches }) => searches },
  {
    what: 'run a custom rule (validate)',
    concerns: ({ rules, dynamic }) => rules.validate ?? dynamic?.['rules.validate'],
  },
  { what: 'apply the rule clean', concerns: ({ rules }) => rules.clean },
  { what: 'show the messages of rules', concerns: ({ rules }) => rules.messages },
  { what: 'store files (settings.files)', concerns: (_, { shape }, { files }) => files && shape === 'files' },
  {
    what: 'carry a handler that is an anonymous function',
    concerns: ({ attributes }) =>
      Object.entries(attributes).some(
        ([name, value]) => isHandlerName(name) && typeof value === 'function' && !handlerSource(value),
      ),
    remedy: 'Give the name of a function in your script',
  },
];

/** The settings that only a mounted form acts on, and what each is for. */
const SETTINGS = {
  onSubmit: 'hand over the values',
  submitOnPage: 'send without leaving the page',
  successMessage: 'show a message after sending',
  redirectURL: 'redirect after sending',
  persist: 'keep drafts',
  validate: 'run a custom rule',
  validateOn: 'choose when to check',
  warnOnLeave: 'warn of unsaved changes',
  history: 'follow Back and Forward',
};

function warn({ model }: View, path: string, what: string, remedy?: string): void {
  const use = remedy ? `${remedy}, or use` : 'Use';
  model.form.warn('bare-markup', path, `Bare Semantq markup cannot ${what}. ${use} toSemantq({ component: true }).`);
}

/** Gives one warning for each limit that the form meets, with the places where it does. */
export function warnOfLimits(view: View, limits: readonly Limit[]): void {
  const { plan, settings } = view.model.form;
  for (const { what, concerns, remedy } of limits) {
    const nodes: Node[] = [];
    walk(plan.root, (node) => {
      const type = plan.types.get(node.kind);
      if (type && concerns(node, type, dataOf(settings))) nodes.push(node);
    });
    const places = new Set(nodes.map(({ name, place, type }) => (name ? `"${place}"` : `the ${type}`)));
    if (nodes[0]) warn(view, nodes[0].place, `${what}, for ${[...places].join(', ')}`, remedy);
  }
}

/** Warns of what holds for both notations. */
export function warnOfScriptedParts(view: View): void {
  warnOfLimits(view, LIMITS);
  const settings = dataOf(view.model.form.settings);
  for (const [name, what] of Object.entries(SETTINGS)) if (settings[name]) warn(view, '', `${what} (settings.${name})`);
}
