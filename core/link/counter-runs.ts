import { FrameCounter, newCounterState } from './frame-counter';
import { appendRun, type Run } from './trace';

/** One frame in a log. What could not be read is NaN. */
export interface CounterRow {
  counter: number;
  time: number;
  session?: string;
  /** The log says that it was sent and did not arrive. */
  isLost?: boolean;
}

const MAX_GATEWAYS = 100;

/** By time where every row has one. Otherwise as written, or reversed if the counter mostly falls. */
function oldestFirst(rows: CounterRow[]): CounterRow[] {
  const rise = rows.reduce(
    (sum, row, at) => sum + (at > 0 ? Math.sign(row.counter - rows[at - 1].counter) || 0 : 0),
    0,
  );
  const ordered = rise < 0 ? rows.toReversed() : rows;
  return ordered.some(({ time }) => Number.isNaN(time)) ? ordered : ordered.toSorted((a, b) => a.time - b.time);
}

/** What a log of frame counters says about every frame from its first to its last. */
export function runsOfCounters(rows: CounterRow[]): Run[] {
  const runs: Run[] = [];
  const frames = new FrameCounter<boolean>(newCounterState(), {
    gap: () => appendRun(runs, 'gap', 0),
    received(isLost, lostBefore) {
      if (lostBefore > 0) appendRun(runs, 'lost', lostBefore);
      appendRun(runs, isLost ? 'lost' : 'received', 1);
    },
  });
  const ordered = oldestFirst(rows);
  for (const [at, { counter, session }] of ordered.entries()) {
    // A frame whose counter cannot be read was still received, so the hole that it leaves is no loss.
    if (Number.isNaN(counter)) frames.interrupt();
    else frames.accept({ counter, timeMs: 0, session, payload: isMissedByAll(ordered, at) });
  }
  frames.finish();
  return runs;
}

/** A frame has a row for each gateway, and only its first is passed on. */
function isMissedByAll(rows: CounterRow[], first: number): boolean {
  const last = Math.min(rows.length, first + MAX_GATEWAYS);
  for (let at = first; at < last && rows[at].counter === rows[first].counter; at++) if (!rows[at].isLost) return false;
  return true;
}
