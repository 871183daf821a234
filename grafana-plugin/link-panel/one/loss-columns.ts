import { decodeTrace } from '@remora/core/link/trace';
import type { Report } from '@remora/core/report/report';

/** A stretch of time, and the share of its packets that were lost. */
interface Stretch {
  fromMs: number;
  toMs: number;
  lostShare: number;
}

/** A report has its packets' order but not their times, so they are spread evenly over the time that it measured. */
function stretchesOf({ time, interval }: Report): Stretch[] {
  const { start, sent, received, unmeasuredMs = 0 } = interval;
  if (sent === 0) return [];
  const runs = decodeTrace(interval.trace);
  const breaks = runs.filter(({ kind }) => kind === 'gap').length;
  const breakMs = breaks > 0 && !interval.traceCut ? Math.min(unmeasuredMs, 0.9 * (time - start)) / breaks : 0;
  const packetMs = (time - start - breaks * breakMs) / sent;

  // Of a trace that was cut, the oldest packets are known only by their counts.
  const traced = runs.reduce((sum, { length }) => sum + length, 0);
  const tracedLost = runs.reduce((sum, { kind, length }) => sum + (kind === 'lost' ? length : 0), 0);
  let atMs = start + Math.max(0, sent - traced) * packetMs;
  const stretches =
    traced < sent ? [{ fromMs: start, toMs: atMs, lostShare: (sent - received - tracedLost) / (sent - traced) }] : [];
  for (const { kind, length } of runs) {
    const fromMs = atMs;
    atMs += kind === 'gap' ? breakMs : length * packetMs;
    if (kind !== 'gap') stretches.push({ fromMs, toMs: atMs, lostShare: kind === 'lost' ? 1 : 0 });
  }
  return stretches;
}

/** The share lost in each of `count` equal parts of the range; null where nothing was sent. */
export function lossColumns(reports: Report[], fromMs: number, toMs: number, count: number): (number | null)[] {
  const [covered, lost] = [new Float64Array(count), new Float64Array(count)];
  const columnAt = (timeMs: number): number => (count * (timeMs - fromMs)) / (toMs - fromMs);
  for (const stretch of reports.flatMap(stretchesOf)) {
    const [left, right] = [Math.max(0, columnAt(stretch.fromMs)), Math.min(count, columnAt(stretch.toMs))];
    for (let column = Math.floor(left); column < right && left < right; column++) {
      const overlap = Math.min(right, column + 1) - Math.max(left, column);
      covered[column] += overlap;
      lost[column] += overlap * stretch.lostShare;
    }
  }
  return Array.from(covered, (weight, column) => (weight > 0 ? lost[column] / weight : null));
}
