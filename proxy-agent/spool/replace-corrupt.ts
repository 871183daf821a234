import { existsSync, renameSync } from 'node:fs';
import { messageOf } from '@remora/core/user-error';
import type { Logger } from '../log';
import { Database, textOf, type Parameter } from './database';
import { openChecked } from './open-checked';
import { blockText } from './blocks';
import { addToCounter, readTotals, type Totals } from './totals';

/** In order of worth. The local history is left behind. */
const SALVAGED = ['state', 'waiting', 'refused'];
const PAGE_ROWS = 64;
const MAX_FAILURES = 200;

/** Moves a corrupt spool aside and starts a new one with whatever can still be read. */
export function replaceCorrupt(path: string, reason: unknown, log: Logger): Database {
  const movedTo = `${path}.corrupt-${new Date().toISOString().replace(/\W/g, '')}`;
  for (const suffix of ['-wal', '-shm', '']) if (existsSync(path + suffix)) renameSync(path + suffix, movedTo + suffix);
  const database = openChecked(path);

  const before = salvage(movedTo, database);
  const salvaged = undelivered(readTotals(database));
  const lost = before ? Math.max(0, undelivered(before) - salvaged) : undefined;
  // An unknown loss counts as one, so that the alarm on dropped values still goes off.
  addToCounter(database, 'dropped', (before?.dropped.count ?? 0) + (lost ?? 1));
  addToCounter(database, 'everSetAside', before?.everSetAside.count ?? 0);
  log.error(
    { movedTo, salvaged, lost: lost ?? 'unknown', reason: messageOf(reason) },
    'The spool is corrupt. It was moved aside, and a new one holds the values that could still be read.',
  );
  return database;
}

const undelivered = ({ waiting, held, aside }: Totals): number => waiting.count + held.count + aside.count;

/** Returns the damaged file's own totals, if they can be read. */
function salvage(path: string, target: Database): Totals | undefined {
  const source = attempt(() => new Database(path, 'ro'));
  if (!source) return undefined;
  // Without this SQLite refuses the whole of a file that was cut short.
  attempt(() => source.exec('PRAGMA writable_schema = ON'));
  for (const table of SALVAGED) attempt(() => target.transaction(() => copyReadable(source, target, table)));
  const totals = attempt(() => readTotals(source));
  source.close();
  return totals;
}

/** Reads by row id, and after a failure leaps ever further, to get past damaged pages. */
function copyReadable(source: Database, target: Database, table: string): void {
  const columns = target.all<[string, string]>('SELECT name, type FROM pragma_table_info(?)', table);
  const cells = columns.map(([name, type]) => (type === 'INTEGER' ? `${name} + 0` : textOf(name)));
  const select = `SELECT rowid, ${cells.join()} FROM ${table} WHERE rowid > ? ORDER BY rowid LIMIT ?`;
  const insert = (row: Parameter[]): void => {
    if (table === 'waiting') blockText(row[2] as Uint8Array);
    target.insertRows(table, [row.map((cell, at) => (columns[at][1] === 'TEXT' ? String(cell) : cell))]);
  };

  const first = attempt(() => source.value(`SELECT min(rowid) FROM ${table}`)) ?? 1;
  for (let after = first - 1, failures = 0; failures < MAX_FAILURES;) {
    const read = (limit: number): [number, ...Parameter[]][] | undefined =>
      attempt(() => source.allWithBytes(select, after, limit));
    const rows = (failures === 0 ? read(PAGE_ROWS) : undefined) ?? read(1);
    if (rows?.length === 0) return;
    for (const [, ...row] of rows ?? []) attempt(() => insert(row));
    const last = rows?.at(-1)?.[0] ?? after;
    failures = last > after ? 0 : failures + 1;
    after = last > after ? last : after + Math.ceil(1.1 ** failures / 10);
  }
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
