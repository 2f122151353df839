import { accept } from '../rules/accept.js';
import { maxsize } from '../rules/maxsize.js';
import { multipleFiles } from '../rules/multiple.js';
import { requiredAs } from '../rules/required.js';
import { isFile } from '../tree/data.js';
import type { FieldType } from './field-type.js';
import { INPUT } from './input.js';

export const file: FieldType = {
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
  words: (_, { raw }) =>
    raw
      .filter(isFile)
      .map(({ name }) => name)
      .join(', '),
};
