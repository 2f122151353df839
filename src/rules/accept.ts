import { isFile, isList, isScalar, isText } from '../tree/data.js';
import type { Rule } from './rule.js';

function matches(file: File, entry: string): boolean {
  const wanted = entry.trim().toLowerCase();
  if (wanted.startsWith('.')) return file.name.toLowerCase().endsWith(wanted);
  if (wanted.endsWith('/*')) return wanted === '*/*' || file.type.startsWith(wanted.slice(0, -1));
  return file.type.split(';')[0] === wanted;
}

export const accept: Rule<string> = {
  name: 'accept',
  summary: 'File types, like ".pdf,image/*".',
  accepts: ['array', 'string'],
  needs: 'text like ".pdf,image/*"',
  phrases: { accept: '{label} must be a file of type {limit}' },
  read(given) {
    if (isList(given)) return given.filter(isScalar).join();
    return isText(given) ? given : undefined;
  },
  check(_, types, { raw }) {
    const isAccepted = (file: File): boolean => types.split(',').some((entry) => matches(file, entry));
    if (!types || raw.filter(isFile).every(isAccepted)) return undefined;
    return { phrase: 'accept', details: { limit: types.replace(/,\s*/g, ', ') } };
  },
  attributes: (types) => ({ accept: types }),
};
