import { type Field, isField } from '../fields/field.js';
import { render } from '../markup/render.js';
import type { View } from '../markup/view.js';
import { type Child, type FormElement, isElement } from '../tree/element.js';

/** How one language writes the parts of an element. All escaping is in here. */
export interface Dialect {
  readonly text: (text: string, parent: FormElement) => string;
  /** Each attribute with a space before it. */
  readonly attributes: (element: FormElement, field: Field) => string;
  readonly raw: (html: string) => string;
  readonly voidEnd: string;
  /** What stands between two elements. */
  readonly gap: string;
}

const VOID_TAG = /^(input|img|br|hr)$/;

/** Writes the form, or `top` in its place. */
export function serialize(view: View, dialect: Dialect, top?: FormElement): string {
  function writeChild(child: Child, parent: FormElement, field: Field): string {
    if (!child) return '';
    if (typeof child === 'string') return dialect.text(child, parent);
    if (isElement(child)) return writeElement(child, field);
    return isField(child) ? writeField(child) : '';
  }

  function writeElement(element: FormElement, field: Field): string {
    const { tag, children, html } = element;
    const start = `<${tag}${dialect.attributes(element, field)}`;
    if (VOID_TAG.test(tag)) return start + dialect.voidEnd;
    const gap = dialect.gap && !children.some((child) => child && typeof child === 'string') ? dialect.gap : '';
    if (html !== undefined) return `${start}>${gap}${dialect.raw(html)}${gap}</${tag}>`;
    const parts = [`${start}>`];
    for (const child of children) {
      const part = writeChild(child, element, field);
      if (part) parts.push(part);
    }
    parts.push(`</${tag}>`);
    // Joining gives one flat string. With `+`, every piece of a long form would stay in memory until the end.
    return parts.join(parts.length > 2 ? gap : '');
  }

  function writeField(field: Field): string {
    return writeElement(render(field, view), field);
  }

  return top ? writeElement(top, view.model.root) : writeField(view.model.root);
}
