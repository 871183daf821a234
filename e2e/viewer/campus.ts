import { HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { ItemValues } from '@remora/agent/provision/item-values';
import { localSource } from '@remora/viewer/server/local-source';
import type { Report } from '@remora/core/report/report';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import { reportsOf } from '@remora/plugin/link-panel/testing/reports';

/** Loss patterns that repeat every 20 packets. The other nodes lose nothing. */
const PATTERNS: Record<string, string> = { n2: '11111111110000011111', n3: '01'.repeat(10), n4: '0'.repeat(20) };

export const NODES = Array.from({ length: 12 }, (_, index) => `n${index + 1}`);
export const clientOf = (node: string) => (['n1', 'n2'].includes(node) ? 'acme' : undefined);

/** A place on a spiral around the base, and the power there. */
function spotAt(distanceM: number, index: number) {
  return {
    lat: -22.8222 + (distanceM * Math.cos(2.4 * index)) / 111_000,
    lon: -47.0677 + (distanceM * Math.sin(2.4 * index)) / 102_000,
    meanDbm: Math.round(-25 - 35 * Math.log10(distanceM) + 3 * Math.sin(index)),
  };
}

/** Made-up reports of twelve nodes around one base: `count` of them, `everyMs` apart, ending at `endMs`. */
export function campusReports(endMs: number, count: number, everyMs = MINUTE_MS, all: Partial<Report> = {}): Report[] {
  return NODES.flatMap((node, index) => {
    const { meanDbm, ...place } = spotAt(25 + 9 * index, index);
    return reportsOf(node, (PATTERNS[node] ?? '1'.repeat(20)).repeat(count), {
      startMs: endMs - count * everyMs,
      everyMs,
      dbm: (packet) => meanDbm + Math.round(4 * Math.sin(packet / 70) + 2 * Math.sin(packet)) / 2,
      all: { ...place, simulated: true, ...all },
    });
  });
}

/** What an agent would have sent for them: half an hour of reports and readings, and five hourly roll-ups. */
export function campusValues(nowMs: number): ItemValue[] {
  const items = new ItemValues('campus', clientOf);
  const reports = campusReports(nowMs, 30);
  const battery = ({ node, time }: Report) =>
    items.reading({ node, metric: 'battery', value: 3.3 + (nowMs - time) / 1e8, timeMs: time });
  const hourly = campusReports(nowMs - 30 * MINUTE_MS, 5, HOUR_MS, { rollup: 'hour' });
  return [...[...hourly, ...reports].flatMap((report) => items.report(report)), ...reports.flatMap(battery)];
}

/** The viewer's local source on a list, which may grow. */
export function sourceOf(values: ItemValue[]) {
  const history = {
    items: () => [...new Map(values.map(({ host, key }) => [host + key, { host, key }])).values()],
    read: (host: string, key: string, fromMs: number, toMs: number) =>
      values
        .filter((it) => it.host === host && it.key === key && it.timeMs >= fromMs && it.timeMs <= toMs)
        .map(({ timeMs, value }) => ({ timeMs, value: String(value) })),
  };
  return localSource(history, 'campus');
}

/** A made-up survey of 40 points around the same base. Each signal column is 10 dB below the one before. */
export function surveyCsv(signalColumns = ['rssi']): string {
  const rows = Array.from({ length: 40 }, (_, index) => {
    const { lat, lon, meanDbm } = spotAt(20 + 3 * index, index);
    return [lat.toFixed(6), lon.toFixed(6), ...signalColumns.map((_, column) => meanDbm - 10 * column)];
  });
  return [['lat', 'lon', ...signalColumns], ...rows].join('\n');
}
