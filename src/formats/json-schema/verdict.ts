import type { OutputUnit } from '@cfworker/json-schema';
import { type Data, isData, isFile, isList } from '../../tree/data.js';
import { dataUrlOf, readAsDataUrl } from './converters.js';
import type { SchemaDocument } from './document.js';

type Say = (key: string, details?: Data) => string;
interface Issue {
  readonly message: string;
  readonly path: (string | number)[];
}

/** Keywords that only say that something inside them has failed. */
const WRAPPER =
  /^(\$ref|\$recursiveRef|allOf|if|(pattern|additional|unevaluated)?[pP]roperties|(prefix|additional|unevaluated)?[iI]tems|dependentSchemas)$/;

/** The core's phrase for a keyword. */
const PHRASES: Readonly<Record<string, string>> = {
  minimum: 'min',
  maximum: 'max',
  multipleOf: 'step',
  minLength: 'minlength',
  maxLength: 'maxlength',
  pattern: 'pattern',
  minItems: 'minRows',
  maxItems: 'maxRows',
  type: 'format',
  format: 'format',
};

/** For the keywords that the core has no phrase for. `settings.messages` can reword them by these keys. */
const ENGLISH: Readonly<Record<string, string>> = {
  exclusiveMinimum: '{label} must be more than {limit}',
  exclusiveMaximum: '{label} must be less than {limit}',
  uniqueItems: 'Remove the repeated entries from {label}',
  oneOf: 'Fill in exactly one of the alternatives',
  anyOf: 'Fill in at least one of the alternatives',
};

function pathOf(pointer: string, data: unknown): (string | number)[] {
  let value = data;
  return pointer
    .split('/')
    .slice(1)
    .map((segment) => {
      const key = decodeURI(segment).replaceAll('~1', '/').replaceAll('~0', '~');
      const step = isList(value) ? Number(key) : key;
      value = (value as Data | undefined)?.[key];
      return step;
    });
}

function toIssue({ keyword, instanceLocation, error }: OutputUnit, data: unknown, say: Say): Issue {
  const path = pathOf(instanceLocation, data);
  // The library gives the missing name and the limit only in its message.
  const missing = /does not have (?:required property )?"([^]*)"\.$/.exec(error)?.[1];
  if (missing !== undefined) return { path: [...path, missing], message: say('required') };
  const limit = /(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)\)?\.$/.exec(error)?.[1] ?? '';
  const english = ENGLISH[keyword];
  if (!english)
    return { path, message: say(PHRASES[keyword] ?? (path.length ? 'validate' : 'summary'), { limit: Number(limit) }) };
  const reworded = say(keyword, { limit });
  return { path, message: reworded === keyword ? english.replace('{limit}', limit) : reworded };
}

function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  if (isList(value)) return value.map((item) => mapLeaves(item, change));
  return isData(value) && !isFile(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapLeaves(item, change)]))
    : change(value);
}

/** The rule that holds the values to the whole source schema, whatever the controls could express. */
export function createVerdict(
  document: SchemaDocument,
  wrapperKey?: string,
): (values: unknown, all: unknown, context: { say: Say }) => Issue[] | Promise<Issue[]> {
  return (values, _, { say }) => {
    const data = wrapperKey ? (values as Data)[wrapperKey] : values;
    const judge = (): Issue[] => {
      const faults = document.faults(mapLeaves(data ?? null, dataUrlOf));
      const telling = faults.filter(
        ({ keyword, keywordLocation, error }) =>
          !WRAPPER.test(keyword) &&
          !/\/(one|any)Of\/\d+\//.test(keywordLocation) &&
          !(keyword === 'dependencies' && error.includes('match')),
      );
      const issues = (telling.length ? telling : faults.slice(-1)).map((fault) => toIssue(fault, data, say));
      return wrapperKey ? issues.map(({ message, path }) => ({ message, path: [wrapperKey, ...path] })) : issues;
    };
    const unread: File[] = [];
    mapLeaves(data, (leaf) => isFile(leaf) && unread.push(leaf));
    return unread.length ? Promise.all(unread.map(readAsDataUrl)).then(judge) : judge();
  };
}
