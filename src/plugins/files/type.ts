import type { FieldType } from '../../fields/field-type.js';
import { file } from '../../fields/file.js';
import { renderInput } from '../../fields/input.js';
import { isText } from '../../tree/data.js';
import { readStoredFile, toStoredFile } from './stored-file.js';

const STORED_FILE_SCHEMA = {
  type: 'object',
  properties: { id: { type: 'string' }, name: { type: 'string' }, size: { type: 'number' }, type: { type: 'string' } },
  required: ['id', 'name'],
};

/**
 * Takes the place of `file` in a form with `settings.files`. Its answer has a text for each stored file, so a page, a
 * state and a draft carry it as they do any other. A `File` in it is one that is not stored yet.
 */
export const storedFileType: FieldType = {
  ...file,
  isSecret: false,
  render(field, parts) {
    const { raw, props } = field;
    // Without scripts, a browser would demand a file although the field has one.
    return renderInput(field, parts, { value: undefined, required: props.rules.required && !raw.length });
  },
  decode: readStoredFile,
  encode(given) {
    const stored = isText(given) || typeof given === 'number' ? readStoredFile(String(given)) : toStoredFile(given);
    return stored ? JSON.stringify(stored) : '';
  },
  jsonSchema({ rules, dynamic }) {
    const several = { type: 'array', items: STORED_FILE_SCHEMA };
    if (dynamic?.['rules.multiple']) return { anyOf: [STORED_FILE_SCHEMA, several] };
    return rules.multiple ? several : STORED_FILE_SCHEMA;
  },
};

export function isFileType(type: FieldType): boolean {
  return type === file || type === storedFileType;
}
