import type { FieldType } from './field-type.js';
import { INPUT, neverBlank, renderInput } from './input.js';

export const color: FieldType<string> = {
  ...INPUT,
  name: 'color',
  summary: 'A colour, like #336699.',
  phrases: { formatColor: '{label} must be a colour, like #336699' },
  formatPhrase: 'formatColor',
  keepsRefusedText: true,
  render: (field, parts) => renderInput(field, parts, neverBlank(field, 'aria-disabled')),
  decode: (typed) => (/^#[\da-f]{6}$/i.test(typed) ? typed.toLowerCase() : undefined),
  fallback: () => '#000000',
  empty: () => '',
  jsonSchema: () => ({ type: 'string', pattern: '^#[0-9a-f]{6}$' }),
};
