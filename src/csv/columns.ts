// The columns come from the schema alone, so every export of a form has the same ones.
import type { Blueprint } from '../model/blueprint.js';
import { isPassword } from '../model/words.js';
import { display, groupEntries, isText } from '../tree/data.js';
import { labelFromName, nameOf } from '../tree/labels.js';
import { keyOf, type Node } from '../tree/node.js';
import { joinPath } from '../tree/paths.js';

/** Where a field goes. It has the shape of the field's tree. */
export interface Layout {
  /** The column of an answer, or of a row's key. */
  readonly column?: number;
  /** One for each member of a group or a row, or for each row that has columns of its own. */
  readonly children?: readonly Layout[];
  /** For a list whose rows all share their columns. */
  readonly everyRow?: Layout;
}

interface Column {
  readonly heading: string;
  readonly path: string;
}

interface Place {
  readonly names: readonly string[];
  readonly path: string;
  /** How many times the lists around it repeat its columns. */
  readonly copies: number;
}

/** Beyond this many copies of a column, a sheet is too wide to read. */
const MOST_COPIES = 20;

/** A heading serves every record, so an expression in a label leaves a gap. */
function fixedName(node: Node, locale: string): string {
  const source = node.dynamic?.label;
  if (node.shortLabel || source === undefined) return nameOf(node, locale);
  const label = isText(source) ? source.replace(/\{\{.*?\}\}+/gs, '…') : '';
  return /\p{L}/u.test(label) ? nameOf({ label }, locale) : labelFromName(node.name);
}

/** Twins are told apart by their paths and, where that is not enough, by a number. Spreadsheets ignore case. */
function distinctHeadings(columns: readonly Column[]): string[] {
  const twins = groupEntries(columns.map((column) => [column.heading.toLowerCase(), column]));
  const taken = new Set<string>();
  return columns.map(({ heading, path }) => {
    const name = twins.get(heading.toLowerCase())?.length === 1 ? heading : `${heading} (${path})`;
    let distinct = name;
    for (let count = 2; taken.has(distinct.toLowerCase()); count++) distinct = `${name} (${count})`;
    taken.add(distinct.toLowerCase());
    return distinct;
  });
}

/** `rows` says how many rows of a list get columns of their own, where the list's `max` does not. */
export function layOut(
  { plan, locale, say }: Blueprint,
  rows: number | undefined,
): { headings: string[]; layout: Layout } {
  const columns: Column[] = [];

  function addColumn({ names, path }: Place, name: string): number {
    const heading = [names.filter(Boolean).join(', '), name].filter(Boolean).join(': ');
    return columns.push({ heading: heading || path, path }) - 1;
  }

  function layOutRow(list: Node, place: Place): Layout {
    const key = display(list.rules.key);
    const column = key ? addColumn({ ...place, path: joinPath(place.path, key) }, labelFromName(key)) : undefined;
    // The control of a row of plain values has its list's label, which the row's name has said.
    const named = (node: Node): Node => (!node.name && node.label === list.label ? { ...node, label: '' } : node);
    return { column, children: list.children?.map((node) => layOutNode(named(node), place)) };
  }

  function layOutList(list: Node, name: string, { names, path, copies }: Place): Layout {
    const max = Number(list.rules.max);
    const count = max * copies <= MOST_COPIES ? max : rows;
    if (!count) return { everyRow: layOutRow(list, { names: [...names, name], path, copies }) };
    const label = display(list.config?.rowlabel) || name;
    const children = Array.from({ length: count }, (_, index) => {
      const rowName = say('rowName', { label, index: index + 1 }).trim();
      return layOutRow(list, { names: [...names, rowName], path: joinPath(path, index), copies: copies * count });
    });
    return { children };
  }

  function layOutNode(node: Node, around: Place): Layout {
    const type = plan.types.get(node.kind);
    if (!type?.shape || isPassword(type)) return {};
    const place = { ...around, path: joinPath(around.path, keyOf(node)) };
    const name = fixedName(node, locale);
    if (type.shape === 'rows') return layOutList(node, name, place);
    if (type.shape !== 'object') return { column: addColumn(place, name) };
    // A step only says when a question is asked.
    const names = type.isKeyless ? place.names : [...place.names, name];
    return { children: node.children?.map((child) => layOutNode(child, { ...place, names })) };
  }

  const children = plan.root.children?.map((node) => layOutNode(node, { names: [], path: '', copies: 1 }));
  return { headings: distinctHeadings(columns), layout: { children } };
}
