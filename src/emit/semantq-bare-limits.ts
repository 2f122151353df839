// What markup for the real compiler cannot do, beyond what it shares with the notation of `semantq: true`.
import { takesAnswer } from '../fields/field.js';
import { render } from '../markup/render.js';
import type { View } from '../markup/view.js';
import { eachElement, isAbsent, isHandlerName } from '../tree/element.js';
import { type Node, walk } from '../tree/node.js';
import { isUnwritableName, losesHtml } from './semantq-literal.js';
import { hasState, isBindable } from './semantq-markup.js';
import { type Limit, warnOfLimits, warnOfScriptedParts } from './semantq-warnings.js';

/** These check nothing, or have a warning of their own. */
const NOT_CHECKS = /^(disabled|readonly|multiple|optional|key|convert|messages|validate|clean|currency)$/;
/** A call of a function by its own name, which the browser would look for among the globals. */
const FREE_CALL = /(^|[^\w$.])(?!if\b|for\b|while\b|switch\b|catch\b|function\b|return\b)[\w$]+\s*\(/;

/** The fields with a rule that puts no attribute on a control, by that rule's name. */
function uncheckedByRule(view: View): Map<string, Set<Node>> {
  const unchecked = new Map<string, Set<Node>>();
  walk(view.model.root, (field) => {
    const { node, props, type } = field;
    const names = Object.keys(props.rules).filter((name) => !NOT_CHECKS.test(name) && !isAbsent(props.rules[name]));
    if (!names.length || !takesAnswer(field) || type.isUnseen || props.rules.readonly) return;
    const missing = new Set(names);
    // A control that cannot be blank meets this one by itself.
    if (type.fallback) missing.delete('required');
    eachElement(render(field, view), ({ attributes }) => {
      for (const name of names) if (!isAbsent(attributes[name])) missing.delete(name);
    });
    for (const name of missing) unchecked.set(name, (unchecked.get(name) ?? new Set<Node>()).add(node));
  });
  return unchecked;
}

/** `inlineHandlers` has the code that stays in an `on…` attribute. */
export function warnOfBareMarkup(view: View, inlineHandlers: ReadonlySet<unknown>): void {
  const withState = new Set<Node>();
  walk(view.model.root, (field) => {
    if (hasState(field) && isBindable(field)) withState.add(field.node);
  });
  const uncheckedRules = [...uncheckedByRule(view)].map(([name, nodes]): Limit => ({
    what: `check the rule ${name}`,
    concerns: (node) => nodes.has(node),
    remedy: 'Rely on parse() on the server',
  }));
  warnOfScriptedParts(view);
  warnOfLimits(view, [
    {
      what: 'bind a list, a file, money, a date in parts, a group, a custom type or a field in a row',
      concerns: (node) => node.bound && !withState.has(node),
      remedy: 'Read the controls in a handler',
    },
    ...uncheckedRules,
    {
      what: 'check any answer in a form with an optional group',
      concerns: ({ rules }) => view.model.form.plan.hasOptionalContainer && rules.optional,
      remedy: 'Rely on parse() on the server',
    },
    {
      what: 'let this handler code see the functions of your script, only globals',
      concerns: ({ attributes }) =>
        Object.entries(attributes).some(
          ([name, code]) => isHandlerName(name) && inlineHandlers.has(code) && FREE_CALL.test(String(code)),
        ),
      remedy: "Give only a function's name",
    },
    {
      what: 'carry an attribute with "." or ":" in its name',
      concerns: ({ attributes }) => Object.keys(attributes).some(isUnwritableName),
    },
    {
      what: 'carry the scripts, styles, custom elements, attributes with "." or ":" and named entities of raw HTML',
      concerns: ({ label }, { withoutMarkup }) => withoutMarkup && losesHtml(label),
    },
  ]);
}
