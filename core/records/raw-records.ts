import { delimitedRows, type Row } from '../text/delimited';
import { shapeCheck } from '../text/row-shape';
import {
  countNumbers,
  findTable,
  firstRows,
  rankDelimiters,
  readTable,
  type HeaderTest,
  type Table,
} from '../text/table';
import { UserError } from '../user-error';
import { BROKEN_GZIP } from './gzip';
import { jsonRecords } from './json-records';
import { openContent, type RawContent } from './open-content';
import type { RawRecord } from './record';

export interface RecordOptions {
  /** For text that is neither Unicode nor Windows-1252. */
  encoding?: string;
  /** Picks a table's header from among its titles. By default it is the first row of three names or more. */
  isHeader?: HeaderTest;
}

const SAMPLE_ROWS = 1000;

/** Every record of one file, in order, with little of the file in memory at a time (but for xlsx). */
export function* rawRecords(chunks: Iterable<Uint8Array>, options: RecordOptions = {}): Generator<RawRecord> {
  let isBroken = false;
  let last: RawRecord | undefined;
  const content = openContent(chunks, { encoding: options.encoding, onBrokenGzip: () => (isBroken = true) });
  for (const record of 'isJson' in content && content.isJson
    ? jsonRecords(content.pieces)
    : tableRecords(content, options)) {
    if (last) yield last;
    last = record;
  }
  // The last number of a row that was cut would be read as another number.
  const isCut = isBroken && last?.kind === 'row';
  if (last && !isCut) yield last;
  if (isBroken) yield { kind: 'unreadable', line: (last?.line ?? 0) + Number(!isCut), reason: BROKEN_GZIP };
}

function* tableRecords(content: RawContent, { isHeader = hasNames }: RecordOptions): Generator<RawRecord> {
  if ('sheets' in content) {
    const tables = content.sheets.flatMap(({ rows }) => findTable(rows, isHeader) ?? []);
    if (tables.length === 0) throw noHeader(content.sheets[0]?.rows() ?? []);
    for (const table of tables) yield* rowRecords(table, []);
    return;
  }
  const { head, pieces } = content;
  const table = readTable(head, isHeader, pieces);
  if (!table) throw noHeader(delimitedRows(head, rankDelimiters(head)[0]));
  yield* rowRecords(table, firstRows(readTable(head, isHeader)?.rows() ?? [], SAMPLE_ROWS));
}

function* rowRecords(table: Table, sample: Row[]): Generator<RawRecord> {
  const { header } = table;
  const misshapen = shapeCheck(
    table,
    sample.map(({ cells }) => cells),
  );
  for (const { cells, line } of table.rows()) {
    const reason = misshapen(cells);
    yield reason ? { kind: 'unreadable', line, reason } : { kind: 'row', line, header, cells };
  }
}

function hasNames(cells: string[]): boolean {
  return cells.filter(Boolean).length >= 3 && countNumbers({ cells, line: 0 }) === 0;
}

function noHeader(rows: Iterable<Row>): UserError {
  const first = firstRows(rows, 1)[0]?.cells.join(' | ') ?? '';
  return new UserError(
    `It holds neither JSON nor a table with the columns that are needed. It starts with ${JSON.stringify(first.slice(0, 200))}.`,
  );
}
