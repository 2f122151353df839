import { type Data, isData, isList, isScalar } from '../../tree/data.js';

/** `[name, type, description, options]`, with its parts named. */
export interface Description {
  readonly name: string;
  readonly type: string;
  readonly text: string;
  readonly options: Data;
}

/** An entry of a `list`. */
export interface Entry {
  readonly value: string;
  readonly text: string;
  readonly options: Data;
}

export const RESERVED_OPTION = /^(template|labelsel|list|node|validate|persist)$/;

const asText = (value: unknown): string => (isScalar(value) ? String(value) : '');

export function readDescription(given: unknown): Description | undefined {
  if (!isList(given)) return undefined;
  const options = isData(given[3]) ? given[3] : {};
  return {
    name: asText(options.name ?? given[0]),
    type: asText(options.type ?? given[1]) || 'text',
    text: asText(given[2]),
    options,
  };
}

/** `text`, `[text]`, `[text, options]`, `[value, text]` or `[value, text, options]`. */
export function readEntry(given: unknown): Entry {
  const parts = isList(given) ? given : [given];
  const options = parts.find(isData) ?? {};
  return { value: asText(options.value ?? parts[0]), text: asText(isScalar(parts[1]) ? parts[1] : parts[0]), options };
}

/** In the list of a checkbox or radio, an entry may be a whole field with its own name and type. */
export function isNestedField(entry: unknown): boolean {
  return isList(entry) && entry.length > 2 && !isData(entry[2]);
}

export function isTickable(type: string): boolean {
  return type === 'checkbox' || type === 'radio';
}

export function listOf({ options }: Description): readonly unknown[] | undefined {
  return isList(options.list) ? options.list : undefined;
}

/** Whatever truthy thing a rule returns is an error, but only text is fit to show. */
export function messageOf(verdict: unknown, fallback: string): string | undefined {
  if (!verdict) return undefined;
  return typeof verdict === 'string' ? verdict : fallback;
}
