import type { FieldType } from './field-type.js';
import { renderAddress, text } from './text.js';

export const url: FieldType<string> = {
  ...text,
  name: 'url',
  summary: 'A web address.',
  phrases: { formatUrl: '{label} must be a web address, like https://example.com' },
  formatPhrase: 'formatUrl',
  keepsRefusedText: true,
  render: renderAddress,
  decode: (typed) => (URL.canParse(typed) ? typed.trim() : undefined),
  jsonSchema: (_, { isExempt }) => ({ type: 'string', format: isExempt ? undefined : 'uri' }),
};
