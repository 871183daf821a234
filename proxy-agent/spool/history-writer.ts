import { ITEMS } from '@remora/core/report/items';
import type { ItemValue } from '../zabbix/item-value';
import type { Database, Parameter } from './database';

/** Hourly roll-ups have a share of their own, so that they outlast the reports they sum up. */
const SHARES = { history_recent: 0.75, history_hourly: 0.25 };

type HistoryTable = keyof typeof SHARES;

const HISTORY_TABLES = Object.keys(SHARES) as HistoryTable[];

export const historyTableOf = (key: string): HistoryTable =>
  key === ITEMS.hourly.key ? 'history_hourly' : 'history_recent';

export const FIND_ITEM = 'SELECT id FROM history_item WHERE host = ? AND key = ?';

/** With its index entry, in pages that are never quite full. */
const storedBytes = (text: string): number => Math.ceil(1.15 * text.length) + 50;

/** The newest values, up to a size. Changes need a transaction around them. */
export class HistoryWriter {
  private readonly idsByKey = new Map<string, Map<string, number>>();

  constructor(
    private readonly database: Database,
    private readonly maxBytes: number,
  ) {}

  add(values: ItemValue[]): void {
    for (const table of HISTORY_TABLES) {
      const rows: Parameter[][] = [];
      let endByte = this.database.value(`SELECT max(end_byte) FROM ${table}`) ?? 0;
      for (const { host, key, value, timeMs } of this.maxBytes > 0 ? values : []) {
        if (historyTableOf(key) !== table) continue;
        const text = String(value);
        endByte += storedBytes(text);
        rows.push([endByte, this.idOf(host, key), Math.floor(timeMs), text]);
      }
      this.database.insertRows(table, rows);
      const cutoff = Math.floor(endByte - this.maxBytes * SHARES[table]);
      this.database.run(`DELETE FROM ${table} WHERE end_byte <= ?`, cutoff);
    }
  }

  /** After a rollback, which may have undone new items. */
  forgetIds(): void {
    this.idsByKey.clear();
  }

  /** Gives up a little of the oldest history. False when there is none left. */
  shrink(): boolean {
    return HISTORY_TABLES.some((table) =>
      this.database.run(`DELETE FROM ${table} WHERE end_byte < (SELECT min(end_byte) FROM ${table}) + 100000`),
    );
  }

  private idOf(host: string, key: string): number {
    const idsByHost = this.idsByKey.get(key) ?? new Map<string, number>();
    const known = idsByHost.get(host);
    if (known !== undefined) return known;
    this.database.run('INSERT OR IGNORE INTO history_item (host, key) VALUES (?, ?)', host, key);
    const id = this.database.value(FIND_ITEM, host, key) ?? 0;
    this.idsByKey.set(key, idsByHost.set(host, id));
    return id;
  }
}
