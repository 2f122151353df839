// Finds the places in some markup where escaping alone does not keep an answer text.
import { escapeHtml } from '../../emit/escape.js';
import { isScriptUrl } from '../../tree/script-url.js';

/** Stands for an answer while markup is examined. It is a noncharacter, so no text has a use for it. */
export const MARK = '\ufdef';

export interface Place {
  /** `name` is a tag's or an attribute's, and `code` is anything that a browser runs or obeys. */
  readonly kind: 'text' | 'comment' | 'name' | 'code' | 'style' | 'attribute';
  readonly text: string;
  /** For an attribute: its name, and its value without the quotes. */
  readonly attribute?: { readonly name: string; readonly value: string; readonly isQuoted: boolean };
}

const ATTRIBUTE = /([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?|[\s/]+/y;
const TOKEN = /(<!(?=--)[^]*?(?:--!?>|$)|<[!?][^>]*)|(<\/?[a-z\ufdef][^\s/>]*)|[^][^<]*/iy;
/** The attributes of these elements load scripts, redirect the page, or set other attributes. */
const OBEYED_TAG = /^<(script|base|link|meta|animate|set)$/i;

function matchAt(pattern: RegExp, markup: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(markup);
}

function attributePlace(tag: string, [text, name = '', double, single, bare]: RegExpExecArray): Place {
  const value = double ?? single ?? bare;
  if (value === undefined) return { kind: 'name', text };
  if (OBEYED_TAG.test(tag) || /^on|^srcdoc$|\ufdef/i.test(name)) return { kind: 'code', text };
  return {
    kind: /^style$/i.test(name) ? 'style' : 'attribute',
    text,
    attribute: { name, value, isQuoted: bare === undefined },
  };
}

/** Cuts markup into places as a browser would. Their texts add up to the whole. */
export function placesIn(markup: string): Place[] {
  const places: Place[] = [];
  let position = 0;
  const add = (place: Place): void => {
    places.push(place);
    position += place.text.length;
  };
  for (let token; (token = matchAt(TOKEN, markup, position));) {
    const [text, comment, tag] = token;
    if (!tag) {
      add({ kind: comment ? 'comment' : 'text', text });
      continue;
    }
    add({ kind: 'name', text });
    for (let found; (found = matchAt(ATTRIBUTE, markup, position));) add(attributePlace(tag, found));
    if (!/^<(script|style)$/i.test(tag)) continue;
    const [content = ''] = markup.slice(position).split(new RegExp(`</${tag.slice(1)}[\\s/>]`, 'i'), 1);
    add({ kind: /style/i.test(tag) ? 'style' : 'code', text: content });
  }
  return places;
}

/** A character reference can hide a scheme, so one that escaping does not write counts as a script's. */
export function linksToScript({ attribute }: Place): boolean {
  const hiddenScheme = /^[\0- a-z]*&(?!(amp|[lg]t|quot|#39);)/i;
  return !!attribute && isScriptUrl(attribute.name, attribute.value.replace(hiddenScheme, 'javascript:'));
}

/** The results that can do no harm in the places where escaping does not help. */
const HARMLESS: Partial<Record<Place['kind'], RegExp>> = {
  code: /^(-?\d+(\.\d+)?|true|false|)$/,
  name: /^(\d*|checked|disabled|hidden|open|readonly|required|selected)$/,
  style: /^[\w ,.#%-]*$/,
};

export function isHarmless(kind: Place['kind'], result: string): boolean {
  return HARMLESS[kind]?.test(result) ?? true;
}

/** A result may stand between single quotes. */
export function escapeForMarkup(text: string): string {
  return escapeHtml(text).replaceAll("'", '&#39;');
}

export function misplaced(text: string): Error {
  const excerpt = text.replace(/\ufdef+/g, '…').slice(0, 60);
  return new Error(`an answer cannot stay text in ${excerpt}. Put it between tags, or in a quoted data- attribute`);
}
