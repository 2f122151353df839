import { isOnStep, NUMBER, type Scale } from '../fields/scales.js';
import { type Data, isFile, isScalar } from '../tree/data.js';
import type { NodeRules } from '../tree/node.js';
import { type Field, textOf } from './field.js';
import { answerOf, decode, filledRows, isBlank } from './values.js';

/** The key of a phrase, and what to fill into it. */
export type Fault = readonly [phrase: string, details?: Data];

const REQUIRED_PHRASES: Readonly<Record<string, string>> = {
  choice: 'requiredChoice',
  choices: 'requiredChoices',
  boolean: 'requiredBox',
  file: 'requiredFile',
  rows: 'requiredRows',
};

function checkText(
  text: string,
  { minlength = 0, maxlength = Infinity, pattern, multiple }: NodeRules,
): Fault | undefined {
  if (text.length < minlength) return ['minlength', { count: minlength }];
  if (text.length > maxlength) return ['maxlength', { count: maxlength }];
  const parts = multiple ? text.split(',') : [text];
  return pattern && !parts.every((part) => pattern.regexp.test(part)) ? ['pattern'] : undefined;
}

function checkPosition(text: string, scale: Scale, { node, props }: Field): Fault | undefined {
  const isRange = node.type === 'range';
  const { min = isRange ? 0 : undefined, max = isRange ? 100 : undefined, step = scale.defaultStep } = props.rules;
  const [position, lowest, highest] = [text, min, max].map((bound) => scale.read(String(bound))) as [
    number,
    number,
    number,
  ];
  const isBelow = position < lowest;
  const isAbove = position > highest;
  // From 22:00 to 06:00 is a range that passes midnight.
  const wraps = node.type === 'time' && lowest > highest;
  const variant = scale === NUMBER ? '' : 'Date';
  if (wraps ? isBelow && isAbove : isBelow) return [`min${variant}`, { limit: min }];
  if (isAbove && !wraps) return [`max${variant}`, { limit: max }];
  // As in HTML, steps count from `min`, or else from the declared value.
  const base = isNaN(lowest) ? (isScalar(node.value) && scale.read(String(node.value))) || 0 : lowest;
  if (step === 'any' || isOnStep(position, base, step)) return undefined;
  return [scale === NUMBER && step === 1 && Number.isInteger(base) ? 'stepWhole' : 'step', { limit: step }];
}

function checkCount(count: number, { min, max }: NodeRules, variant: string): Fault | undefined {
  if (count < Number(min)) return [`min${variant}`, { count: min }];
  return count > Number(max) ? [`max${variant}`, { count: max }] : undefined;
}

function isAccepted(file: File, accept: string): boolean {
  return accept.split(',').some((entry) => {
    const wanted = entry.trim().toLowerCase();
    if (wanted.startsWith('.')) return file.name.toLowerCase().endsWith(wanted);
    return wanted.endsWith('/*')
      ? wanted === '*/*' || file.type.startsWith(wanted.slice(0, -1))
      : file.type.split(';')[0] === wanted;
  });
}

function sizeInWords(bytes: number): string {
  const [unit, name] = bytes >= 1e6 ? [1e6, 'MB'] : bytes >= 1e3 ? [1e3, 'kB'] : [1, 'B'];
  return `${Math.floor((bytes / unit) * 10) / 10} ${name}`;
}

function checkFiles(files: File[], { accept, maxsize = Infinity, multiple }: NodeRules): Fault | undefined {
  if (files.length > 1 && !multiple) return ['multiple'];
  if (accept && !files.every((file) => isAccepted(file, accept)))
    return ['accept', { limit: accept.replace(/,\s*/g, ', ') }];
  return files.some((file) => file.size > maxsize) ? ['maxsize', { limit: sizeInWords(maxsize) }] : undefined;
}

/** The built-in rules: the same code in the browser and on the server. */
export function findFault(field: Field, locale: string): Fault | undefined {
  const { type, props, raw, children } = field;
  const { shape = '', scale } = type;
  const { rules } = props;
  const misread: Fault = [props.pending ? 'optionsFailed' : (type.formatPhrase ?? 'format')];
  if (field.unreadable) return misread;
  if (shape === 'object' || shape === 'result') return undefined;
  if (isBlank(field)) {
    if (rules.required && !rules.readonly) return [REQUIRED_PHRASES[shape] ?? 'required'];
    // Spaces alone are no number or address, but in plain text they are still held to the length and the pattern.
    if (shape !== 'rows' && (type.decode || !textOf(field))) return undefined;
  }
  if (props.pending) return misread;
  if (children) return checkCount(filledRows(field), rules, 'Rows');
  const value = (rules.readonly ? answerOf : decode)(field, locale);
  if (value === undefined || (shape === 'choices' && (value as unknown[]).length < raw.length)) return misread;
  if (rules.readonly || type.custom) return undefined;
  if (scale) return checkPosition(String(value as string | number), scale, field);
  if (shape === 'file') return checkFiles(raw.filter(isFile), rules);
  if (shape === 'choices') return checkCount(raw.length, rules, 'Choices');
  return shape === 'text' ? checkText(value as string, rules) : undefined;
}
