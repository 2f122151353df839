import type { NodeRules, Option, Props } from '../tree/node.js';
import { NUMBER, withoutNoise } from './scales.js';

const DOMAIN_LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;

/** HTML's definition, so that the server agrees with a browser that has scripts off. */
function isEmail(text: string): boolean {
  const domain = /^[\w.!#$%&'*+/=?^`{|}~-]+@(.+)$/.exec(text)?.[1];
  return !!domain?.split('.').every((label) => DOMAIN_LABEL.test(label));
}

export function decodeEmail(text: string, { rules }: Props): string | undefined {
  const addresses = (rules.multiple ? text.split(',') : [text]).map((address) => address.trim());
  return addresses.every(isEmail) ? addresses.join() : undefined;
}

export function decodeUrl(text: string): string | undefined {
  return URL.canParse(text) ? text.trim() : undefined;
}

export function decodeColor(text: string): string | undefined {
  return /^#[\da-f]{6}$/i.test(text) ? text.toLowerCase() : undefined;
}

/** Without a locale, it answers for the browser's own language. */
export function writesDecimalComma(locale?: string): boolean {
  return (0.5).toLocaleString(locale).includes(',');
}

/** Number controls always post a decimal point. A comma comes from elsewhere, and counts only where it is the custom. */
export function decodeNumber(text: string, _field: Props, locale: string): number | undefined {
  const hasDecimalComma = text.includes(',') && writesDecimalComma(locale);
  const number = NUMBER.read((hasDecimalComma ? text.replace(',', '.') : text).trim());
  return isNaN(number) ? undefined : number;
}

export function rangeMidpoint({ min = 0, max = 100, step = 1 }: NodeRules): string {
  const half = Math.max(0, Number(max) - Number(min)) / 2;
  const offset = step === 'any' ? half : Math.round(half / step) * step;
  return String(withoutNoise(Number(min) + (offset > half * 2 ? 0 : offset)));
}

const optionIndexes = new WeakMap<readonly Option[], Map<string, Option>>();

export function findOption(options: readonly Option[] = [], text: unknown): Option | undefined {
  if (options.length < 20) return options.find((option) => option.text === text);
  if (!optionIndexes.has(options)) optionIndexes.set(options, new Map(options.map((option) => [option.text, option])));
  return optionIndexes.get(options)?.get(text as string);
}

export function decodeOption(text: string, { options }: Props): unknown {
  const option = findOption(options, text);
  return option?.disabled ? undefined : option?.value;
}
