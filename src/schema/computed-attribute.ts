// An attribute that is computed may hold an answer, and nothing shows which part of it that is.
import { isScriptUrl } from '../tree/script-url.js';

/** The properties, the functions that take an address, and the escapes that could spell either. */
const STYLE_NAME = /(?:^|[;}])\s*([\w-]+)\s*:|(?:url|image-set)(?=\()|\\|\/\*/g;
/** These load something, or can lay an element over the page. */
const FORCEFUL_NAME = /^(url|image-set|position|\\|\/\*)$/i;

/** A text with expressions in it spells out its properties. Other sources may get theirs from a helper. */
function addsToStyle(style: string, source: unknown): boolean {
  const written = String(source).toLowerCase();
  const spellsProperties = typeof source === 'string' && !source.trimStart().startsWith('{{');
  const names = Array.from(style.toLowerCase().matchAll(STYLE_NAME), ([name, property]) => property ?? name);
  return names.some((name) => (spellsProperties || FORCEFUL_NAME.test(name)) && !written.includes(name));
}

/** What is wrong with the result of `source`, as the end of a sentence that starts with the field's name. */
export function problemWithComputed(attribute: string, result: string, source: unknown): string | undefined {
  if (isScriptUrl(attribute, result) || (attribute === 'srcdoc' && result.includes('<'))) {
    return `computed "${attribute}" as something that can run a script, so it is left out. Put code in a handler.`;
  }
  if (attribute === 'style' && addsToStyle(result, source)) {
    return 'computed a "style" with a property or an address that it does not spell out, so it is left out. Compute only the values, or a class.';
  }
  return undefined;
}
