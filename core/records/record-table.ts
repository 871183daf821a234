import { columnName, findColumns, type ColumnRole } from '../text/column-names';
import type { Row } from '../text/delimited';
import { shapeCheck } from '../text/row-shape';
import { firstRows, type Table } from '../text/table';

export interface RecordRow extends Row {
  /** Why it is no row at all. It then has no cells. */
  problem?: string;
  /** Set where several files are read as one. */
  file?: string;
}

/** The records of any file, or of several, as rows under one header. */
export interface RecordTable extends Table {
  /** What `Row.line` counts. */
  rowWord: 'line' | 'row' | 'point' | 'record';
  /** The last row's number, where that is known before reading. */
  lastLine?: number;
  /** A network server's log, under `UPLINK_COLUMNS`. */
  isUplinkLog?: boolean;
  parts?: RecordTable[];
  rows(): Iterable<RecordRow>;
}

const SAMPLE_ROWS = 1000;
const SHARED_ROLES: ColumnRole[] = [
  'lat',
  'lon',
  'x',
  'y',
  'signal',
  'snr',
  'sf',
  'gateway',
  'device',
  'counter',
  'time',
];

/** The first rows, of each file alike. The meaning of the columns is judged from them. */
export function sampleRows(table: RecordTable): string[][] {
  const sample: string[][] = [];
  for (const part of table.parts ?? [table]) {
    const wanted = sample.length + SAMPLE_ROWS / (table.parts?.length ?? 1);
    for (const { cells, problem } of part.rows()) if (!problem && sample.push(cells) >= wanted) break;
  }
  return sample;
}

/** Files as one table, whose last column names the file. Columns of one meaning are joined, whatever their order. */
export function joinTables(tables: RecordTable[], fileNames: string[]): RecordTable {
  if (tables.length === 1) return tables[0];
  const columnByMeaning = new Map<string, number>();
  const header: string[] = [];
  const placings = tables.map((table) =>
    meaningsOf(table.header).map((meaning, own) => {
      if (!columnByMeaning.has(meaning)) columnByMeaning.set(meaning, header.push(table.header[own]) - 1);
      return columnByMeaning.get(meaning) ?? 0;
    }),
  );
  header.push('file');
  const parts = tables.map((table, index): RecordTable => {
    const file = fileNames[index];
    const misshapen = shapeCheck(
      table,
      firstRows(table.rows(), SAMPLE_ROWS).map((row) => row.cells),
    );
    function* rows(): Generator<RecordRow> {
      for (const { cells: own, line, problem = misshapen(own) } of table.rows()) {
        const cells = problem ? [] : header.map(() => '');
        if (!problem) placings[index].forEach((column, at) => (cells[column] = own[at] ?? ''));
        yield { cells: problem ? cells : cells.fill(file, -1), line, problem, file };
      }
    }
    return { ...table, header, rows };
  });
  return {
    header,
    parts,
    titles: tables.flatMap(({ titles }) => titles),
    get footers() {
      return tables.flatMap(({ footers }) => footers);
    },
    delimiter: tables.find(({ delimiter }) => delimiter === ';')?.delimiter,
    rowWord: tables[0].rowWord,
    isUplinkLog: tables.some(({ isUplinkLog }) => isUplinkLog),
    *rows() {
      for (const part of parts) yield* part.rows();
    },
  };
}

function meaningsOf(header: string[]): string[] {
  const names = header.map(columnName);
  const meanings = names.map(({ key }) => key);
  for (const role of SHARED_ROLES) {
    const columns = findColumns(header, role);
    // The power of a reference signal lies some 25 dB under the RSSI at the same place.
    if (columns.length === 1 && !/rsrp|rscp/.test(meanings[columns[0]]))
      meanings[columns[0]] = role === 'signal' ? 'rssi' : role;
  }
  const seen = new Map<string, number>();
  return meanings.map((meaning, column) => {
    const full = `${meaning} ${names[column].unit.replace(/^(dbm?|m|°|deg\w*)$/, '')}`;
    seen.set(full, (seen.get(full) ?? 0) + 1);
    return `${full} ${seen.get(full)}`;
  });
}
