import { linkStats } from '../link/gem';
import { asymmetryDb, mergePowers, powerStats } from '../link/power';
import { cutTrace, decodeTrace, encodeTrace } from '../link/trace';
import type { Interval, WindowStats } from './report';

const COUNTS = ['sent', 'received', 'n00', 'n01', 'n10', 'n11'] as const;
const OPTIONAL_COUNTS = ['lostDown', 'lostUp', 'unmeasuredMs'] as const;

export function emptyInterval(start: number): Interval {
  // A spread would make it twice the size, and every node holds two.
  return {
    start,
    sent: 0,
    received: 0,
    n00: 0,
    n01: 0,
    n10: 0,
    n11: 0,
    down: null,
    up: null,
    asymmetryDb: null,
    trace: '',
  };
}

/** One link's intervals, oldest first, as one. Counts and sums are exact; only the trace is ever cut. */
export function mergeIntervals(intervals: readonly Interval[], maxTraceLength = Infinity): Interval {
  const total = emptyInterval(intervals[0]?.start ?? 0);
  for (const interval of intervals) {
    for (const key of COUNTS) total[key] += interval[key];
    for (const key of OPTIONAL_COUNTS) {
      const count = interval[key];
      if (count !== undefined) total[key] = (total[key] ?? 0) + count;
    }
    total.down = mergePowers(total.down, interval.down);
    total.up = mergePowers(total.up, interval.up);
    if (interval.traceCut) total.traceCut = true;
  }
  total.asymmetryDb = asymmetryDb(total.down, total.up);
  const trace = encodeTrace(decodeTrace(intervals.map((interval) => interval.trace).join('')));
  total.trace = cutTrace(trace, maxTraceLength);
  if (trace.length > maxTraceLength) total.traceCut = true;
  return total;
}

/** The statistics of a window, over an interval or a sum of intervals. */
export function intervalStats(interval: Interval): WindowStats {
  const { down, up } = interval;
  return { ...linkStats(interval), down: powerStats(down), up: powerStats(up), asymmetryDb: asymmetryDb(down, up) };
}
