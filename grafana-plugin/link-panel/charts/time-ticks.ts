const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const STEPS_MS = [
  ...[1, 2, 5, 10, 15, 30].flatMap((count) => [count * SECOND, count * MINUTE]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 4, 7, 14, 30, 60].map((count) => count * DAY),
].sort((a, b) => a - b);

/** At most `count` times that are round on a clock `offsetMs` ahead of UTC, each with its format. */
export function timeTicks(
  fromMs: number,
  toMs: number,
  count: number,
  offsetMs: number,
): { timeMs: number; format: string }[] {
  const neededMs = (toMs - fromMs) / Math.max(1, count);
  const stepMs = STEPS_MS.find((step) => step >= neededMs) ?? Math.ceil(neededMs / DAY) * DAY;
  const ticks = [];
  for (let local = Math.ceil((fromMs + offsetMs) / stepMs) * stepMs; local <= toMs + offsetMs; local += stepMs) {
    const dayFormat = stepMs > 60 * DAY ? 'MMM YYYY' : 'D MMM';
    ticks.push({
      timeMs: local - offsetMs,
      format: local % DAY === 0 ? dayFormat : stepMs < MINUTE ? 'HH:mm:ss' : 'HH:mm',
    });
  }
  return ticks;
}
