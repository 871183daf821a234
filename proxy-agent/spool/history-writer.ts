import { ITEMS } from '@remora/core/report/items';
import type { Database } from './database';
import type { ItemValue } from './outbox';

/** Hourly roll-ups have a share of their own, so that they outlast the reports they sum up. */
const SHARES = { history_recent: 0.75, history_hourly: 0.25 };

type HistoryTable = keyof typeof SHARES;

export const HISTORY_TABLES = Object.keys(SHARES) as HistoryTable[];

export const historyTableOf = (key: string): HistoryTable =>
  key === ITEMS.hourly.key ? 'history_hourly' : 'history_recent';

/** Host and key are in the index too, and pages are never quite full. */
const storedBytes = (host: string, key: string, text: string): number =>
  Math.ceil(2.5 * (host.length + key.length) + 1.15 * text.length) + 50;

/** The newest values, up to a size. Changes need a transaction around them. */
export class HistoryWriter {
  constructor(
    private readonly database: Database,
    private readonly maxBytes: number,
  ) {}

  add(values: ItemValue[]): void {
    for (const table of HISTORY_TABLES) {
      const insert = `INSERT INTO ${table} VALUES (?, ?, ?, ?, ?)`;
      let endByte = this.database.value(`SELECT max(end_byte) FROM ${table}`) ?? 0;
      for (const { host, key, value, timeMs } of this.maxBytes > 0 ? values : []) {
        if (historyTableOf(key) !== table) continue;
        const text = String(value);
        endByte += storedBytes(host, key, text);
        this.database.run(insert, endByte, host, key, Math.floor(timeMs), text);
      }
      const cutoff = Math.floor(endByte - this.maxBytes * SHARES[table]);
      this.database.run(`DELETE FROM ${table} WHERE end_byte <= ?`, cutoff);
    }
  }

  /** Gives up a little of the oldest history. False when there is none left. */
  shrink(): boolean {
    return HISTORY_TABLES.some((table) =>
      this.database.run(`DELETE FROM ${table} WHERE end_byte < (SELECT min(end_byte) FROM ${table}) + 100000`),
    );
  }
}
