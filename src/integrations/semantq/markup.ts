// How the later Formique's markup differs from ours: asterisks, placeholders, the ids of wrappers and raw messages.
import type { MarkupHooks, Transform } from '../../markup/view.js';
import { type Data, dataOf, display, isFunction } from '../../tree/data.js';
import { eachElement, type FormElement, h } from '../../tree/element.js';

const HAS_PLACEHOLDER = new Set(['text', 'email', 'password', 'tel', 'url', 'search', 'textarea']);
const IS_EMPTY = /^(hr|br|img)$/;

/** The asterisk is for the eye. Where the control does not say "required" itself, the words stay for a screen reader. */
function showAsterisk(marker: FormElement, html: string): void {
  const asterisk = h('span', { class: 'form-asterisk', 'aria-hidden': 'true' }, html ? [] : ['*']);
  if (html) asterisk.html = html;
  const words = !marker.attributes['aria-hidden'] && h('span', { class: 'form-sr-only' }, marker.children);
  marker.children = [' ', asterisk, words];
}

export function laterMarkup({ marker, asteriskHtml, placeholders }: Data): MarkupHooks {
  const hasAsterisks = marker === undefined || !!asteriskHtml;
  return {
    decorate(element, { node, props, type }, parts) {
      const tag = display(node.config?.element);
      if (tag && element.html !== undefined) element.tag = tag;
      if (IS_EMPTY.test(tag)) delete element.html;
      // An option may have the value "block" too.
      if (element.part === 'field' && type.shape) element.attributes.id ??= parts.optionId('block');
      eachElement(element, (inner) => {
        const isMarker = inner.attributes.class === 'form-marker' && props.rules.required;
        if (isMarker && hasAsterisks) showAsterisk(inner, display(asteriskHtml));
        const takesLabel = inner.part === 'control' && placeholders !== false && HAS_PLACEHOLDER.has(node.kind);
        if (takesLabel) inner.attributes.placeholder ??= props.label || undefined;
      });
    },
  };
}

/** The developer's `successMessage` is markup. Their own `transform` still has the last word. */
export function withRawSuccess({ successMessage, transform, allow }: Data): unknown {
  const html = display(successMessage);
  if (!/[<&]/.test(html) || dataOf(allow).html === false) return transform;
  return (...[element, field]: Parameters<Transform>) => {
    if (element.part === 'success') Object.assign(element, { tag: 'div', children: [], html });
    return isFunction(transform) ? transform(element, field) : undefined;
  };
}
