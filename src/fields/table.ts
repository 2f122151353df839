import { decodeColor, decodeEmail, decodeNumber, decodeOption, decodeUrl, rangeMidpoint } from './decoders.js';
import type { CustomType, FieldType } from './field-type.js';
import { DATE, DATE_TIME, MONTH, NUMBER, type Scale, TIME, WEEK } from './scales.js';

const CHECKED = ['disabled', 'validate', 'messages', 'convert'];
const ANSWERED = [...CHECKED, 'required', 'readonly'];
const TEXTUAL = [...ANSWERED, 'minlength', 'maxlength', 'pattern'];
const ORDERED = [...ANSWERED, 'min', 'max', 'step'];

export const COUNTED_RULES: readonly string[] = [...ANSWERED, 'min', 'max', 'optional'];

const text: FieldType = { control: 'input', shape: 'text', rules: TEXTUAL };
const number: FieldType = {
  control: 'input',
  shape: 'number',
  rules: ORDERED,
  scale: NUMBER,
  decode: decodeNumber,
  formatPhrase: 'formatNumber',
};
const choice = { shape: 'choice', rules: ANSWERED, decode: decodeOption, formatPhrase: 'option' } as const;
const choices = { ...choice, shape: 'choices', rules: COUNTED_RULES } as const;
const button: FieldType = { control: 'button', rules: ['disabled'] };

function moment(scale: Scale, formatPhrase: string): FieldType {
  const decode = (typed: string): string | undefined => (isNaN(scale.read(typed)) ? undefined : typed);
  return { ...text, rules: ORDERED, scale, formatPhrase, decode };
}

export const FIELD_TYPES: Readonly<Record<string, FieldType>> = {
  text,
  password: text,
  tel: text,
  search: text,
  textarea: { ...text, control: 'textarea' },
  email: { ...text, rules: [...TEXTUAL, 'multiple'], decode: decodeEmail, formatPhrase: 'formatEmail' },
  url: { ...text, decode: decodeUrl, formatPhrase: 'formatUrl' },
  color: { ...text, rules: ANSWERED, decode: decodeColor, formatPhrase: 'formatColor', fallback: () => '#000000' },
  hidden: { ...text, control: 'hidden', rules: ANSWERED },
  number,
  range: { ...number, fallback: rangeMidpoint },
  date: moment(DATE, 'formatDate'),
  time: moment(TIME, 'formatTime'),
  'datetime-local': moment(DATE_TIME, 'formatDateTime'),
  month: moment(MONTH, 'formatMonth'),
  week: moment(WEEK, 'formatWeek'),
  file: { control: 'input', shape: 'file', rules: [...CHECKED, 'required', 'accept', 'multiple', 'maxsize'] },
  radio: { ...choice, control: 'choices' },
  singleSelect: { ...choice, control: 'select' },
  checkbox: { ...choices, control: 'choices' },
  multipleSelect: { ...choices, control: 'select', rules: [...COUNTED_RULES, 'multiple'] },
  boolean: { control: 'box', shape: 'boolean', rules: [...ANSWERED, 'optional'] },
  output: { control: 'output', shape: 'result', rules: CHECKED },
  submit: button,
  image: button,
  button,
  reset: button,
  paragraph: { control: 'paragraph', rules: [] },
  html: { control: 'html', rules: [] },
  group: { control: 'group', shape: 'object', rules: [...CHECKED, 'optional'] },
};

export function fromCustomType(custom: CustomType): FieldType {
  const rules = [...ANSWERED, ...Object.keys(custom.rules ?? {})];
  return { control: 'custom', shape: 'text', rules, decode: custom.decode, custom };
}

export function isContainer({ shape }: FieldType): boolean {
  return shape === 'object' || shape === 'rows';
}

export function hasOptions({ shape }: FieldType): boolean {
  return shape === 'choice' || shape === 'choices';
}
