import { jsonTable } from '../../records/json-table';
import { unshifted } from '../../records/range-test';
import type { RecordTable } from '../../records/record-table';
import type { Sheet } from '../../records/workbook';
import { delimitedRows, type Row } from '../../text/delimited';
import {
  countNumbers,
  findTable,
  firstRows,
  headlessTable,
  rankDelimiters,
  readHeadlessTable,
  readTable,
  SNIFF_CHARACTERS,
  type HeaderTest,
  type Table,
} from '../../text/table';
import { UserError } from '../../user-error';
import { noHeader, noPosition } from './header-advice';
import { namesPosition } from './position-columns';
import { asFlag, listed } from '../../text/messages';
import { AmbiguousFile, type ReadOptions } from '../read-options';

import { featureTable } from '../formats/features';
import { holdsNmea, nmeaTable } from '../formats/nmea';
import { namedLines } from '../formats/notes';
import type { Content } from '../formats/open-file';

/** The table with positions in it. Where there are several, `isWanted` narrows the choice. */
export function contentTable(content: Content, options: ReadOptions, isWanted?: HeaderTest): RecordTable {
  if ('features' in content || 'table' in content) {
    const table = 'table' in content ? content.table : featureTable(content.features, isWanted);
    if (table.header.length === 0) throw new UserError('The file holds no points.');
    return table;
  }
  const isHeader: HeaderTest = (cells) => namesPosition(cells, options);
  // A title block may give the station's latitude and longitude, so a row that names the signal too comes first.
  const isFullHeader: HeaderTest = (cells) => isHeader(cells) && (isWanted?.(cells) ?? true);
  if ('sheets' in content) return { ...sheetTable(content.sheets, options, isHeader, isFullHeader), rowWord: 'row' };
  const { text } = content;
  const table = options.columns
    ? readHeadlessTable(text, options.columns)
    : (readTable(text, isFullHeader) ?? readTable(text, isHeader));
  if (table) return unshifted({ ...table, rowWord: 'line', lastLine: countLines(text) });
  if (holdsNmea(text)) return nmeaTable(text);
  if (!namedLines(text.slice(0, SNIFF_CHARACTERS)).next().done) return jsonTable(namedLines(text), []);
  throw noTable(delimitedRows(text, rankDelimiters(text)[0]), options);
}

function countLines(text: string): number {
  let lines = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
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
  if (!table) throw noTable(sheets[0].rows(), options);
  return table;
}

function noTable(rows: Iterable<Row>, options: ReadOptions): UserError {
  const top = firstRows(rows, 200);
  const firstData = top.findIndex((row) => countNumbers(row) >= 2);
  const header = (firstData < 0 ? top[0] : top[firstData - 1])?.cells ?? [];
  const data = top.slice(Math.max(0, firstData)).map(({ cells }) => cells);
  return firstData >= 0 && header.filter(Boolean).length < 2 ? noHeader(data) : noPosition(header, data, options);
}
