import { HOUR_MS } from '../durations';
import { limitPercentOf } from '../radio/duty-cycle';

/** A device's time on the air, oldest first: a slot's number, a band's, and milliseconds. Plain data. */
export type Airtime = number[];

const SLOTS = 30;
const slotOf = (timeMs: number): number => Math.floor((timeMs * SLOTS) / HOUR_MS);

/** Only slots that lie wholly within the last hour are kept, so the sum is never more than was sent. */
export function lastHour(airtime: Airtime, nowMs: number): Airtime {
  let first = 0;
  while (first < airtime.length && airtime[first] <= slotOf(nowMs) - SLOTS) first += 3;
  return first === 0 ? airtime : airtime.slice(first);
}

export function withFrame(airtime: Airtime, timeMs: number, band: number, airtimeMs: number): Airtime {
  const slot = slotOf(timeMs);
  const wholeMs = Math.round(airtimeMs);
  for (let at = airtime.length - 3; at >= 0 && airtime[at] === slot; at -= 3) {
    if (airtime[at + 1] !== band) continue;
    airtime[at + 2] += wholeMs;
    return airtime;
  }
  // The oldest slot makes room if it has left the hour. Pushing would reserve room for sixteen more.
  if (!(airtime[0] <= slot - SLOTS)) return airtime.concat(slot, band, wholeMs);
  const last = airtime.length - 3;
  for (let at = 0; at < last; at++) airtime[at] = airtime[at + 3];
  airtime[last] = slot;
  airtime[last + 1] = band;
  airtime[last + 2] = wholeMs;
  return lastHour(airtime, timeMs);
}

export interface BandUse {
  percent: number;
  limitPercent?: number;
}

/** The band that is nearest its limit. */
export function busiestBand(airtime: Airtime): BandUse {
  const sumsMs: number[] = [];
  // A band with no known limit has the number -1.
  for (let at = 0; at < airtime.length; at += 3) {
    sumsMs[airtime[at + 1] + 1] = (sumsMs[airtime[at + 1] + 1] ?? 0) + airtime[at + 2];
  }
  const load = ({ percent, limitPercent = 100 }: BandUse): number => percent / limitPercent;
  return sumsMs.reduce<BandUse>(
    (busiest, sumMs, at) => {
      const use = { percent: (100 * sumMs) / HOUR_MS, limitPercent: limitPercentOf(at - 1) };
      return load(use) > load(busiest) ? use : busiest;
    },
    { percent: 0 },
  );
}
