import type { PowerSums } from '../link/power';

/** One direction's power: where it is now, where it usually is, and how far it usually strays. */
export interface Level {
  recentDbm: number;
  recentPackets: number;
  baselineDbm: number;
  baselinePackets: number;
  /** Mean square of (recent - baseline) while the link was healthy. */
  varianceDb2: number;
}

/** A polled link passes this in one report; a LoRaWAN device needs several uplinks to average its fading out. */
const RECENT_PACKETS = 4;
const MIN_BASELINE_PACKETS = 12;

export function observeLevel(level: Level | null, sums: PowerSums): Level {
  const meanDbm = sums.sum / sums.n;
  if (!level) {
    return { recentDbm: meanDbm, recentPackets: sums.n, baselineDbm: meanDbm, baselinePackets: 0, varianceDb2: 0 };
  }
  const kept = Math.min(level.recentPackets, Math.max(0, RECENT_PACKETS - sums.n));
  level.recentDbm = (level.recentDbm * kept + sums.sum) / (kept + sums.n);
  level.recentPackets = kept + sums.n;
  return level;
}

/** Moves the baseline towards an interval, weighing the past as at most `memoryPackets` packets. */
export function learnLevel(level: Level, sums: PowerSums, memoryPackets: number): void {
  const past = Math.min(level.baselinePackets, memoryPackets);
  const share = sums.n / (past + sums.n);
  level.varianceDb2 += share * ((level.recentDbm - level.baselineDbm) ** 2 - level.varianceDb2);
  level.baselineDbm += share * (sums.sum / sums.n - level.baselineDbm);
  level.baselinePackets = past + sums.n;
}

export function levelDropDb(level: Level | null): number | null {
  return level && level.baselinePackets >= MIN_BASELINE_PACKETS ? level.baselineDbm - level.recentDbm : null;
}
