import type { Report } from '@remora/core/report/report';

export const SERVICE_ITEMS = {
  current: 'remora.service',
  hourly: 'remora.service.hourly',
} as const;

/** Zabbix copies the values that hold unmeasured time into this item, and keeps them as long as the hourly ones. */
export const SERVICE_GAP_ITEM = 'remora.service.gap';

export const SERVICE_LEVEL_VERSION = 1;

/** The part of a report that a client may see: whether its sensor was served, and nothing of the radio network. */
export interface ServiceLevel {
  v: number;
  /** The interval, ms since 1970. */
  start: number;
  time: number;
  /** Time within the interval when nobody was listening. */
  unmeasuredMs: number;
  sent: number;
  received: number;
  /** At the end of the interval; null when nobody was listening then. */
  available: 0 | 1 | null;
  /** In an hourly value, how long the sensor was unavailable. */
  downMs?: number;
  simulated?: true;
}

export function serviceLevelOf({ time, silent, stationDown, interval, simulated }: Report): ServiceLevel {
  const { start, sent, received, unmeasuredMs = 0 } = interval;
  const isUnmeasured = unmeasuredMs > 0 && (stationDown === true || unmeasuredMs >= time - start);
  const available = isUnmeasured ? null : silent || stationDown ? 0 : 1;
  return { v: SERVICE_LEVEL_VERSION, start, time, unmeasuredMs, sent, received, available, simulated };
}
