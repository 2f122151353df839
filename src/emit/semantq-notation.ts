import type { View } from '../markup/view.js';
import { isHandlerName } from '../tree/element.js';
import { escapeHtml } from './escape.js';
import { HTML, htmlAttribute } from './html.js';
import { handlerSource } from './semantq-handlers.js';
import { warnOfScriptedParts } from './semantq-warnings.js';
import { serialize } from './serialize.js';

/** Semantq reads braces and directives as code, and pastes a quoted value into a template string. */
const SYNTAX = /[{}`\\]|@(?=(if|else|each|end|endif|endeach|script|style|html)\b(?!\.\w))/gi;
const RAW_TOKEN = /<(script|style)\b[^]*?<\/\1|(<[a-z](?:"[^"]*"|'[^']*'|[^"'<>])*>)|[^][^<]*/gi;

function escapeSyntax(html: string): string {
  return html.replace(SYNTAX, (character) => `&#${character.charCodeAt(0)};`);
}

function escapeValue(text: string): string {
  return escapeSyntax(escapeHtml(text));
}

/** Scripts, styles and a tag's own `@click={handler}` are the developer's code. Text and quoted values are not. */
function escapeRaw(html: string): string {
  return html.replace(RAW_TOKEN, (token, block?: string, tag?: string) => {
    if (block) return token;
    return tag ? tag.replace(/"[^"]*"|'[^']*'/g, escapeSyntax) : escapeSyntax(token);
  });
}

/** What `semantq: true` returns: HTML with `@change={handler}` and `bind:value="name"`. */
export function emitSemantqNotation(view: View): string {
  warnOfScriptedParts(view);
  return serialize(view, {
    text: (text, parent) => escapeSyntax(HTML.text(text, parent)),
    raw: escapeRaw,
    voidEnd: ' />',
    gap: '\n',
    attributes({ attributes, part }, { node, type, path }) {
      let written = part === 'form' ? ' semantq' : '';
      for (const [name, value] of Object.entries(attributes)) {
        const source = isHandlerName(name) && handlerSource(value);
        written += source ? ` @${name.slice(2)}={${source}}` : htmlAttribute(name, value, escapeValue);
      }
      const isTicked = type.shape === 'tick' || (type.shape === 'choices' && !type.isDropdown);
      const binding = isTicked ? 'bind:checked' : 'bind:value';
      return written + htmlAttribute(binding, part === 'control' && node.bound && path, escapeValue);
    },
  });
}
