import { MINUTE_MS } from '@remora/core/durations';
import { addPower } from '@remora/core/link/power';
import { countRun } from '@remora/core/link/gem';
import { encodeTrace, runsOfBits } from '@remora/core/link/trace';
import { emptyInterval, intervalStats } from '@remora/core/report/merge';
import type { Report } from '@remora/core/report/report';

export const START_MS = Date.UTC(2026, 5, 1, 12);

interface Settings {
  perReport?: number;
  startMs?: number;
  everyMs?: number;
  /** The downlink power of a received packet; the uplink is 3 dB weaker. */
  dbm?: (packet: number) => number;
  /** Goes into every report. */
  all?: Partial<Report>;
  /** Goes into the last report. */
  last?: Partial<Report>;
}

/** The reports of a link whose packets met these fates, 1 for received. Each one's window is its own interval. */
export function reportsOf(node: string, bits: string, settings: Settings = {}): Report[] {
  const { perReport = 20, startMs = START_MS, everyMs = MINUTE_MS, dbm = () => -80 } = settings;
  return Array.from({ length: Math.ceil(bits.length / perReport) }, (_, index) => {
    const interval = emptyInterval(startMs + index * everyMs);
    const [first, end] = [index * perReport, Math.min(bits.length, (index + 1) * perReport)];
    for (let packet = first; packet < end; packet++) {
      countRun(interval, packet === 0 ? null : bits[packet - 1] === '1', bits[packet] === '1', 1);
      if (bits[packet] !== '1') continue;
      interval.down = addPower(interval.down, dbm(packet));
      interval.up = addPower(interval.up, dbm(packet) - 3);
    }
    interval.trace = encodeTrace(runsOfBits(bits.slice(first, end)));
    const time = interval.start + everyMs;
    const place = { station: 'base', lat: -22.8216, lon: -47.0671, stationLat: -22.8222, stationLon: -47.0677 };
    const report = {
      v: 1,
      time,
      node,
      ...place,
      lastHeard: time,
      silent: false,
      window: intervalStats(interval),
      interval,
    };
    return { ...report, ...settings.all, ...(end === bits.length && settings.last) } as Report;
  });
}
