import { hasRole } from '../text/column-names';
import { UserError } from '../user-error';
import { forEachField } from './fields';
import { isObject } from './json-scan';
import { MAX_ROWS, overLimit } from './limits';
import type { JsonRecord, Unreadable } from './record';
import type { RecordRow, RecordTable } from './record-table';
import { UPLINK_COLUMNS, uplinkOf, type Uplink, type UplinkFields } from './uplink';

const MAX_COLUMNS = 1000;
const MAX_CELLS = 60_000_000;
const MAX_LISTS_DEEP = 4;
const MAX_SEARCH_DEPTH = 8;
/** An object with this many members of one shape is a list with keys, as Firebase exports it. */
const MIN_KEYED_ITEMS = 8;
const READING_ROLES = ['signal', 'lat', 'counter'] as const;

/**
 * JSON records as rows, with a column for each field's path. A list of readings inside a record gives a row for each
 * item. Where the user names a column such as `cells.0.rsrp`, lists stay in the record's row.
 */
export function jsonTable(
  records: Iterable<JsonRecord | Unreadable>,
  namedColumns: (string | undefined)[],
): RecordTable {
  const builder = new TableBuilder(!namedColumns.some((name) => /\.\d+\./.test(name ?? '')));
  for (const record of records) builder.add(record);
  return builder.finish();
}

class TableBuilder {
  private readonly columns = new Map<string, number>();
  private readonly rows: RecordRow[] = [];
  private cellCount = 0;
  private isUplinkLog = false;
  private line = 0;

  constructor(private readonly spreadsLists: boolean) {}

  add(record: JsonRecord | Unreadable): void {
    this.line = record.line;
    if (record.kind === 'unreadable') return this.push([], record.reason);
    const uplink = this.spreadsLists ? uplinkOf(record.value) : undefined;
    if (typeof uplink === 'string') return this.push([], uplink);
    const cells: string[] = [];
    if (record.list) this.write(cells, 'list', record.list);
    if (record.topic) this.write(cells, 'topic', record.topic);
    if (uplink) this.addUplink(uplink, record, cells);
    else this.addValue(fromColumns(record.value) ?? record.value, '', cells, 0);
  }

  finish(): RecordTable {
    const { rows } = this;
    if (rows.length > 0 && rows.every(({ problem }) => problem)) {
      const { problem, line } = rows[0];
      if (problem?.includes('JSON'))
        throw new UserError(`The JSON is damaged or cut short near line ${line} (${problem}).`);
      throw new UserError(`No record is a real uplink. The first, at line ${line}, is ${problem}.`);
    }
    const isFilled: boolean[] = [];
    for (const { cells } of rows) for (let at = 0; at < cells.length; at++) isFilled[at] ||= cells[at] !== '';
    const header = [...this.columns.keys()].map((name, column) => (isFilled[column] ? name : ''));
    // In a file of one long line, a line number would lead nowhere.
    const isOneLine = rows.length > 1 && rows[0].line === this.line;
    if (isOneLine) rows.forEach((row, index) => (row.line = index + 1));
    return {
      header,
      titles: [],
      footers: [],
      rowWord: isOneLine ? 'record' : 'line',
      isUplinkLog: this.isUplinkLog,
      rows: () => rows,
    };
  }

  private addUplink({ frame, list, receptions }: Uplink, { value, prefix }: JsonRecord, cells: string[]): void {
    if (!this.isUplinkLog) for (const name of UPLINK_COLUMNS) this.write(cells, name, '');
    this.isUplinkLog = true;
    const writeAll = (into: string[], fields: UplinkFields): void => {
      for (const name of UPLINK_COLUMNS) {
        const field = fields[name];
        if (typeof field === 'string' || typeof field === 'number') this.write(into, name, String(field));
      }
    };
    const listPath = forEachField(value, '', (path, text) => this.write(cells, path, text), list);
    frame.time ??= /\d{4}-\d\d-\d\d[T ]\S+|^\d{10}(\.\d+)?/.exec(prefix ?? '')?.[0];
    writeAll(cells, frame);
    if (receptions.length === 0) this.push(cells);
    for (const { fields, entry } of receptions) {
      const row = cells.slice();
      forEachField(entry, listPath, (path, text) => this.write(row, path, text));
      writeAll(row, fields);
      this.push(row);
    }
  }

  private addValue(value: unknown, path: string, cells: string[], listsDeep: number): void {
    const list = this.spreadsLists && listsDeep < MAX_LISTS_DEEP ? readingsIn(value, 0) : undefined;
    const listPath = forEachField(value, path, (name, text) => this.write(cells, name, text), list);
    if (!list) return this.push(cells);
    for (const item of Object.values(list)) this.addValue(item, listPath, cells.slice(), listsDeep + 1);
  }

  private write(cells: string[], name: string, text: string): void {
    let column = this.columns.get(name);
    if (column === undefined) {
      if (this.columns.size >= MAX_COLUMNS) return;
      this.columns.set(name, (column = this.columns.size));
    }
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }

  private push(cells: string[], problem?: string): void {
    if (this.rows.push({ cells, line: this.line, problem }) > MAX_ROWS) throw overLimit(MAX_ROWS, 'rows');
    if ((this.cellCount += cells.length) > MAX_CELLS) throw overLimit(MAX_CELLS, 'fields');
  }
}

/** The first list inside a record whose items hold readings. */
function readingsIn(value: unknown, depth: number): object | undefined {
  if (typeof value !== 'object' || value === null || depth > MAX_SEARCH_DEPTH) return undefined;
  if (Array.isArray(value)) return isObject(value[0]) && holdsReading(value[0], depth) ? value : undefined;
  const members = Object.values(value).filter((member) => typeof member === 'object' && member !== null);
  if (members.length >= MIN_KEYED_ITEMS && members.every(isObject)) {
    const [shape] = Object.keys(members[0]);
    if (members.every((member) => shape in member) && holdsReading(members[0], depth)) return value;
  }
  // Beside a reading of the record's own, a list is of something else: neighbouring cells, say.
  if (
    members.length === 0 ||
    Object.entries(value).some(([key, field]) => typeof field === 'number' && hasRole(key, 'signal'))
  )
    return undefined;
  for (const member of members) {
    const list = readingsIn(member, depth + 1);
    if (list) return list;
  }
  return undefined;
}

function holdsReading(item: unknown, depth: number): boolean {
  let holds = false;
  forEachField(item, '', (path) => (holds ||= READING_ROLES.some((role) => hasRole(path, role))));
  return holds || readingsIn(item, depth + 1) !== undefined;
}

/** pandas and R write a table as an object of columns: `{"lat": [...], "rssi": [...]}`. */
function fromColumns(value: unknown): unknown[] | undefined {
  if (!isObject(value)) return undefined;
  const isColumn = (field: unknown): field is object => typeof field === 'object' && field !== null && 1 in field;
  const names = Object.keys(value).filter((name) => isColumn(value[name]));
  if (names.length < 2 || !names.some((name) => hasRole(name, 'lat') || hasRole(name, 'counter'))) return undefined;
  const columns = names.map((name) => Object.values(value[name] as object));
  if (columns.some((column) => column.length !== columns[0].length)) return undefined;
  return columns[0].map((_, row) => Object.fromEntries(names.map((name, at) => [name, columns[at][row]])));
}
