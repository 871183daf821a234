import { HOUR_MS } from '@remora/core/durations';

/** How long a node that speaks unasked has been known to pause. Plain data, so that it can be saved. */
export interface Rhythm {
  longestMs: number;
  count: number;
}

const HALF_LIFE_MS = 48 * HOUR_MS;
const PAUSES_TO_LEARN = 8;
const PAUSES_TO_TRUST = 24;
const MAX_GROWTH = 4;
/** A healthy link with bursty loss misses four or five uplinks in a row now and then. */
const MARGIN = 8;
/** Most devices speak at least daily. */
const UNLEARNED_MS = 25 * HOUR_MS;

export function learnRhythm(rhythm: Rhythm, pauseMs: number): void {
  // One outage must not pass for the node's habit.
  const believedMs = rhythm.count < PAUSES_TO_TRUST ? pauseMs : Math.min(pauseMs, MAX_GROWTH * rhythm.longestMs + 1000);
  rhythm.longestMs = Math.max(believedMs, rhythm.longestMs * 0.5 ** (Math.max(0, believedMs) / HALF_LIFE_MS));
  rhythm.count++;
}

/** How long a pause has to be to mean that something is wrong. */
export function tooLongMs({ longestMs, count }: Rhythm): number {
  return Math.max(MARGIN * longestMs, count < PAUSES_TO_LEARN ? UNLEARNED_MS : 0);
}
