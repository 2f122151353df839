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

const CHOICE = /^(one|any)Of$/;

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
  contains: '{label} lacks an entry that it needs',
  false: 'Leave {label} empty',
  combination: 'These answers do not go together. Check for one that is missing or too many',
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

function toIssue({ keyword, error }: OutputUnit, path: Issue['path'], say: Say): Issue {
  // The library gives the missing name and the limit only in its message.
  const missing = /does not have (?:required property )?"([^]*)"\.$/.exec(error)?.[1];
  if (missing !== undefined) return { path: [...path, missing], message: say('required') };
  const limit = /(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)\)?\.$/.exec(error)?.[1] ?? '';
  const sayOwn = (key: string): string => {
    const reworded = say(key, { limit });
    return reworded === key ? ENGLISH[key]!.replace('{limit}', limit) : reworded;
  };
  // The whole form has no label to put into a phrase.
  if (!path.length && !CHOICE.test(keyword)) return { path, message: sayOwn('combination') };
  return {
    path,
    message: ENGLISH[keyword] ? sayOwn(keyword) : say(PHRASES[keyword] ?? 'validate', { limit: Number(limit) }),
  };
}

/** The faults of the one branch that the answer was plainly meant for, if there is one. */
function intendedBranch(choice: OutputUnit, inside: readonly OutputUnit[]): OutputUnit[] | undefined {
  const branches = new Map<number, OutputUnit[]>();
  for (const fault of inside) {
    const index = parseInt(fault.keywordLocation.slice(choice.keywordLocation.length + 1));
    if (!branches.get(index)?.push(fault)) branches.set(index, [fault]);
  }
  const levelOf = ({ instanceLocation }: OutputUnit): number => instanceLocation.split('/').length;
  const isOtherKind = (fault: OutputUnit): boolean =>
    fault.keyword === 'type'
      ? levelOf(fault) === levelOf(choice)
      : /^(const|enum)$/.test(fault.keyword) && levelOf(fault) <= levelOf(choice) + 1;
  const lacksMember = (fault: OutputUnit): boolean =>
    fault.keyword === 'required' && levelOf(fault) === levelOf(choice);
  let candidates = [...branches.values()].filter((faults) => !faults.some(isOtherKind));
  if (candidates.length > 1) candidates = candidates.filter((faults) => !faults.some(lacksMember));
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** Of all that the library lists, the faults that tell a person what to mend. Those of a branch follow its choice. */
function tellingFaults(faults: readonly OutputUnit[]): OutputUnit[] {
  const telling: OutputUnit[] = [];
  for (let index = 0; index < faults.length;) {
    const fault = faults[index++]!;
    if (CHOICE.test(fault.keyword)) {
      const start = index;
      while (faults[index]?.keywordLocation.startsWith(`${fault.keywordLocation}/`)) index++;
      const branch = intendedBranch(fault, faults.slice(start, index));
      telling.push(...(branch ? tellingFaults(branch) : [fault]));
    } else if (!WRAPPER.test(fault.keyword)) telling.push(fault);
  }
  return telling;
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
      // The library puts a `false` schema at the place of the data, so it takes that of the fault which leads to it.
      faults.forEach((fault, index) => {
        if (fault.keyword === 'false' && index) fault.keywordLocation = `${faults[index - 1]!.keywordLocation}/`;
      });
      const telling = tellingFaults(faults);
      const root = wrapperKey ? [wrapperKey] : [];
      return (telling.length ? telling : faults.slice(-1)).map((fault) =>
        toIssue(fault, [...root, ...pathOf(fault.instanceLocation, data)], say),
      );
    };
    const unread: File[] = [];
    mapLeaves(data, (leaf) => isFile(leaf) && unread.push(leaf));
    return unread.length ? Promise.all(unread.map(readAsDataUrl)).then(judge) : judge();
  };
}
