import { DAY_MS, HOUR_MS, MINUTE_MS } from '@remora/core/durations';
import { UserError } from '@remora/core/user-error';
import type { DatedEntry, Entry } from './entry';

/** Outside these, a time is a clock that was never set. */
const EARLIEST_MS = Date.UTC(2010, 0);
const LATEST_MS = 2 ** 31 * 1000;
const STRAY = { fromNeighboursMs: 30 * DAY_MS, neighboursWithinMs: HOUR_MS };
/** Less disorder than this is the ordinary race between gateways, which the frame counters sort out. */
const TOLERATED_MS = MINUTE_MS;

export class OutOfOrder extends Error {}

function isStray(timeMs: number, beforeMs: number | undefined, afterMs: number): boolean {
  if (beforeMs === undefined || Math.abs(afterMs - beforeMs) > STRAY.neighboursWithinMs) return false;
  return Math.abs(timeMs - beforeMs) > STRAY.fromNeighboursMs;
}

/** An entry with no time, or with one that cannot be right, gets that of the entry before it. */
export function* dated(entries: Iterable<Entry>, onUndated: () => void): Generator<DatedEntry> {
  let waiting: Entry[] = [];
  let beforeMs: number | undefined;
  let latestMs: number | undefined;
  function* release(timeMs: number): Generator<DatedEntry> {
    for (const entry of waiting) {
      if (entry.timeMs !== timeMs) onUndated();
      entry.timeMs = timeMs;
      yield entry as DatedEntry;
    }
    waiting = [];
    beforeMs = timeMs;
  }
  for (const entry of entries) {
    const { timeMs = NaN } = entry;
    if (timeMs >= EARLIEST_MS && timeMs < LATEST_MS) {
      if (latestMs !== undefined)
        yield* release(isStray(latestMs, beforeMs, timeMs) ? (beforeMs ?? latestMs) : latestMs);
      latestMs = timeMs;
    }
    waiting.push(entry);
  }
  if (latestMs !== undefined) return yield* release(latestMs);
  if (waiting.length === 0) return;
  throw new UserError(
    `No message in the log has a time. Record one with times, as with: mosquitto_sub -t '#' -F '%I %t %p'`,
  );
}

/** Streams a log that is in order, and throws `OutOfOrder` at one that is not. */
export function* inOrder(entries: Iterable<DatedEntry>): Generator<DatedEntry> {
  let clockMs = 0;
  for (const entry of entries) {
    if (entry.timeMs < clockMs - TOLERATED_MS) throw new OutOfOrder();
    clockMs = entry.timeMs = Math.max(clockMs, entry.timeMs);
    yield entry;
  }
}

/** Holds the whole log in memory. */
export function sorted(entries: Iterable<DatedEntry>): DatedEntry[] {
  return [...entries].sort((a, b) => a.timeMs - b.timeMs);
}
