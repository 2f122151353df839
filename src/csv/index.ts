import Papa from 'papaparse';
import { readRecord, RecordReader } from '../model/record.js';
import { FormiqueError } from '../tree/error.js';
import { cellsOf } from './cells.js';
import { layOut } from './columns.js';
import { formForExport } from './export-form.js';
import { createDefuser } from './formulas.js';

export interface CSVOptions {
  /** The default is a comma. Excel expects a semicolon where numbers have a decimal comma. */
  readonly delimiter?: ',' | ';' | '\t';
  /** How many rows get columns of their own, in a list without a `max` of 20 or less. Without it they share columns. */
  readonly rows?: number;
  /** What the sources of options get as `context`. */
  readonly context?: unknown;
}

/** By this, Excel knows that the file is UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';
const LINES_PER_PIECE = 500;

function checkArguments(records: unknown, { delimiter = ',', rows = 0 }: CSVOptions): void {
  const isIterable =
    typeof records === 'object' && records && (Symbol.iterator in records || Symbol.asyncIterator in records);
  if (!isIterable) {
    throw new FormiqueError(
      'bad-record',
      'toCSV needs records. Give it an array or an iterable, and await a promise first.',
    );
  }
  if (![',', ';', '\t'].includes(delimiter)) {
    throw new FormiqueError('bad-setting', 'The delimiter of toCSV cannot be used. Give it ",", ";" or "\\t".');
  }
  if (!Number.isInteger(rows) || rows < 0) {
    throw new FormiqueError('bad-setting', 'The option rows of toCSV cannot be used. Give it a whole number, like 5.');
  }
}

function lineOf(cells: string[], delimiter: string): string {
  // Under another delimiter the whole line is one cell. After a minus, the quotes keep the rest from being a formula.
  const startsWithMinus = !!cells[0]?.startsWith('-');
  const line = Papa.unparse([cells], { delimiter, quotes: startsWithMinus && ((_, column) => column > 0) });
  // A reader passes over an empty line.
  return `${line || '""'}\r\n`;
}

/**
 * The text of a CSV file with a row for each record, whose cells are the answers in words.
 *
 * @example
 * await writeFile('people.csv', await toCSV(form, people));
 */
export async function toCSV(
  form: { readonly '~blueprint': unknown },
  records: Iterable<object> | AsyncIterable<object>,
  options: CSVOptions = {},
): Promise<string> {
  const blueprint = formForExport(form);
  checkArguments(records, options);
  const { delimiter = ',', rows, context } = options;
  const { headings, layout } = layOut(blueprint, rows);
  const sheet = { layout, width: headings.length, defuse: createDefuser(delimiter) };
  const reader = new RecordReader(blueprint, context);
  const pieces = [BYTE_ORDER_MARK, lineOf(headings.map(sheet.defuse), delimiter)];
  const lines: string[] = [];
  let index = 0;
  for await (const record of records) {
    reader.read(readRecord(record, `The record at index ${index++}`));
    await reader.model.pending();
    lines.push(lineOf(cellsOf(reader, sheet), delimiter));
    // Until it is joined, a line keeps every part that it was added up from.
    if (lines.length === LINES_PER_PIECE) pieces.push(lines.splice(0).join(''));
  }
  return pieces.concat(lines).join('');
}
