import { isList, isScalar, isText, own } from '../tree/data.js';
import type { Say } from '../tree/phrases.js';
import { type FileFacts, filesIn } from './file-facts.js';
import type { Rule } from './rule.js';

/** The phrase for each kind of file, by the entry that stands for it or by the end of one. */
const KINDS: Readonly<Record<string, string>> = {
  'image/*': 'kindImage',
  'audio/*': 'kindAudio',
  'video/*': 'kindVideo',
  'text/*': 'kindText',
  plain: 'kindText',
  txt: 'kindText',
  pdf: 'kindPdf',
};

/** The media types that do not have the name by which people know the format. */
const FORMATS: readonly { readonly pattern: RegExp; readonly name: string }[] = [
  { pattern: /^\.docx?$|msword|wordprocessingml/, name: 'Word' },
  { pattern: /^\.xlsx?$|ms-excel|spreadsheetml/, name: 'Excel' },
  { pattern: /^\.pptx?$|powerpoint|presentationml/, name: 'PowerPoint' },
  { pattern: /[./]jpe?g$/, name: 'JPEG' },
  { pattern: /audio\/mpeg/, name: 'MP3' },
];

function entriesIn(types: string): string[] {
  return types.toLowerCase().match(/[^\s,]+/g) ?? [];
}

function matches({ name, type }: FileFacts, entry: string): boolean {
  if (entry.startsWith('.')) return name.toLowerCase().endsWith(entry);
  // The application has vouched for a stored file that has no type.
  if (type === undefined || entry === '*/*') return true;
  return entry.endsWith('/*') ? type.startsWith(entry.slice(0, -1)) : type.split(';')[0] === entry;
}

function kindInWords(entry: string, say: Say): string {
  const ending = entry.replace(/^\.|^.*\/(.*\.|x-)?|\+.*/g, '');
  const format = FORMATS.find(({ pattern }) => pattern.test(entry))?.name ?? ending.toUpperCase();
  return say(own(KINDS, entry) ?? own(KINDS, ending) ?? 'kindOther', { format });
}

function typesInWords(types: string, { say, locale }: { say: Say; locale: string }): string {
  const kinds = new Set(entriesIn(types).map((entry) => kindInWords(entry, say)));
  return new Intl.ListFormat(locale, { type: 'disjunction' }).format(kinds);
}

export const accept: Rule<string, FileFacts | FileFacts[]> = {
  name: 'accept',
  summary: 'File types, like ".pdf,image/*".',
  accepts: ['array', 'string'],
  needs: 'text like ".pdf,image/*"',
  phrases: {
    accept: '{label} must be {limit}',
    kindImage: 'an image',
    kindAudio: 'an audio file',
    kindVideo: 'a video',
    kindText: 'a text file',
    kindPdf: 'a PDF',
    kindOther: 'a file in {format} format',
  },
  read(given) {
    if (isList(given)) return given.filter(isScalar).join();
    return isText(given) ? given : undefined;
  },
  check(value, types) {
    const isAccepted = (file: FileFacts): boolean => entriesIn(types).some((entry) => matches(file, entry));
    if (!types || filesIn(value).every(isAccepted)) return undefined;
    return { phrase: 'accept', details: { limit: typesInWords.bind(undefined, types) } };
  },
  attributes: (types) => ({ accept: types }),
};
