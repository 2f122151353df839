import type { Field } from '../fields/field.js';
import { readableFields, wordsOf } from '../model/listing.js';
import { plain, type RecordReader, storedText } from '../model/record.js';
import type { Layout } from './columns.js';
import { asNegativeNumber } from './formulas.js';

interface Sheet {
  readonly layout: Layout;
  readonly width: number;
  readonly defuse: (text: string) => string;
}

/** The cells of the record that a reader holds. Rows that share a cell each have a line, after their number. */
export function cellsOf(reader: RecordReader, { layout, width, defuse }: Sheet): string[] {
  const cells = new Array<string>(width).fill('');
  const readable = new Set(readableFields(reader));

  function textOf(field: Field): string {
    const stored = reader.stored.get(field);
    if (field.children) return storedText(plain(stored));
    // What a hidden field works out is the form's own business, and may be made from a password.
    const isWorkedOut = field.type.isUnseen && field.node.dynamic?.value && stored === undefined;
    return readable.has(field) && !isWorkedOut ? wordsOf(field, reader) : '';
  }

  function write(field: Field, column: number, position: string): void {
    const text = textOf(field);
    if (!text) return;
    const isNumeric = field.type.scale?.isNumeric || field.type.shape === 'result';
    if (position) cells[column] += `${cells[column] && '\n'}${defuse(`${position}: ${text}`)}`;
    else cells[column] = (isNumeric && asNegativeNumber(text)) || defuse(text);
  }

  function visit(field: Field, { column, children: own = [], everyRow }: Layout, position: string): void {
    if (field.props.hidden) return;
    if (column !== undefined) write(field, column, position);
    const count = field.children?.length ?? 0;
    field.children?.forEach((child, index) => {
      // A record may have more rows than there are columns for. The last columns then take the rest.
      const isShared = everyRow || (count > own.length && index >= own.length - 1);
      const place = isShared ? `${position}${position && '.'}${index + 1}` : position;
      visit(child, everyRow ?? own[index] ?? own.at(-1) ?? {}, place);
    });
  }

  visit(reader.model.root, layout, '');
  return cells;
}
