import { type Data, isData, isList, isScalar } from '../../tree/data.js';

/** `[name, type, description, options]`, with its parts named. */
export interface Description {
  readonly name: string;
  readonly type: string;
  readonly text: string;
  readonly options: Data;
}

/** A `validate` option. It gets the controls by their names. */
export type Validate = (controls: unknown) => unknown;

/** An entry of a `list`. */
export interface Entry {
  readonly value: string;
  readonly text: string;
  readonly options: Data;
}

/** The options that speak to Outperform, and so do not become attributes. */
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

/** An entry is written as `text`, `[text]`, `[text, options]`, `[value, text]` or `[value, text, options]`. */
export function readEntry(given: unknown): Entry {
  const parts = isList(given) ? given : [given];
  const options = parts.find(isData) ?? {};
  return { value: asText(options.value ?? parts[0]), text: asText(isScalar(parts[1]) ? parts[1] : parts[0]), options };
}

/** In the list of a checkbox or radio, an entry may be a whole field with its own name and type. */
export function isNestedField(entry: unknown): boolean {
  return isList(entry) && entry.length > 2 && !isData(entry[2]);
}

/** Takes the `type` of an HTML input. */
export function isTickable(type: string): boolean {
  return type === 'checkbox' || type === 'radio';
}

export function entriesOf({ options }: Description): readonly unknown[] | undefined {
  return isList(options.list) ? options.list : undefined;
}

/** Whatever truthy thing a rule returns is an error, but only text is fit to show. */
export function messageOf(verdict: unknown): string | undefined {
  if (!verdict) return undefined;
  return typeof verdict === 'string' ? verdict : 'Check this answer';
}
