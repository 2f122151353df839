import { render } from '../markup/render.js';
import type { View } from '../markup/view.js';
import type { Field } from '../model/field.js';
import { type Attributes, type Child, type FormElement, isAbsent, isElement, isHandlerName } from '../tree/element.js';
import { attribute, invoke, member } from './dom.js';
import { setRawHtml } from './raw-html.js';

export type HandlerBinder = (element: Element, name: string, handler: unknown, isAdopted: boolean) => void;

const SVG_TAGS = new Set(['svg', 'g', 'path', 'circle', 'rect', 'line', 'polygon', 'polyline', 'use']);
const TYPED_INPUT = /^(?!hidden|radio|checkbox|submit|reset|button)/;

function keyOf(tag: string, read: (name: string) => unknown): string {
  const key = read(tag === 'option' ? 'value' : tag === 'optgroup' ? 'label' : 'data-key');
  return `${tag} ${isAbsent(key) ? '' : (key as string)}`;
}

/** Other scripts, such as password managers, add nodes too. Those are never removed. */
function isOurs(node: Node): boolean {
  return (
    node.nodeType === 3 || (node.nodeType === 1 && (node as Element).matches('option,optgroup,[data-key],[data-field]'))
  );
}

function setAttribute(element: Element, name: string, value: unknown): void {
  // A policy without 'unsafe-inline' refuses the style attribute, but not the style object.
  if (name === 'style') member(element as HTMLElement, 'style').cssText = value as string;
  else element.setAttribute(name, value === true ? '' : (value as string));
}

/** Makes DOM nodes from elements, and brings them up to date in place. */
export class Painter {
  readonly roots = new WeakMap<Field, HTMLElement>();
  readonly fields = new WeakMap<Node, Field>();
  readonly #rawHtml = new WeakMap<Element, string>();

  constructor(
    readonly view: View,
    readonly document: Document,
    readonly bind: HandlerBinder,
  ) {}

  link(field: Field, root: HTMLElement): HTMLElement {
    this.roots.set(field, root);
    this.fields.set(root, field);
    return root;
  }

  build(field: Field): HTMLElement | undefined {
    const element = render(field, this.view);
    return element ? this.link(field, this.#create(element) as HTMLElement) : undefined;
  }

  patch(field: Field): void {
    const root = this.roots.get(field);
    const element = root && render(field, this.view);
    if (element) this.#update(root, element);
  }

  #create({ tag, attributes, children, html }: FormElement): Element {
    const { document } = this;
    const created = SVG_TAGS.has(tag)
      ? document.createElementNS('http://www.w3.org/2000/svg', tag)
      : document.createElement(tag);
    for (const name in attributes) {
      const value = attributes[name];
      if (isAbsent(value)) continue;
      if (isHandlerName(name)) this.bind(created, name, value, false);
      else setAttribute(created, name, value);
    }
    if (html !== undefined) this.#setHtml(created, html);
    if (children.length === 1 && typeof children[0] === 'string') created.textContent = children[0];
    // Each call into a <form> costs Chromium a walk over its controls, so it gets all its children at once.
    else if (tag === 'form') created.append(this.#fill(document.createDocumentFragment(), children));
    else if (children.length) this.#fill(created, children);
    return created;
  }

  #fill(parent: ParentNode, children: readonly Child[]): Node {
    for (const child of children) {
      if (!child) continue;
      const node =
        typeof child === 'string'
          ? this.document.createTextNode(child)
          : isElement(child)
            ? this.#create(child)
            : this.#rootOf(child as Field);
      if (node) parent.appendChild(node);
    }
    return parent;
  }

  #rootOf(field: Field): HTMLElement | undefined {
    return this.roots.get(field) ?? this.build(field);
  }

  #setHtml(element: Element, html: string): void {
    if (this.#rawHtml.get(element) !== html) setRawHtml(element, html);
    this.#rawHtml.set(element, html);
  }

  #update(target: Element, { tag, attributes, children, html, part }: FormElement): void {
    this.#updateAttributes(target, tag, attributes);
    if (html === undefined) {
      if (tag !== 'textarea' && part !== 'status') this.#updateChildren(target, children);
    } else if (this.view.isAdopting) this.#rawHtml.set(target, html);
    else this.#setHtml(target, html);
  }

  #updateAttributes(target: Element, tag: string, attributes: Attributes): void {
    const holdsTyping = tag === 'input' && TYPED_INPUT.test(attributes.type as string);
    for (const name in attributes) {
      const value = attributes[name];
      // Answers are written as properties, and a type may have been changed by a "show password" button.
      if (name === 'checked' || name === 'selected' || (holdsTyping && (name === 'value' || name === 'type'))) continue;
      const current = attribute(target, name);
      if (isHandlerName(name)) {
        if (this.view.isAdopting && value) this.bind(target, name, value, true);
      } else if (isAbsent(value)) {
        if (current !== null) invoke(target, 'removeAttribute', name);
      } else if (current !== (value === true ? '' : String(value as string))) {
        if (tag === 'form' && name !== 'style') invoke(target, 'setAttribute', name, value === true ? '' : value);
        else setAttribute(target, name, value);
      }
    }
  }

  #updateChildren(parent: Element, children: readonly Child[]): void {
    const existing: Node[] = [];
    const spare = new Map<string, Node[]>();
    for (let node = member(parent, 'firstChild'); node; node = node.nextSibling) {
      existing.push(node);
      const element = node as Element;
      if (node.nodeType === 1 && element.hasAttribute('data-field')) continue;
      const key = node.nodeType === 1 ? keyOf(element.localName, (name) => element.getAttribute(name)) : node.nodeName;
      if (!spare.get(key)?.push(node)) spare.set(key, [node]);
    }
    const wanted = new Set<Node>();
    for (const child of children) {
      const node = child && this.#reuse(child, spare);
      if (node) wanted.add(node);
    }
    for (const node of existing) if (!wanted.has(node) && isOurs(node)) (node as ChildNode).remove();
    // Only nodes that are out of place are moved, since moving one takes its focus away.
    const kept = existing.filter((node) => wanted.has(node));
    const placed = new Set<Node>();
    let index = 0;
    for (const node of wanted) {
      while (placed.has(kept[index]!)) index++;
      if (node !== kept[index]) invoke(parent, 'insertBefore', node, kept[index] ?? null);
      placed.add(node);
    }
  }

  #reuse(child: Exclude<Child, false | null | undefined>, spare: Map<string, Node[]>): Node | undefined {
    if (typeof child === 'string') {
      const text = spare.get('#text')?.shift() ?? this.document.createTextNode(child);
      if (text.nodeValue !== child) text.nodeValue = child;
      return text;
    }
    if (!isElement(child)) return this.#rootOf(child as Field);
    const candidates = (spare.get(keyOf(child.tag, (name) => child.attributes[name])) ?? []) as Element[];
    const sameClass = candidates.findIndex((node) => node.className === (child.attributes.class ?? ''));
    const [match] = candidates.splice(Math.max(0, sameClass), 1);
    if (!match) return this.#create(child);
    this.#update(match, child);
    return match;
  }
}
