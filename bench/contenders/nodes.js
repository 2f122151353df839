// The least that a library could do without innerHTML: Formique's own markup, made node by node from a finished tree.
// It reads no schema, holds no values and has no listener.
import { parseFragment } from 'parse5';
import Formique from '../../dist/esm/index.js';
import '../../dist/formique.min.css';
import { tuples } from '../workload.js';

export const isInert = true;
export { selectorOf } from '../forms/formique.js';

function withoutIndents({ tagName, attrs, childNodes, value }) {
  if (!tagName) return value;
  const children = childNodes.filter((child) => child.tagName || child.value.trim());
  return { tagName, attrs, children: children.map(withoutIndents) };
}

// Not the browser's parser, which would warm up the controls before the clock starts.
export const prepare = (list) => withoutIndents(parseFragment(new Formique({}, tuples(list)).toHTML()).childNodes[0]);

function fill(parent, children) {
  for (const child of children) parent.appendChild(child.tagName ? create(child) : document.createTextNode(child));
  return parent;
}

function create({ tagName, attrs, children }) {
  const element = document.createElement(tagName);
  for (const { name, value } of attrs) element.setAttribute(name, value);
  if (children.length === 1 && !children[0].tagName) element.textContent = children[0];
  else if (tagName === 'form') element.append(fill(document.createDocumentFragment(), children));
  else fill(element, children);
  return element;
}

export const mount = (root, tree) => root.append(create(tree));
