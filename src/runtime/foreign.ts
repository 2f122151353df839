// The page is not ours. These tell what other scripts have done to our nodes, so that a patch can work around it.
import { isText } from '../tree/data.js';
import { type Child, isElement } from '../tree/element.js';
import { all, isDomElement, member } from './dom.js';

const TEXT_NODE = 3;

export function isTextNode(node: Node): boolean {
  return node.nodeType === TEXT_NODE;
}

/** Other scripts, such as password managers, add nodes too. Those are never removed. */
export function isOurs(node: Node): boolean {
  return isDomElement(node) ? node.matches('option,optgroup,[data-key],[data-field]') : isTextNode(node);
}

/** The words of some children, with a mark for each element among them. Children without words have none. */
export function wordingOf(children: readonly Child[]): string | undefined {
  if (!children.some(isText)) return undefined;
  let wording = '';
  for (const child of children) {
    if (isText(child)) wording += child;
    else if (isElement(child)) wording += `\0${child.tag}\0`;
  }
  return wording;
}

/**
 * Whether an element's text nodes are still those that were drawn. A translator swaps them for elements of its own,
 * and a search marks parts of them. Of adopted markup it is only known that there were some.
 */
export function hasOwnText(nodes: readonly Node[], drawn: string | undefined): boolean {
  const texts = nodes.filter(isTextNode).map((node) => node.nodeValue);
  return drawn === undefined ? texts.length > 0 : texts.join('') === drawn.replace(/\0\w+\0/g, '');
}

/** Widgets such as date pickers move a control into a wrapper of their own. */
export function findWrapped(nodes: readonly Node[], id: unknown): { wrapper: Node; inner: HTMLElement } | undefined {
  for (const wrapper of nodes) {
    if (!isDomElement(wrapper) || isOurs(wrapper)) continue;
    const inner = all(wrapper, '[id]').find((element) => element.id === id);
    if (inner) return { wrapper, inner };
  }
  return undefined;
}

function classesIn(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

/** Changes our own classes, and leaves those of other scripts. */
export function swapClasses(element: Element, drawn: string, wanted: string): void {
  const list = member(element, 'classList');
  const classes = classesIn(wanted);
  const stale = classesIn(drawn).filter((name) => !classes.includes(name));
  const missing = classes.filter((name) => !list.contains(name));
  if (stale.length) list.remove(...stale);
  if (missing.length) list.add(...missing);
}

export function hasClasses(node: Node, wanted: string): boolean {
  if (!isDomElement(node)) return false;
  return wanted ? classesIn(wanted).every((name) => node.classList.contains(name)) : !node.classList.length;
}
