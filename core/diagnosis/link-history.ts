import { decodeTrace } from '../link/trace';
import type { Report } from '../report/report';
import { learnLevel, observeLevel, type Level } from './level';

/** What the diagnosis remembers of one link. A plain value, saved as JSON. */
export interface LinkHistory {
  down: Level | null;
  up: Level | null;
  /** Its base. */
  station: string | null;
  lat: number | null;
  lon: number | null;
  recent: PacketCount;
  baseline: PacketCount;
  /** Losses since the last received packet. */
  lossRun: number;
  /** Recent losses beyond the first few of their burst, fading with `recent`. */
  burstTail: number;
  /** Recent losses whose direction is known, fading with `recent`. */
  lostDown: number;
  lostUp: number;
  /** The last report that held a packet, and the time between packets then. */
  activeMs: number;
  spacingMs: number;
  /** When the link began to differ from its baseline; null while it does not. */
  changedMs: number | null;
  symptom: Symptom;
}

/** `down` and `up`: that direction alone is weak. `loss`: packets go missing at unchanged power. */
export type Symptom = 'none' | 'silent' | 'both' | 'down' | 'up' | 'loss';

interface PacketCount {
  sent: number;
  received: number;
}

/** A run of losses this long is an outage, not a burst. */
export const OUTAGE_RUN = 30;
const BURST_HEAD = 4;
const RECENT_PSR_PACKETS = 100;
/** Long enough to see a slow decline, short enough to follow the day's drift. */
const BASELINE_MS = 6 * 3_600_000;
const MIN_MEMORY_PACKETS = 100;

export function newHistory({ station, lat, lon, interval }: Report): LinkHistory {
  return {
    down: null,
    up: null,
    station,
    lat,
    lon,
    recent: { sent: 0, received: 0 },
    baseline: { sent: 0, received: 0 },
    lossRun: 0,
    burstTail: 0,
    lostDown: 0,
    lostUp: 0,
    activeMs: interval.start,
    spacingMs: 1000,
    changedMs: null,
    symptom: 'none',
  };
}

/** Folds a report into the link's recent state. */
export function observe(link: LinkHistory, { interval, time }: Report): void {
  if (interval.sent === 0) return;
  link.spacingMs = Math.max(1, time - link.activeMs) / interval.sent;
  link.activeMs = time;
  if (interval.down) link.down = observeLevel(link.down, interval.down);
  if (interval.up) link.up = observeLevel(link.up, interval.up);

  let hadOutage = false;
  let burstTail = 0;
  for (const { kind, length } of decodeTrace(interval.trace)) {
    const before = link.lossRun;
    link.lossRun = kind === 'lost' ? before + length : 0;
    if (kind === 'lost') burstTail += Math.max(0, link.lossRun - Math.max(before, BURST_HEAD));
    hadOutage ||= link.lossRun >= OUTAGE_RUN;
  }

  // The losses of an outage would pass for interference once the link is back.
  if (hadOutage) return forgetRecentLoss(link);
  const kept = Math.min(1, Math.max(0, RECENT_PSR_PACKETS - interval.sent) / Math.max(1, link.recent.sent));
  link.recent.sent = link.recent.sent * kept + interval.sent;
  link.recent.received = link.recent.received * kept + interval.received;
  link.burstTail = link.burstTail * kept + burstTail;
  link.lostDown = link.lostDown * kept + (interval.lostDown ?? 0);
  link.lostUp = link.lostUp * kept + (interval.lostUp ?? 0);
}

export function forgetRecentLoss(link: LinkHistory): void {
  link.recent = { sent: 0, received: 0 };
  link.burstTail = 0;
  link.lostDown = 0;
  link.lostUp = 0;
}

/** Folds a healthy report into the baseline. */
export function learn(link: LinkHistory, { interval, station }: Report): void {
  if (interval.received === 0) return;
  const memory = Math.max(MIN_MEMORY_PACKETS, BASELINE_MS / link.spacingMs);
  if (link.down && interval.down) learnLevel(link.down, interval.down, memory);
  if (link.up && interval.up) learnLevel(link.up, interval.up, memory);
  const kept = Math.min(1, memory / Math.max(1, link.baseline.sent));
  link.baseline.sent = link.baseline.sent * kept + interval.sent;
  link.baseline.received = link.baseline.received * kept + interval.received;
  link.station = station;
}
