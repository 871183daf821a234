import { MINUTE_MS } from '@remora/core/durations';
import { emptyInterval, intervalStats } from '@remora/core/report/merge';
import type { Report } from '@remora/core/report/report';
import type { StationStatus } from '@remora/core/report/station-status';
import type { Config } from '@remora/agent/config/schema';
import { ItemValues } from '@remora/agent/provision/item-values';

export const EMPTY_SPOOL = { depth: 0, usedPercent: 0, dropped: 0, setAside: 0 };

/** For sites whose data is in the past, which is not the agent's fault. */
export const PATIENT = { agentSilent: '7d' };

export const SERVER = { id: 'server', lorawan: { url: 'mqtt://127.0.0.1:1' } };

const NOWHERE = { lat: null, lon: null };

/** A minute of a healthy polled link, with no judgement in it: as Remora 0.1 reports it. */
export function craftedReport(node: string, time: number, changes: Partial<Report> = {}): Report {
  const power = { n: 59, sum: -70 * 59, sumSq: 4900 * 59, min: -70, max: -70 };
  const counts = { sent: 60, received: 59, n00: 57, n01: 1, n10: 1 };
  const interval = { ...emptyInterval(time - MINUTE_MS), ...counts, down: power, up: power, asymmetryDb: 0 };
  const heard = { lastHeard: time, silent: false, window: intervalStats(interval), interval };
  return { v: 1, time, node, station: 'base', ...NOWHERE, stationLat: null, stationLon: null, ...heard, ...changes };
}

export function craftedStatus(station: string, time: number, changes: Partial<StationStatus> = {}): StationStatus {
  return { v: 1, time, station, ...NOWHERE, up: 1, malformed: 0, spool: EMPTY_SPOOL, ...changes };
}

export function reportValues(config: Config, reports: Report[]) {
  const items = new ItemValues(config.site, (node) => config.nodes.find(({ id }) => id === node)?.client);
  return reports.flatMap((report) => items.report(report));
}

export function statusValues({ site }: Config, statuses: StationStatus[]) {
  return statuses.map((status) => ({
    host: `${site}.${status.station}`,
    key: 'remora.status',
    value: JSON.stringify(status),
    timeMs: status.time,
  }));
}
