import { delimitedRows, type Row } from '../../text/delimited';
import {
  countNumbers,
  findTable,
  firstRows,
  headlessTable,
  rankDelimiters,
  readHeadlessTable,
  readTable,
  type HeaderTest,
  type Table,
} from '../../text/table';
import { UserError } from '../../user-error';
import { namesPosition } from './position-columns';
import { asFlag, listed } from '../../text/messages';
import { AmbiguousFile, type ReadOptions } from '../read-options';

import { featureTable } from '../formats/features';
import type { Content } from '../formats/open-file';
import type { Sheet } from '../../records/workbook';

export interface SourceTable extends Table {
  /** What `Row.line` counts. */
  rowWord: 'line' | 'row' | 'point';
}

/** The table with positions in it. Where there are several, `isWanted` narrows the choice. */
export function contentTable(content: Content, options: ReadOptions, isWanted: HeaderTest = () => true): SourceTable {
  if ('features' in content) {
    const table = featureTable(content.features);
    if (table.header.length === 0) throw new UserError('The file holds no points.');
    return { ...table, rowWord: 'point' };
  }
  const isHeader: HeaderTest = (cells) => namesPosition(cells, options);
  // A title block may give the station's latitude and longitude, so a row that names the signal too comes first.
  const isFullHeader: HeaderTest = (cells) => isHeader(cells) && isWanted(cells);
  if ('sheets' in content) return { ...sheetTable(content.sheets, options, isHeader, isFullHeader), rowWord: 'row' };
  const { text } = content;
  const table = options.columns
    ? readHeadlessTable(text, options.columns)
    : (readTable(text, isFullHeader) ?? readTable(text, isHeader));
  if (!table) throw noHeader(delimitedRows(text, rankDelimiters(text)[0]), options);
  return { ...table, rowWord: 'line' };
}

function sheetTable(all: Sheet[], options: ReadOptions, isHeader: HeaderTest, isFullHeader: HeaderTest): Table {
  const sheets = all.filter(({ name }) => name.toLowerCase() === (options.sheet ?? name).toLowerCase());
  if (sheets.length === 0) {
    throw new UserError(`There is no sheet "${options.sheet}". The sheets are ${listed(all.map(({ name }) => name))}.`);
  }
  const tables = sheets.flatMap(({ name, rows }) => {
    const table = options.columns
      ? headlessTable(rows, options.columns)
      : (findTable(rows, isFullHeader) ?? findTable(rows, isHeader));
    return table && firstRows(table.rows(), 2).some((row) => countNumbers(row) > 0) ? [{ name, table }] : [];
  });
  const wanted = tables.filter(({ table }) => isFullHeader(table.header));
  if (wanted.length > 1) {
    const names = wanted.map(({ name }) => name);
    throw new AmbiguousFile(
      `Several sheets hold points: ${listed(names)}. Choose one, as in ${asFlag('sheet', names[0])}.`,
      names.map((sheet) => ({ label: sheet, options: { sheet } })),
    );
  }
  const table = (wanted[0] ?? tables[0])?.table ?? findTable(sheets[0].rows, isHeader);
  if (!table) throw noHeader(sheets[0].rows(), options);
  return table;
}

function noHeader(rows: Iterable<Row>, { latColumn, lonColumn }: ReadOptions): UserError {
  const top = firstRows(rows, 50);
  const firstData = top.findIndex((row) => countNumbers(row) >= 2);
  const above = firstData < 0 ? top[0] : top[firstData - 1];
  const names = above?.cells.filter(Boolean) ?? [];
  if (firstData >= 0 && names.length < 2) {
    const orders = ['lat,lon,rssi', 'lon,lat,rssi', 'x,y,rssi'];
    return new AmbiguousFile(
      'There is no header, so the meaning of the columns is unknown. Name them all in order, as in --columns lat,lon,rssi.',
      orders.map((order) => ({ label: order, options: { columns: order.split(',') } })),
    );
  }
  const named = [latColumn, lonColumn].filter((name) => name !== undefined);
  const wanted = named.length > 0 ? listed(named) : 'latitude and longitude (or x and y)';
  return new UserError(
    `No ${wanted} among the columns ${listed(names, 20)}. Name the two with --lat-column and --lon-column.`,
  );
}
