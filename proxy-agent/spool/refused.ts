import type { ItemValue } from '../zabbix/item-value';
import type { Item, TrapperValue } from '../zabbix/trapper-value';
import { textOf, type Database } from './database';
import { addToCounter } from './totals';

/** `held` values are retried, and go out in order once Zabbix takes their item. Those set `aside` wait for a person. */
export type Stage = 'held' | 'aside';

export interface RefusedItem extends Item {
  stage: Stage;
  count: number;
  /** ISO 8601; null when the values have no usable time. */
  from: string | null;
  to: string | null;
  cause: string;
}

/** Shell-style patterns. */
export interface ItemFilter {
  host?: string;
  key?: string;
}

const INSERT = 'INSERT INTO refused VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)';
const HELD_OF_ITEM = "stage = 'held' AND host = ? AND key = ?";
const ASIDE_MATCHING = "stage = 'aside' AND host GLOB ? AND key GLOB ?";

/** Keys hold square brackets, which must not start a character class. */
const patterns = ({ host = '*', key = '*' }: ItemFilter): string[] =>
  [host, key].map((pattern) => pattern.replaceAll('[', '[[]'));

/** Values that Zabbix did not take. Changes need a transaction around them. */
export class Refused {
  constructor(private readonly database: Database) {}

  add(stage: Stage, { host, key, clock, ns, value }: TrapperValue, cause: string): void {
    this.database.run(INSERT, stage, host, key, clock, ns, value, cause, 1);
    if (stage === 'aside') addToCounter(this.database, 'everSetAside', 1);
  }

  /** For a value that no retry could deliver. */
  addUnsendable({ host, key, timeMs, value }: ItemValue, cause: string): void {
    const clock = Math.abs(timeMs) < 8e15 ? Math.floor(timeMs / 1000) : null;
    // As JSON, because the flaw may be a character that SQLite's binding cannot take either.
    this.database.run(INSERT, 'aside', host, key, clock, 0, JSON.stringify(String(value)), cause, 0);
    addToCounter(this.database, 'everSetAside', 1);
  }

  /** In order of arrival. Devices are registered in that order too, so a probe finds them in a few long runs. */
  heldItems(): Item[] {
    const select = `SELECT ${textOf('host', 'key')} FROM refused WHERE stage = 'held' GROUP BY host, key ORDER BY min(id)`;
    const rows = this.database.all<[string, string]>(select);
    return rows.map(([host, key]) => ({ host, key }));
  }

  /** Removes and returns the item's held values, oldest first. */
  takeHeld({ host, key }: Item): TrapperValue[] {
    const select = `SELECT ${textOf('value')}, clock, ns FROM refused WHERE ${HELD_OF_ITEM} ORDER BY clock, ns`;
    const rows = this.database.all<[string, number, number]>(select, host, key);
    this.database.run(`DELETE FROM refused WHERE ${HELD_OF_ITEM}`, host, key);
    return rows.map(([value, clock, ns]) => ({ host, key, value, clock, ns }));
  }

  setAside({ host, key }: Item, cause: string): number {
    const update = `UPDATE refused SET stage = 'aside', cause = ? WHERE ${HELD_OF_ITEM}`;
    const count = this.database.run(update, cause, host, key);
    addToCounter(this.database, 'everSetAside', count);
    return count;
  }

  retry(filter: ItemFilter): number {
    const update = `UPDATE refused SET stage = 'held' WHERE ${ASIDE_MATCHING} AND is_sendable`;
    return this.database.run(update, ...patterns(filter));
  }

  discard(filter: ItemFilter): number {
    return this.database.run(`DELETE FROM refused WHERE ${ASIDE_MATCHING}`, ...patterns(filter));
  }

  /** Returns how many it removed. */
  removeOldest(stage: Stage, count: number): number {
    // The plus keeps SQLite off the index, which would have to sort the whole stage.
    const oldest = 'SELECT id FROM refused WHERE +stage = ? ORDER BY id LIMIT ?';
    return this.database.run(`DELETE FROM refused WHERE id IN (${oldest})`, stage, count);
  }

  summary(filter: ItemFilter = {}): RefusedItem[] {
    const rows = this.database.all<[Stage, string, string, number, number | null, number | null, string]>(
      `SELECT ${textOf('stage', 'host', 'key')}, count(*), min(clock), max(clock), ${textOf('cause')} FROM refused
       WHERE host GLOB ? AND key GLOB ? GROUP BY stage, host, key, cause`,
      ...patterns(filter),
    );
    const timeOf = (clock: number | null): string | null => (clock === null ? null : new Date(clock * 1000).toJSON());
    return rows.map(([stage, host, key, count, first, last, cause]) => {
      return { stage, host, key, count, from: timeOf(first), to: timeOf(last), cause };
    });
  }
}
