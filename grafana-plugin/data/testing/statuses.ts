import type { StationStatus } from '@remora/core/report/station-status';

/** A working gateway's status, unless changed. */
export function statusOf(station: string, time: number, change: object = {}): StationStatus {
  const spool = { depth: 0, usedPercent: 0, dropped: 0, setAside: 0 };
  return {
    v: 1,
    time,
    station,
    lat: null,
    lon: null,
    up: 1,
    kind: 'gateway',
    malformed: 0,
    incidents: [],
    spool,
    ...change,
  };
}
