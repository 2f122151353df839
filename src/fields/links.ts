import { isText } from '../tree/data.js';
import { type Child, type FormElement, h } from '../tree/element.js';
import type { Link, RichText } from '../tree/node.js';
import type { Say } from '../tree/phrases.js';

/** These leave the page where it is. A fragment such as `#/terms` is a router's, and would replace the form. */
const KEEPS_PAGE = /^(#(?![/!])|(mailto|tel|sms):)/i;

/** Another page opens in a new tab, so that the answers stay as they are, with scripts on or off. */
function drawLink({ text, href }: Link, say: Say): FormElement {
  const leaves = !KEEPS_PAGE.test(href);
  const attributes = { href, target: leaves && '_blank', rel: leaves && 'noopener', title: leaves && say('newTab') };
  return h('a', { ...attributes, 'data-key': 'link' }, [text], 'link');
}

/** The children of an element that shows some words, with their links if they have any. */
export function withLinks(words: string, rich: RichText | undefined, say: Say): Child[] {
  return rich?.map((piece) => (isText(piece) ? piece : drawLink(piece, say))) ?? [words];
}
