import { crc32 } from 'node:zlib';
import { textOf, type Database } from './database';
import type { StateChanges } from './spool';

export type StateEntry = [key: string, value: string | Uint8Array];

const PAGE_ROWS = 500;
const UPSERT = `INSERT INTO state VALUES (?, CAST(? AS BLOB), ?, ?)
  ON CONFLICT (key) DO UPDATE SET value = excluded.value, is_text = excluded.is_text, checksum = excluded.checksum`;

/** zlib ignores the starting value when an empty buffer has no memory behind it. */
const checksumOf = (key: string, value: string | Uint8Array): number =>
  value.length === 0 ? crc32(key) : crc32(value, crc32(key));

export function writeState(database: Database, changes: StateChanges): void {
  for (const [key, value] of changes) {
    if (value === null) database.run('DELETE FROM state WHERE key = ?', key);
    else database.run(UPSERT, key, value, Number(typeof value === 'string'), checksumOf(key, value));
  }
}

/**
 * Page by page, so that memory stays flat and the caller may write in between. SQLite does not notice changed bytes
 * within a value, and one such entry would stop the agent at every start, so it is left out.
 */
export function* readState(
  database: Database,
  prefix: string,
  onDamaged: (key: string) => void,
): Generator<StateEntry> {
  for (let from = prefix, comparison = '>='; ; comparison = '>') {
    const page = database.allWithBytes<[Buffer, Buffer, number, number]>(
      `SELECT ${textOf('key', 'value')}, is_text, checksum FROM state
       WHERE key ${comparison} ? AND key < ? ORDER BY key LIMIT ${PAGE_ROWS}`,
      from,
      `${prefix}\u{10ffff}`,
    );
    for (const [keyBytes, bytes, isText, checksum] of page) {
      const key = keyBytes.toString();
      if (checksumOf(key, bytes) === checksum) yield [key, isText ? bytes.toString() : bytes];
      else onDamaged(key);
    }
    if (page.length < PAGE_ROWS) return;
    from = page[PAGE_ROWS - 1][0].toString();
  }
}
