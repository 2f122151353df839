// A flat body parser leaves a form's names as they were posted. Others take `items[0].qty` apart, and may drop pieces.
import type { Shape } from '../fields/field-type.js';
import type { Blueprint } from '../model/blueprint.js';
import type { Plan } from '../schema/plan.js';
import { type Data, isData, isList, isText, own, toList } from '../tree/data.js';
import { keyOf, type Node } from '../tree/node.js';
import { joinPath, RESERVED_NAME } from '../tree/paths.js';
import { notUtf8, REPLACEMENT } from './body.js';
import { refusal } from './refusal.js';

/** The shapes whose control posts at most one text. */
const SINGLE_SHAPES: ReadonlySet<Shape | undefined> = new Set(['entry', 'choice', 'tick']);

function shapeOf(node: Node, plan: Plan): Shape | undefined {
  return plan.types.get(node.kind)?.shape;
}

/** The controls and the lists that stand outside any row, by path. */
export function outerFields(plan: Plan): Map<string, Node> {
  const fields = new Map<string, Node>();
  const visit = (node: Node, parentPath: string): void => {
    const path = joinPath(parentPath, keyOf(node));
    const shape = shapeOf(node, plan);
    if (node.children && shape !== 'rows') for (const child of node.children) visit(child, path);
    else if (shape) fields.set(path, node);
  };
  for (const child of plan.root.children ?? []) visit(child, '');
  return fields;
}

/** Whether a list under a repeater's path can only have come from `path[0]`, `path[1]` and so on. */
function isOneTextForEachRow(list: Node, rows: readonly unknown[], statedCount: unknown, plan: Plan): boolean {
  const [control, second] = list.children ?? [];
  if (!control || second || control.name || !SINGLE_SHAPES.has(shapeOf(control, plan))) return false;
  // A parser may close the gap that an unticked box leaves, and so hand a row's answer to the one before it.
  const hasEveryRow = statedCount === undefined || statedCount === String(rows.length);
  return hasEveryRow && Object.values(rows).every(isText);
}

/** Whether the body holds a structure under the start of a path, where a parser has cut it at a bracket or a dot. */
function isTakenApart(path: string, body: Data, fields: ReadonlyMap<string, Node>): boolean {
  return [path.indexOf('['), path.indexOf('.')].some((cut) => {
    if (cut < 1) return false;
    const start = path.slice(0, cut);
    const held = own(body, start);
    return isData(held) || (isList(held) && !fields.has(start));
  });
}

/** The answers by name in what a body parser made of a form. It throws where some may have been lost. */
export function answersInParsedForm(body: Data, { plan, warn }: Blueprint): Map<string, unknown> {
  const mangled = (path: string): Error => {
    const remedy = 'Take the parser off this route, or use a flat one such as express.urlencoded({ extended: false }).';
    return refusal(warn, 'parser-failed', `A post was refused, since a body parser took "${path}" apart. ${remedy}`);
  };
  // One large index makes a list that is almost all holes, so lists are read by their members and not by their length.
  const byName = new Map(
    Object.entries(body).map(([name, held]): [string, unknown] => [name, isList(held) ? Object.values(held) : held]),
  );
  const fields = outerFields(plan);
  for (const [path, node] of fields) {
    if (isTakenApart(path, body, fields)) throw mangled(path);
    const held = own(body, path);
    if (held === undefined || shapeOf(node, plan) !== 'rows') continue;
    const rows = toList(held);
    if (!isOneTextForEachRow(node, rows, own(body, `${RESERVED_NAME}.rows.${path}`), plan)) throw mangled(path);
    for (const [index, text] of Object.entries(rows)) byName.set(joinPath(path, Number(index)), text);
  }
  if (isData(own(body, RESERVED_NAME))) throw mangled(RESERVED_NAME);
  // The bytes are gone, so a U+FFFD that was sent cannot be told from one that stands for a lost letter.
  if ([...byName.values()].flat().some((text) => isText(text) && text.includes(REPLACEMENT))) throw notUtf8(warn);
  return byName;
}
