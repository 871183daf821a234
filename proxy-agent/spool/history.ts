import { statSync } from 'node:fs';
import type { Item } from '../zabbix/trapper-value';
import { Database, spoolPath } from './database';
import { HISTORY_TABLES, historyTableOf } from './history-writer';

export interface HistoryValue {
  timeMs: number;
  value: string;
}

export interface History {
  items(): Item[];
  /** Oldest first, both ends included. A limit keeps the newest. */
  read(host: string, key: string, fromMs: number, toMs: number, limit?: number): HistoryValue[];
  close(): void;
}

/** Steps from item to item along the index, where DISTINCT would read every value's entry. */
const itemsIn = (table: string): string => `
  WITH RECURSIVE first_of(id) AS (
    SELECT (SELECT end_byte FROM ${table} ORDER BY host, key LIMIT 1)
    UNION ALL
    SELECT coalesce(
      (SELECT end_byte FROM ${table} WHERE host = item.host AND key > item.key ORDER BY key LIMIT 1),
      (SELECT end_byte FROM ${table} WHERE host > item.host ORDER BY host, key LIMIT 1))
    FROM first_of JOIN ${table} item ON item.end_byte = id)
  SELECT host, key FROM first_of JOIN ${table} ON end_byte = id`;

/** The agent's local history, read-only, while the agent runs or not. It is empty until the agent has made the file. */
export function openHistory(stateDir: string): History {
  const path = spoolPath(stateDir);
  let opened: { database: Database; inode: number } | undefined;

  function close(): void {
    opened?.database.close();
    opened = undefined;
  }

  /** The agent replaces a corrupt file, so the path may come to name another. */
  function current(): Database | undefined {
    const inode = statSync(path, { throwIfNoEntry: false })?.ino;
    if (opened?.inode !== inode) close();
    if (inode !== undefined) opened ??= { database: new Database(path, 'ro'), inode };
    return opened?.database.version() ? opened.database : undefined;
  }

  return {
    items: () =>
      HISTORY_TABLES.flatMap((table) => current()?.all<[string, string]>(itemsIn(table)) ?? []).map(([host, key]) => ({
        host,
        key,
      })),
    read(host, key, fromMs, toMs, limit = Infinity) {
      const newestFirst = `SELECT time_ms, value FROM ${historyTableOf(key)}
        WHERE host = ? AND key = ? AND time_ms BETWEEN ? AND ? ORDER BY time_ms DESC, end_byte DESC LIMIT ?`;
      const maxRows = Number.isFinite(limit) ? Math.floor(limit) : -1;
      const rows = current()?.all<[number, string]>(newestFirst, host, key, fromMs, toMs, maxRows) ?? [];
      return rows.reverse().map(([timeMs, value]) => ({ timeMs, value }));
    },
    close,
  };
}
