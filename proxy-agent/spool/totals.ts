import { CorruptSpool, textOf, type Database } from './database';

const NAMES = ['waiting', 'sent', 'held', 'aside', 'dropped', 'everSetAside'] as const;

type Counter = 'dropped' | 'everSetAside';

/** `waiting` for Zabbix; `sent` but kept for resending; `held` while their item is refused; set `aside`. */
export type Totals = Record<(typeof NAMES)[number], { count: number; bytes: number }>;

export function readTotals(database: Database): Totals {
  const rows = database.all<[string, number, number]>(`SELECT ${textOf('name')}, count, bytes FROM totals`);
  const totals = Object.fromEntries(rows.map(([name, count, bytes]) => [name, { count, bytes }]));
  if (!NAMES.every((name) => name in totals)) throw new CorruptSpool('its totals are incomplete');
  return totals as Totals;
}

export function addToCounter(database: Database, counter: Counter, count: number): void {
  if (count > 0) database.run('UPDATE totals SET count = count + ? WHERE name = ?', count, counter);
}

/** Values that were sent do not count: they give way to new ones at no loss. */
export function usedBytes({ waiting, held, aside }: Totals): number {
  return waiting.bytes + held.bytes + aside.bytes;
}
