import { jsonRecords } from '../records/json-records';
import { jsonTable } from '../records/json-table';
import { unshifted } from '../records/range-test';
import type { RecordTable } from '../records/record-table';
import type { WholeFile } from '../records/whole-file';
import { findNamedColumn } from '../text/column-names';
import { delimitedRows, type Row } from '../text/delimited';
import { asFlag, listed } from '../text/messages';
import {
  countNumbers,
  findTable,
  firstRows,
  headlessTable,
  rankDelimiters,
  readTable,
  type Table,
} from '../text/table';
import { UserError } from '../user-error';
import { counterCandidates, type TraceOptions } from './counter-columns';

const TOP_ROWS = 200;

/** A table whose header names a counter, or holds the one that the user named. */
export function namedTable(content: WholeFile['content'], options: TraceOptions): RecordTable | undefined {
  const { counterColumn: name, nodeColumn, sheet } = options;
  // A column given by number fits any row, so it tells nothing of which row is the header.
  const isHeader = (cells: string[]): boolean =>
    name === undefined
      ? counterCandidates(cells).length > 0 && !cells.some((cell) => /^-?\d+[.,]\d+$|^seq \d/.test(cell))
      : /\D/.test(name) && findNamedColumn(cells, name) >= 0;
  if ('text' in content) {
    if (content.isJson) return jsonTable(jsonRecords([content.text]), [name, nodeColumn]);
    const table = readTable(content.text, isHeader);
    return table && unshifted({ ...table, rowWord: 'line' });
  }
  const found = sheetsOf(content, options).flatMap(({ name: title, rows }) => {
    const table = findTable(rows, isHeader);
    return table ? [{ title, table }] : [];
  });
  if (found.length > 1 && sheet === undefined) {
    const titles = found.map(({ title }) => title);
    throw new UserError(
      `Several sheets hold counters: ${listed(titles)}. Choose one, as in ${asFlag('sheet', titles[0])}.`,
    );
  }
  return found[0] && { ...found[0].table, rowWord: 'row' };
}

/** Any other table. Without a header, its columns are named by their numbers. */
export function unnamedTable(content: WholeFile['content'], options: TraceOptions): RecordTable {
  const delimiter = 'text' in content ? rankDelimiters(content.text)[0] : undefined;
  const rows = (): Iterable<Row> =>
    'text' in content ? delimitedRows(content.text, delimiter ?? ',') : (sheetsOf(content, options)[0]?.rows() ?? []);
  const top = firstRows(rows(), TOP_ROWS);
  const firstData = top.findIndex(
    (row) => countNumbers(row) > 0 && row.cells.length >= top[top.length >> 1].cells.length,
  );
  const width = (top[firstData]?.cells.findLastIndex(Boolean) ?? -1) + 1;
  const above = top[firstData < 0 ? 0 : firstData - 1]?.cells;
  const hasHeader = above !== undefined && above.length >= width && !above[0].startsWith('#');
  const numbers = Array.from({ length: width }, (_, column) => String(column + 1));
  const usual = options.counterColumn === undefined && width <= 2 ? ['node', 'counter'].slice(-width) : numbers;
  const isAbove = (cells: string[]): boolean => String(cells) === String(above);
  const table: Table = (hasHeader && findTable(rows, isAbove)) || headlessTable(rows, usual, 1);
  return { ...table, delimiter, rowWord: delimiter ? 'line' : 'row' };
}

function sheetsOf(
  { sheets }: Extract<WholeFile['content'], { sheets: unknown }>,
  { sheet }: TraceOptions,
): typeof sheets {
  const named = sheets.filter(({ name }) => name.toLowerCase() === (sheet ?? name).toLowerCase());
  if (named.length > 0 || sheet === undefined) return named;
  throw new UserError(`There is no sheet "${sheet}". The sheets are ${listed(sheets.map(({ name }) => name))}.`);
}
