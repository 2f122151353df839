// The formats that are checked in our own way. The validator has one table of formats for all its users, so these
// checks go into the schema. No pattern here can match a text in more than one way, which keeps its time linear.
import { format } from '@cfworker/json-schema';
import { type Data, own } from '../../tree/data.js';

/** What our copy of a schema calls the format `url`, since the validator's check of that takes exponential time. */
export const WEB_ADDRESS = 'web-address';

const LETTER = 'A-Za-z\\u{a1}-\\u{ffff}';
const LABEL = `[${LETTER}\\d]+(?:-[${LETTER}\\d]+)*`;
const DOMAIN = `(?:${LABEL}\\.)+[${LETTER}]{2,}`;
const PRIVATE_NETWORK = '(?:10|127|169\\.254|192\\.168|172\\.(?:1[6-9]|2\\d|3[01]))\\.';
const BYTE = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const PUBLIC_IP = `(?!${PRIVATE_NETWORK})(?:22[0-3]|2[01]\\d|1\\d\\d|[1-9]\\d?)(?:\\.${BYTE}){2}\\.(?!0|255)${BYTE}`;
const SCHEME = '(?:[Hh][Tt][Tt][Pp][Ss]?|[Ff][Tt][Pp])';
const URL_PATTERN = `^${SCHEME}://(?:[^\\s/@]+@)?(?:${PUBLIC_IP}|${DOMAIN})(?::\\d{2,5})?(?:/\\S*)?$`;

/** For a format, the texts that are refused although the validator lets them pass. */
const REFUSED_TEXTS: Readonly<Record<string, Data>> = {
  // Most back ends want a name without quotes, and a domain that is a name with a dot in it.
  email: { type: 'string', format: 'email', not: { pattern: '^[^"@]+@[^[.]+\\.' } },
  [WEB_ADDRESS]: { type: 'string', not: { pattern: URL_PATTERN } },
};

export function refusedTextsOf(name: unknown): Data | undefined {
  return typeof name === 'string' ? own(REFUSED_TEXTS, name) : undefined;
}

export function isRefusalOfFormat(schema: unknown): boolean {
  return Object.values(REFUSED_TEXTS).some((refused) => refused === schema);
}

export function isKnownFormat(name: string): boolean {
  return name === WEB_ADDRESS || Object.hasOwn(format, name);
}
