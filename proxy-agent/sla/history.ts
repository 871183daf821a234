import type { Zabbix } from '../provision/run';
import type { Span } from './month';

export interface Stored {
  timeMs: number;
  value: string;
}

export const toSeconds = (timeMs: number): number => Math.floor(timeMs / 1000);

/** The values of one host's text or character item within the span, oldest first. */
export async function readHistory(api: Zabbix, host: string, key: string, span: Span): Promise<Stored[]> {
  const query = { output: ['itemid', 'value_type'], host, filter: { key_: key } };
  const [item] = await api.call<{ itemid: string; value_type: string }[]>('item.get', query);
  if (!item) return [];
  const rows = await api.call<{ clock: string; value: string }[]>('history.get', {
    output: ['clock', 'value'],
    history: Number(item.value_type),
    itemids: [item.itemid],
    time_from: toSeconds(span.startMs),
    time_till: toSeconds(span.endMs),
    sortfield: 'clock',
  });
  return rows.map(({ clock, value }) => ({ timeMs: Number(clock) * 1000, value }));
}
