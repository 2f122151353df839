// The element that React renders, and that the form lives in.
import { version } from 'react';
import type { Data } from '../../tree/data.js';

export interface Host {
  readonly tag: 'div' | 'form';
  readonly props: Data;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#13': '\r' };
const PROP_NAMES: Readonly<Record<string, string>> = {
  class: 'className',
  novalidate: 'noValidate',
  autocomplete: 'autoComplete',
};
/** React decides where and how an action's form posts. Mounting adds the attributes that are left out here. */
const KEPT = /^(id|name|role|title|lang|dir|class|novalidate|autocomplete|data-.*|aria-.*)$/;

function formProps(startTag: string): Data {
  const props: Data = {};
  for (const [, name = '', text = ''] of startTag.matchAll(/ ([^\s=>]+)(?:="([^"]*)")?/g)) {
    const value = text.replace(/&(#?\w+);/g, (entity, key: string) => ENTITIES[key] ?? entity);
    if (KEPT.test(name)) props[PROP_NAMES[name] ?? name] = name === 'novalidate' || value;
  }
  return props;
}

/** To post to an action without scripts, React has to render the `<form>` and its hidden fields. React 18 cannot. */
export function hostFor(html: string, action: unknown): Host {
  if (!action || !html || version.startsWith('18.'))
    return { tag: 'div', props: { dangerouslySetInnerHTML: { __html: html } } };
  const start = html.indexOf('>') + 1;
  const dangerouslySetInnerHTML = { __html: html.slice(start, html.lastIndexOf('</form>')) };
  return { tag: 'form', props: { ...formProps(html.slice(0, start)), action, dangerouslySetInnerHTML } };
}
