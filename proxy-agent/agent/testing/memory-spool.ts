import type { Report } from '@remora/core/report/report';
import type { StateChanges } from '../../spool/spool';
import type { ItemValue } from '../../zabbix/item-value';

/** Keeps what was committed, so that a second recorder on it is a restart. */
export function memorySpool() {
  const values: ItemValue[] = [];
  const state = new Map<string, string | Uint8Array>();
  const valuesOf = (key: string) => values.filter((value) => value.key === key);
  return {
    state,
    valuesOf,
    reports: (key = 'remora.report') => valuesOf(key).map(({ value }): Report => JSON.parse(String(value))),
    commit(more: ItemValue[], changes: StateChanges = []) {
      values.push(...more);
      for (const [key, value] of changes) {
        if (value === null) state.delete(key);
        else state.set(key, value);
      }
    },
    readState: (prefix: string) =>
      [...state].filter(([key]) => key.startsWith(prefix)).sort(([a], [b]) => (a < b ? -1 : 1)),
    status: () => ({ depth: 0, usedPercent: 0, dropped: 0, setAside: 0 }),
  };
}
