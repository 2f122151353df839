import type { Blueprint } from '../model/blueprint.js';
import { dataOf, isData, isFunction, isText } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';
import type { Node } from '../tree/node.js';
import { remembering } from './remembering.js';

/** By shape, since the form's class may come from another bundle than this. */
function isBlueprint(value: unknown): value is Blueprint {
  return isData(value) && isData(value.plan) && isFunction(value.createModel);
}

function blueprintOf(given: unknown): Blueprint {
  if (isBlueprint(given)) return given;
  throw new FormiqueError('bad-form', 'toCSV needs a form. Write toCSV(new Formique(params, schema), records).');
}

/** A copy of a form for one export, whose sources of options remember their replies. */
export function formForExport(given: unknown): Blueprint {
  const form = blueprintOf(dataOf(given)['~blueprint']);
  const { plan, settings, warn } = form;
  const sources = plan.dynamicNodes.map(({ dynamic }) => dynamic?.options);
  const remembered = new Map<unknown, unknown>(
    sources.filter(isFunction).map((source) => [source, remembering(source, 'settled')]),
  );
  const copies = new Map<Node, Node>();

  function copy(node: Node): Node {
    const options = remembered.get(node.dynamic?.options);
    const copied = { ...node, children: node.children?.map(copy) };
    if (options) copied.dynamic = { ...node.dynamic, options };
    copies.set(node, copied);
    return copied;
  }

  const root = copy(plan.root);
  const copiesOf = (nodes: readonly Node[]): Node[] => nodes.map((node) => copies.get(node) ?? node);
  // An expression gets its options from one of the developer's functions.
  const namesInSources = new Set(
    sources
      .filter(isText)
      .join(' ')
      .split(/[^\p{ID_Continue}$]+/u),
  );
  const functions = Object.entries(dataOf(settings.functions)).map(([name, value]): [string, unknown] => [
    name,
    isFunction(value) && namesInSources.has(name) ? remembering(value, 'returned') : value,
  ]);
  // The form's own class makes the copy, which keeps the engine out of this bundle.
  return blueprintOf(
    Reflect.construct(form.constructor, [
      { ...plan, root, dynamicNodes: copiesOf(plan.dynamicNodes), configuredNodes: copiesOf(plan.configuredNodes) },
      { ...settings, functions: Object.fromEntries(functions) },
      warn,
    ]),
  );
}
