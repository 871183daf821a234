import { byItem, type HistorySource, type StoredValue } from '../source';

/** What history.get would send for a value. */
export const bytesOf = ({ value }: Pick<StoredValue, 'value'>) =>
  JSON.stringify({ itemid: '1234567', clock: '1800000000', value: String(value), ns: '123456789' }).length + 1;

/** Answers as Zabbix does: in whole seconds, and in no useful order within one. It adds up what it sent. */
export function historyOf(valuesIn: (itemId: string, fromMs: number, toMs: number, limit: number) => StoredValue[]) {
  const sent = { bytes: 0, requests: 0 };
  const second = (ms: number) => Math.floor(ms / 1000);
  const history: HistorySource['history'] = async ({ itemIds, fromMs, toMs, limit = Infinity }) => {
    const values = itemIds
      .flatMap((id) => valuesIn(id, Math.ceil(fromMs / 1000) * 1000, second(toMs) * 1000 + 999, limit))
      .sort((a, b) => second(b.timeMs) - second(a.timeMs) || a.timeMs - b.timeMs)
      .slice(0, limit);
    sent.requests++;
    for (const value of values) sent.bytes += bytesOf(value);
    return byItem(values);
  };
  return { history, sent };
}

/** The newest values of an item that has one every `everyMs`, for ever. */
export function periodic(everyMs: number, offsetMs: number, fromMs: number, toMs: number, limit: number): number[] {
  const lastMs = Math.floor((toMs - offsetMs) / everyMs) * everyMs + offsetMs;
  const count = Math.max(0, Math.min(limit, Math.floor((lastMs - fromMs) / everyMs) + 1));
  return Array.from({ length: count }, (_, back) => lastMs - back * everyMs);
}
