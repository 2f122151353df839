import { accept } from '../rules/accept.js';
import { type FileFacts, filesIn, sizeInWords } from '../rules/file-facts.js';
import { maxsize } from '../rules/maxsize.js';
import { multipleFiles } from '../rules/multiple.js';
import { requiredAs } from '../rules/required.js';
import type { FieldType } from './field-type.js';
import { INPUT } from './input.js';

function fileInWords({ name, size }: FileFacts, locale: string): string {
  return size === undefined ? name : `${name} (${sizeInWords(size, locale)})`;
}

export const file: FieldType<FileFacts | FileFacts[]> = {
  ...INPUT,
  name: 'file',
  summary: 'A file, or several with `multiple`.',
  shape: 'files',
  isSecret: true,
  encoding: 'multipart/form-data',
  rules: [requiredAs('requiredFile'), multipleFiles, accept, maxsize],
  lacksRules: ['readonly'],
  phrases: { requiredFile: 'Choose a file for {label}', fileTooLarge: '{label} is too large. Choose a smaller file' },
  empty: ({ rules }) => (rules.multiple ? [] : null),
  words(value, _, { locale }) {
    return new Intl.ListFormat(locale).format(filesIn(value).map((each) => fileInWords(each, locale)));
  },
};
