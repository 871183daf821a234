import type { Report } from '@remora/core/report/report';

export const SERVICE_ITEMS = {
  current: 'remora.service',
  hourly: 'remora.service.hourly',
} as const;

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
  /** At the end of the interval; null when none of it was measured. */
  available: 0 | 1 | null;
}

export function serviceLevelOf({ time, silent, interval }: Report): ServiceLevel {
  const { start, sent, received, unmeasuredMs = 0 } = interval;
  const isUnmeasured = sent === 0 && unmeasuredMs >= time - start;
  const available = isUnmeasured ? null : silent ? 0 : 1;
  return { v: SERVICE_LEVEL_VERSION, start, time, unmeasuredMs, sent, received, available };
}
