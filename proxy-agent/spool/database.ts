import { closeSync, fsyncSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Libsql from 'libsql';
import { UserError } from '@remora/core/user-error';
import { SPOOL_VERSION } from './schema';

export type Parameter = string | number | Uint8Array | null;

const ROWS_PER_INSERT = 50;

export const spoolPath = (stateDir: string): string => join(stateDir, 'spool.db');

/** Takes the commits that did not wait for the disk there too. SQLite holds no lock on its log, so none is lost. */
export function syncLog(stateDir: string): void {
  const log = openSync(`${spoolPath(stateDir)}-wal`, 'r+');
  try {
    fsyncSync(log);
  } finally {
    closeSync(log);
  }
}

export class CorruptSpool extends Error {}

const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code);

export const isCorruption = (error: unknown): boolean =>
  error instanceof CorruptSpool || /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));

/** A quota or a file-size limit shows as a failed write, not as a full disk. */
export const isOutOfSpace = (error: unknown): boolean => /^SQLITE_(FULL|IOERR_(WRITE|SHM))/.test(codeOf(error));

export const isBusy = (error: unknown): boolean => codeOf(error).startsWith('SQLITE_BUSY');

/**
 * libsql aborts the whole process on text that is not UTF-8, as a damaged file may hold. So stored text is selected
 * as bytes, through this, and decoded by `all`.
 */
export const textOf = (...columns: string[]): string => columns.map((name) => `CAST(${name} AS BLOB)`).join();

/** One connection to the spool file. Rows come as arrays, and each statement is prepared once. */
export class Database {
  private readonly connection: Libsql.Database;
  private readonly statements = new Map<string, Libsql.Statement>();

  constructor(path: string, mode: 'ro' | 'rw' | 'rwc') {
    // libsql ignores its `readonly` option, but passes a URI on to SQLite.
    this.connection = new Libsql(`${pathToFileURL(path).href}?mode=${mode}`);
    this.exec('PRAGMA busy_timeout = 2000');
  }

  exec(sql: string): void {
    this.assertOpen();
    this.connection.exec(sql);
  }

  /** Returns the number of rows changed. */
  run(sql: string, ...parameters: Parameter[]): number {
    return this.prepare(sql).run(parameters).changes;
  }

  /** Many rows a statement, as crossing into the native library costs more than the insert. */
  insertRows(table: string, rows: Parameter[][]): void {
    if (rows.length === 0) return;
    const tuple = `(${rows[0].map(() => '?').join()})`;
    const one = `INSERT INTO ${table} VALUES ${tuple}`;
    const many = one + `, ${tuple}`.repeat(ROWS_PER_INSERT - 1);
    let at = 0;
    for (; at + ROWS_PER_INSERT <= rows.length; at += ROWS_PER_INSERT) {
      this.prepare(many).run(([] as Parameter[]).concat(...rows.slice(at, at + ROWS_PER_INSERT)));
    }
    for (const row of rows.slice(at)) this.prepare(one).run(row);
  }

  all<Row extends unknown[]>(sql: string, ...parameters: Parameter[]): Row[] {
    const decode = (cell: unknown): unknown => (Buffer.isBuffer(cell) ? cell.toString() : cell);
    return this.allWithBytes(sql, ...parameters).map((row) => row.map(decode) as Row);
  }

  allWithBytes<Row extends unknown[]>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.prepare(sql).all(parameters) as Row[];
  }

  /** The first column of the first row. */
  value<Value = number>(sql: string, ...parameters: Parameter[]): Value | undefined {
    return this.all<[Value | null]>(sql, ...parameters)[0]?.[0] ?? undefined;
  }

  transaction<T>(change: () => T): T {
    this.exec('BEGIN IMMEDIATE');
    try {
      const result = change();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      // After some errors SQLite has rolled back already.
      if (this.connection.inTransaction) this.exec('ROLLBACK');
      throw error;
    }
  }

  /** 0 for a file with no tables yet. */
  version(): number {
    const version = this.value('PRAGMA user_version') ?? 0;
    if (version <= SPOOL_VERSION) return version;
    throw new UserError(
      `The spool has format ${version}, from a newer Remora; this one reads up to ${SPOOL_VERSION}. ` +
        'Upgrade Remora, or choose another stateDir.',
    );
  }

  close(): void {
    this.statements.clear();
    if (this.connection.open) this.connection.close();
  }

  private prepare(sql: string): Libsql.Statement {
    let statement = this.statements.get(sql);
    if (statement) return statement;
    this.assertOpen();
    statement = this.connection.prepare(sql);
    if (statement.reader) statement.raw();
    this.statements.set(sql, statement);
    return statement;
  }

  /** libsql panics when a closed connection is used. */
  private assertOpen(): void {
    if (!this.connection.open) throw new Error('The spool is closed.');
  }
}
