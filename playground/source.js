// The text in the editor is data. It is parsed, and never run.
import JSON5 from 'json5';
import { readDefinition } from '../src/formats/detect.ts';
import { FORM_KIND } from '../src/formats/nostr/normalize.ts';
import { fromNostrForm } from '../src/formats/nostr/tuples.ts';

function remedyFor(text, { message, lineNumber, columnNumber }) {
  if (/^\s*(import|export|const|let|var|new)\b/.test(text)) return 'Paste only the array of tuples, from [ to ].';
  if (message.includes("'\\n'")) return `Close the quotes on line ${lineNumber - 1}.`;
  if (message.includes('end of input')) return 'Close the last bracket or quotes.';
  const character = text.split('\n')[lineNumber - 1][columnNumber - 1];
  const remedy = /[[\]{}'",]/.test(character)
    ? 'Look just before it for a missing comma, bracket or quote.'
    : "Put text in quotes, and a comma between items. For a function write '{{ … }}', and for a RegExp '/…/'.";
  return `Line ${lineNumber} has an unexpected ${character} in column ${columnNumber}. ${remedy}`;
}

function parse(text) {
  try {
    return JSON5.parse(text);
  } catch (error) {
    throw new SyntaxError(`This is not plain data. ${remedyFor(text, error)}`, { cause: error });
  }
}

export function readSource(text, onWarning) {
  const value = parse(text);
  if (value?.kind !== FORM_KIND) return readDefinition(value, { onWarning });
  return { format: 'nostr', params: {}, settings: {}, schema: fromNostrForm(value, { steps: true, onWarning }) };
}

/** Empty slots at the end of a tuple can be left off. The label is the exception, since an empty one differs from none. */
const saysSomething = (slot, index) => slot !== null && (index < 3 || !['{}', '""'].includes(JSON.stringify(slot)));

/** One tuple to a line, with those of a container indented under it. */
export function formatTuples(tuples, indent = '') {
  const inline = (value) =>
    JSON5.stringify(value, null, 1)
      .replace(/,\n\s*(?=[\]}])/g, '\n')
      .replace(/\[\n\s*|\n\s*\]/g, (text) => text.trim())
      .replace(/\n\s*/g, ' ');
  const lines = tuples.map((tuple) => {
    const slots = tuple.slice(0, tuple.findLastIndex(saysSomething) + 1);
    const write = (slot) =>
      Array.isArray(slot) && Array.isArray(slot[0]) ? formatTuples(slot, `${indent}  `) : inline(slot);
    return `${indent}  [${slots.map(write).join(', ')}],\n`;
  });
  return `[\n${lines.join('')}${indent}]`;
}
