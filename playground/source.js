// The text in the editor is data. It is parsed, and never run.
import JSON5 from 'json5';
import { readDefinition } from '../src/formats/detect.ts';
import { fromNostrForm } from '../src/formats/nostr/tuples.ts';

export function readSource(text, onWarning) {
  const value = JSON5.parse(text);
  if (value?.kind !== 30168) return readDefinition(value, { onWarning });
  return { format: 'nostr', params: {}, settings: {}, schema: fromNostrForm(value, { steps: true, onWarning }) };
}

/** One tuple to a line, with those of a container indented under it. */
export function formatTuples(tuples, indent = '') {
  const inline = (value) =>
    JSON5.stringify(value, null, 1)
      .replace(/,\n\s*(?=[\]}])/g, '\n')
      .replace(/\[\n\s*|\n\s*\]/g, (text) => text.trim())
      .replace(/\n\s*/g, ' ');
  const lines = tuples.map((tuple) => {
    const slots = tuple.slice(0, tuple.findLastIndex((slot) => slot !== null) + 1);
    const write = (slot) =>
      Array.isArray(slot) && Array.isArray(slot[0]) ? formatTuples(slot, `${indent}  `) : inline(slot);
    return `${indent}  [${slots.map(write).join(', ')}],\n`;
  });
  return `[\n${lines.join('')}${indent}]`;
}
