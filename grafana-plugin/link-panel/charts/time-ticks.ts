import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '@remora/core/durations';

const STEPS_MS = [
  ...[1, 2, 5, 10, 15, 30].flatMap((count) => [count * SECOND_MS, count * MINUTE_MS]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR_MS),
  ...[1, 2, 4, 7, 14, 30, 60].map((count) => count * DAY_MS),
].sort((a, b) => a - b);

/** At most `count` times that are round on a clock `offsetMs` ahead of UTC, each with its format. */
export function timeTicks(
  fromMs: number,
  toMs: number,
  count: number,
  offsetMs: number,
): { timeMs: number; format: string }[] {
  const neededMs = (toMs - fromMs) / Math.max(1, count);
  const stepMs = STEPS_MS.find((step) => step >= neededMs) ?? Math.ceil(neededMs / DAY_MS) * DAY_MS;
  const ticks = [];
  for (let local = Math.ceil((fromMs + offsetMs) / stepMs) * stepMs; local <= toMs + offsetMs; local += stepMs) {
    const dayFormat = stepMs > 60 * DAY_MS ? 'MMM YYYY' : 'D MMM';
    ticks.push({
      timeMs: local - offsetMs,
      format: local % DAY_MS === 0 ? dayFormat : stepMs < MINUTE_MS ? 'HH:mm:ss' : 'HH:mm',
    });
  }
  return ticks;
}
