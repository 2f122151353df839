import { type Field, isField } from '../fields/field.js';
import { isMatrix } from '../fields/matrix.js';
import { render } from '../markup/render.js';
import type { View } from '../markup/view.js';
import { groupEntries, isText } from '../tree/data.js';
import {
  type Attributes,
  attributeText,
  type Child,
  type FormElement,
  isAbsent,
  isElement,
  isHandlerName,
  type Nested,
} from '../tree/element.js';
import { all, attribute, invoke, isDomElement, isNode, member } from './dom.js';
import { findWrapped, hasClasses, hasOwnText, isOurs, isTextNode, swapClasses, wordingOf } from './foreign.js';
import type { HandlerBinder } from './handlers.js';
import { setRawHtml } from './raw-html.js';

type Drawn = HTMLElement | SVGElement;

/**
 * Nodes that are being adopted came from a server, so they have their raw markup already and no listeners yet. Those
 * that are inherited were drawn by an earlier mount, whose listeners have gone with it. Those that are `served`
 * were adopted without a patch, and had the words that they are to have now.
 */
type PatchMode = 'update' | 'adopt' | 'inherit' | 'served';

const SVG_TAGS = new Set(['svg', 'g', 'path', 'circle', 'rect', 'line', 'polygon', 'polyline', 'use']);
const TYPED_INPUT = /^(?!hidden|radio|checkbox|submit|reset|button)/;

/** The attribute that tells an element from its siblings of the same tag. */
function keyAttribute(tag: string): string {
  if (tag === 'option') return 'value';
  return tag === 'optgroup' ? 'label' : 'data-key';
}

function keyOfElement({ tag, attributes }: FormElement): string {
  const key = attributes[keyAttribute(tag)];
  return `${tag} ${isAbsent(key) ? '' : attributeText(key)}`;
}

function keyOfNode(node: Node): string {
  if (!isDomElement(node)) return node.nodeName;
  return `${node.localName} ${node.getAttribute(keyAttribute(node.localName)) ?? ''}`;
}

function isFieldRoot(node: Node): boolean {
  return isDomElement(node) && node.hasAttribute('data-field');
}

function isDrawn(node: Node): node is Drawn {
  return 'style' in node;
}

/** A policy without 'unsafe-inline' refuses the style attribute, but not the style object. */
function setStyle(element: Drawn, value: unknown): void {
  member(element, 'style').cssText = attributeText(value);
}

function childNodesOf(parent: Element): ChildNode[] {
  const nodes: ChildNode[] = [];
  for (let node = member(parent, 'firstChild'); node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** Moves only the nodes that are out of place, since moving one takes its focus away. */
function arrange(parent: Element, present: readonly Node[], wanted: Iterable<Node>): void {
  const placed = new Set<Node | undefined>();
  let index = 0;
  for (const node of wanted) {
    while (placed.has(present[index])) index++;
    if (node !== present[index]) invoke(parent, 'insertBefore', node, present[index] ?? null);
    placed.add(node);
  }
}

/** Makes DOM nodes from elements, and brings them up to date in place. */
export class Painter {
  /** The fields whose served markup was right as it was, until their first patch. */
  asServed = new Set<Field>();
  readonly #roots = new WeakMap<Field, Drawn>();
  readonly #fields = new WeakMap<Node, Field>();
  /** What was last drawn. The DOM cannot tell, since other scripts change it. */
  readonly #rawHtml: WeakMap<Element, string>;
  readonly #classes: WeakMap<Node, string>;
  readonly #wordings: WeakMap<Element, string>;

  constructor(
    readonly view: View,
    readonly document: Document,
    readonly handlers: HandlerBinder,
    earlier?: Painter,
  ) {
    this.#rawHtml = earlier ? earlier.#rawHtml : new WeakMap();
    this.#classes = earlier ? earlier.#classes : new WeakMap();
    this.#wordings = earlier ? earlier.#wordings : new WeakMap();
  }

  /** The outermost element of a field. */
  rootOf(field: Field): Drawn | undefined {
    return this.#roots.get(field);
  }

  /** The innermost field that a node is in. */
  fieldAt(target: EventTarget | null): Field | undefined {
    let node = isNode(target) ? target : null;
    while (node && !this.#fields.has(node)) node = node.parentNode;
    return node ? this.#fields.get(node) : undefined;
  }

  link(field: Field, root: Drawn): void {
    this.#roots.set(field, root);
    this.#fields.set(root, field);
  }

  build(field: Field): Drawn {
    const root = this.#create(render(field, this.view));
    this.link(field, root);
    return root;
  }

  patch(field: Field, mode: PatchMode = 'update'): void {
    const root = this.#roots.get(field);
    if (!root) return;
    if (mode === 'adopt' && field.node.dynamic?.['attributes.class']) {
      // The server's classes may be stale by now, so they count as drawn and not as another script's.
      for (const element of [root, ...all(root, '[class]')])
        this.#classes.set(element, attribute(element, 'class') ?? '');
    }
    this.#update(root, render(field, this.view), this.asServed.delete(field) ? 'served' : mode);
    // The headings of a matrix are the options of its rows.
    if (field.node.dynamic && field.parent && isMatrix(field.parent)) this.patch(field.parent);
  }

  #create({ tag, attributes, children, html }: FormElement): Drawn {
    const { document } = this;
    const created = SVG_TAGS.has(tag)
      ? document.createElementNS('http://www.w3.org/2000/svg', tag)
      : document.createElement(tag);
    for (const name in attributes) {
      const value = attributes[name];
      if (isAbsent(value)) continue;
      if (isHandlerName(name)) this.handlers.bind(created, name, value);
      else if (name === 'style') setStyle(created, value);
      else created.setAttribute(name, attributeText(value));
    }
    if (attributes.class) this.#classes.set(created, attributeText(attributes.class));
    if (html !== undefined) this.#setHtml(created, html);
    if (children.length === 1 && typeof children[0] === 'string') {
      created.textContent = children[0];
      this.#wordings.set(created, children[0]);
    } else if (tag === 'form') {
      // Each call into a <form> costs Chromium a walk over its controls, so it gets all its children at once.
      created.append(this.#fill(document.createDocumentFragment(), children));
    } else if (children.length) {
      this.#fill(created, children);
      this.#noteWording(created, wordingOf(children));
    }
    return created;
  }

  #noteWording(element: Element, wording: string | undefined): void {
    if (wording === undefined) this.#wordings.delete(element);
    else this.#wordings.set(element, wording);
  }

  #fill(parent: ParentNode, children: readonly Child[]): Node {
    for (const child of children) {
      const node = child && this.#createChild(child);
      if (node) parent.appendChild(node);
    }
    return parent;
  }

  #createChild(child: FormElement | Nested | string): Node | undefined {
    if (typeof child === 'string') return this.document.createTextNode(child);
    if (isElement(child)) return this.#create(child);
    return isField(child) ? (this.#roots.get(child) ?? this.build(child)) : undefined;
  }

  #setHtml(element: Element, html: string): void {
    if (this.#rawHtml.get(element) !== html) setRawHtml(element, html);
    this.#rawHtml.set(element, html);
  }

  #update(target: Drawn, { tag, attributes, children, html, part }: FormElement, mode: PatchMode): void {
    this.#updateAttributes(target, tag, attributes, mode);
    if (html !== undefined) {
      if (mode === 'adopt') this.#rawHtml.set(target, html);
      else this.#setHtml(target, html);
    } else if (tag !== 'textarea' && part !== 'status' && !attributes['data-foreign']) {
      // A textarea holds the person's text, the status an announcement, and a foreign element another library's nodes.
      this.#updateChildren(target, children, mode);
    }
  }

  #updateAttributes(target: Drawn, tag: string, attributes: Attributes, mode: PatchMode): void {
    const holdsTyping = tag === 'input' && TYPED_INPUT.test(attributeText(attributes.type));
    for (const name in attributes) {
      const value = attributes[name];
      // Answers are written as properties, and a type may have been changed by a "show password" button.
      if (name === 'checked' || name === 'selected' || (holdsTyping && (name === 'value' || name === 'type'))) continue;
      if (isHandlerName(name)) {
        if (mode === 'adopt' && value) this.handlers.adopt(target, name, value);
        if (mode === 'inherit' && value) this.handlers.bind(target, name, value);
        continue;
      }
      const text = isAbsent(value) ? null : attributeText(value);
      if (name === 'class') this.#updateClasses(target, text ?? '');
      else if (text === attribute(target, name)) continue;
      else if (text === null) invoke(target, 'removeAttribute', name);
      else if (name === 'style') setStyle(target, text);
      else invoke(target, 'setAttribute', name, text);
    }
  }

  #updateClasses(target: Drawn, wanted: string): void {
    if (wanted !== attribute(target, 'class')) swapClasses(target, this.#classes.get(target) ?? '', wanted);
    this.#classes.set(target, wanted);
  }

  #updateChildren(parent: Element, children: readonly Child[], mode: PatchMode): void {
    const existing = childNodesOf(parent);
    if (this.#updateText(parent, existing, children)) return;
    const spare = groupEntries(existing.filter((node) => !isFieldRoot(node)).map((node) => [keyOfNode(node), node]));
    const wording = wordingOf(children);
    const drawn = mode === 'served' ? wording : this.#wordings.get(parent);
    this.#noteWording(parent, wording);
    const hasWords = drawn !== undefined || wording !== undefined;
    const isRewritten = hasWords && !hasOwnText(existing, drawn);
    if (isRewritten && drawn === wording) {
      // Words that we have no news of stay as they were translated.
      for (const child of children) if (isElement(child)) this.#reuse(child, spare, existing, mode);
      return;
    }
    const wanted = new Set<Node>();
    for (const child of children) {
      const node = child && (this.#reuse(child, spare, existing, mode) ?? this.#createChild(child));
      if (node) wanted.add(node);
    }
    for (const node of existing) {
      const standsForOldWords = isRewritten && !!node.textContent;
      if (!wanted.has(node) && (isOurs(node) || standsForOldWords)) node.remove();
    }
    const kept = existing.filter((node) => wanted.has(node));
    arrange(parent, kept, wanted);
  }

  /** Most elements hold nothing, or one text that nobody else has touched. Returns whether that is so. */
  #updateText(parent: Element, existing: readonly Node[], children: readonly Child[]): boolean {
    if (existing.length > 1 || existing.length !== children.length) return false;
    const node = existing[0];
    const text = children[0];
    if (!node) return !this.#wordings.has(parent);
    const drawn = this.#wordings.get(parent);
    if (!isText(text) || !isTextNode(node) || node.nodeValue !== drawn) return false;
    if (text !== drawn) node.nodeValue = text;
    this.#wordings.set(parent, text);
    return true;
  }

  /** Takes the node that suits a child out of the spare ones, and brings it up to date. */
  #reuse(
    child: FormElement | Nested | string,
    spare: Map<string, Node[]>,
    existing: readonly Node[],
    mode: PatchMode,
  ): Node | undefined {
    if (typeof child === 'string') {
      const text = spare.get('#text')?.shift();
      if (text && text.nodeValue !== child) text.nodeValue = child;
      return text;
    }
    if (!isElement(child)) return undefined;
    const match = this.#takeMatch(child, spare.get(keyOfElement(child)) ?? []);
    if (match) {
      this.#update(match, child, mode);
      return match;
    }
    const wrapped = child.part === 'control' ? findWrapped(existing, child.attributes.id) : undefined;
    if (wrapped) this.#update(wrapped.inner, child, mode);
    return wrapped?.wrapper;
  }

  /** Another script may have put an element of the same tag beside ours, so the id and the classes decide. */
  #takeMatch({ attributes }: FormElement, candidates: Node[]): Drawn | undefined {
    const wantedClass = isAbsent(attributes.class) ? '' : attributeText(attributes.class);
    const isLikely = (node: Node): boolean =>
      attributes.id ? isDomElement(node) && node.id === attributes.id : hasClasses(node, wantedClass);
    const index = candidates.length > 1 ? candidates.findIndex(isLikely) : 0;
    const [match] = candidates.splice(Math.max(0, index), 1);
    return match && isDrawn(match) ? match : undefined;
  }
}
