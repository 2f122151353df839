// The record that a filling-in began from.
import { type Data, dataOf, display, isData, isFunction, isPromise, isScalar, isText } from '../tree/data.js';
import { FormiqueError } from '../tree/error.js';

const ID_NAMES = ['id', '_id', 'uuid'];

/** What a record is known by, if it has one of the usual members for that. */
export function idOf(record: unknown): unknown {
  return ID_NAMES.map((name) => dataOf(record)[name]).find(isScalar);
}

/** Whether a record is what a server has made of the answers that were sent. A new one is known by its texts. */
export function isSavedCopy(record: Data, initial: unknown, sent: Data): boolean {
  const id = idOf(initial);
  if (id !== undefined) return id === idOf(record);
  const texts = Object.entries(sent).filter(([, value]) => isText(value));
  return texts.length > 0 && texts.every(([key, text]) => display(record[key]).trim() === display(text).trim());
}

/** Nothing at all stands for a new record. A promise or a response would pass for a blank one. */
export function checkedValues(given: unknown): Data {
  if (given === undefined || given === null) return {};
  if (isData(given) && !isPromise(given) && !isFunction(given.json)) return given;
  throw new FormiqueError('bad-values', 'load() needs an object of values, as in form.load(await response.json()).');
}
