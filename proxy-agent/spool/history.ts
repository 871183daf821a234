import { statSync } from 'node:fs';
import type { Item } from '../zabbix/trapper-value';
import { Database, spoolPath, textOf } from './database';
import { FIND_ITEM, historyTableOf } from './history-writer';
import { SEGMENT } from './schema';

export interface HistoryValue {
  timeMs: number;
  value: string;
}

export interface History {
  /** Every item that ever had a value here. */
  items(): Item[];
  /** Oldest first, both ends included. A limit keeps the newest. */
  read(host: string, key: string, fromMs: number, toMs: number, limit?: number): HistoryValue[];
  close(): void;
}

const newestFirst = (table: string): string => `
  WITH RECURSIVE segments(number) AS (
    SELECT (SELECT ${SEGMENT} FROM ${table} ORDER BY end_byte LIMIT 1)
    UNION ALL
    SELECT number + 1 FROM segments WHERE number < (SELECT ${SEGMENT} FROM ${table} ORDER BY end_byte DESC LIMIT 1))
  SELECT time_ms, ${textOf('value')} FROM ${table} INDEXED BY ${table}_by_item
  WHERE ${SEGMENT} IN segments AND item = (${FIND_ITEM}) AND time_ms BETWEEN ? AND ?
  ORDER BY time_ms DESC, end_byte DESC LIMIT ?`;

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
    items() {
      const select = `SELECT ${textOf('host', 'key')} FROM history_item ORDER BY host, key`;
      const rows = current()?.all<[string, string]>(select) ?? [];
      return rows.map(([host, key]) => ({ host, key }));
    },
    read(host, key, fromMs, toMs, limit = Infinity) {
      const select = newestFirst(historyTableOf(key));
      const maxRows = Number.isFinite(limit) ? Math.floor(limit) : -1;
      const rows = current()?.all<[number, string]>(select, host, key, fromMs, toMs, maxRows) ?? [];
      return rows.reverse().map(([timeMs, value]) => ({ timeMs, value }));
    },
    close,
  };
}
