// A form's file runs when it is built. What it takes from the clock or from chance must not be fixed at that moment.
import { display, isData, isFunction, isList } from '../tree/data.js';
import { type Node, walk } from '../tree/node.js';

const CHANGING_CODE =
  /new Date(\(\s*\)|\b(?!\s*\())|Date\.now|Temporal\.Now|Math\.random|randomUUID|getRandomValues|\bglobalThis\b|typeof (window|document|navigator|location)\b/g;

/** A date, a year or an id. */
const LONG_NUMBER_OR_CODE = /\d{4}|^(?=.*\d)[\w-]{16,}$/;

const countIn = (code: string): number => code.match(CHANGING_CODE)?.length ?? 0;

function leavesOf(value: unknown, seen = new Set<unknown>()): unknown[] {
  if (!isList(value) && (!isData(value) || value instanceof Date)) return [value];
  if (seen.has(value)) return [];
  seen.add(value);
  return Object.values(value).flatMap((member) => leavesOf(member, seen));
}

interface Written {
  /** The text of the form's file. */
  readonly text: string;
  /** The params, the schema and the settings. */
  readonly definition: unknown;
  readonly root: Node;
  readonly values: unknown;
}

/** Whether the form may be another one when its file is run again. A wrong yes costs only bytes. */
export function mayChange({ text, definition, root, values }: Written): boolean {
  // The form's functions run in the browser anyway.
  const functions = new Set(leavesOf(definition).filter(isFunction));
  if (countIn(text) > countIn([...functions].join('\n'))) return true;

  // An imported helper may have read the clock, and then the file does not spell its result out.
  const constants = [values];
  walk(root, ({ value, rules }) => constants.push(value, rules.min, rules.max));
  const isWorkedOut = (leaf: unknown): boolean =>
    LONG_NUMBER_OR_CODE.test(display(leaf)) && !text.replaceAll('_', '').includes(display(leaf).replaceAll('_', ''));
  return leavesOf(constants).some(isWorkedOut);
}
