import type { Database } from './database';
import type { StateChanges } from './outbox';

export type StateEntry = [key: string, value: string | Uint8Array];

const PAGE_ROWS = 500;

export function writeState(database: Database, changes: StateChanges): void {
  const upsert = 'INSERT INTO state VALUES (?, ?) ON CONFLICT (key) DO UPDATE SET value = excluded.value';
  for (const [key, value] of changes) {
    if (value === null) database.run('DELETE FROM state WHERE key = ?', key);
    else database.run(upsert, key, value);
  }
}

/** Page by page, so that memory stays flat and the caller may write in between. */
export function* readState(database: Database, prefix: string): Generator<StateEntry> {
  for (let from = prefix, comparison = '>='; ; comparison = '>') {
    const select = `SELECT key, value FROM state WHERE key ${comparison} ? AND key < ? ORDER BY key LIMIT ${PAGE_ROWS}`;
    const page = database.all<StateEntry>(select, from, `${prefix}\u{10ffff}`);
    yield* page;
    if (page.length < PAGE_ROWS) return;
    from = page[PAGE_ROWS - 1][0];
  }
}
