import { DAY_MS, HOUR_MS, MINUTE_MS } from '../durations';

/** How often a device speaks. Plain data, so that it can be saved. */
export interface Rhythm {
  /** The last pauses between frames that were sent, heard or not; newest last. */
  pausesMs: number[];
  /** The longest of them lately, longest first. */
  longestMs: number[];
  /** The same for the pauses between frames that were heard. */
  dropoutsMs: number[];
  count: number;
  /** The median of the last pauses, or what the config states. */
  periodMs: number;
}

const RECENT_PAUSES = 5;
/** A long pause is a habit once it has come this often, so that an outage or two teach nothing. */
const HABIT_PAUSES = 3;
const HABIT_HALF_LIFE_MS = 7 * DAY_MS;
const HABIT_MARGIN = 4;
/** A link that keeps dropping out and coming back gets twice that time, up to a limit. */
const DROPOUT = { margin: 2, longestMs: 2.5 * HOUR_MS };
/** A device that speaks on events may have shown only one burst of them. */
const PAUSES_TO_LEARN = 32;
const REGULAR_PAUSES = 8;
/** Most devices speak at least daily. */
const UNLEARNED_MS = 25 * HOUR_MS;
/** However poor or irregular it has been, a device that stops is reported within a day, if it misses three frames in one. */
export const LONGEST_MS = 23 * HOUR_MS;
const LEAST_PERIODS = 3.25;

export function newRhythm(): Rhythm {
  return { pausesMs: [], longestMs: [0, 0, 0], dropoutsMs: [0, 0, 0], count: 0, periodMs: 0 };
}

/** In place, since this runs for every frame. */
function rank(longestMs: number[], newMs: number, kept: number): void {
  for (let at = 0, risingMs = newMs; at < HABIT_PAUSES; at++) {
    const ownMs = Math.round(longestMs[at] * kept);
    longestMs[at] = Math.max(ownMs, risingMs);
    risingMs = Math.min(ownMs, risingMs);
  }
}

function middleOf(values: number[]): number {
  let middle = Infinity;
  for (const value of values) {
    let notAbove = 0;
    for (const other of values) if (other <= value) notAbove++;
    if (2 * notAbove >= values.length) middle = Math.min(middle, value);
  }
  return middle;
}

export function learnPause(rhythm: Rhythm, spanMs: number, frames: number): void {
  const pauseMs = Math.max(1, Math.round(spanMs / frames));
  const kept = 0.5 ** (spanMs / HABIT_HALF_LIFE_MS);
  const { pausesMs } = rhythm;
  rank(rhythm.longestMs, pauseMs, kept);
  rank(rhythm.dropoutsMs, Math.round(spanMs), kept);
  if (pausesMs.length < RECENT_PAUSES) rhythm.pausesMs = pausesMs.concat(pauseMs);
  else for (let at = 0; at < RECENT_PAUSES; at++) pausesMs[at] = at + 1 < RECENT_PAUSES ? pausesMs[at + 1] : pauseMs;
  rhythm.periodMs = middleOf(rhythm.pausesMs);
  if (rhythm.count === PAUSES_TO_LEARN) return;
  const isRegular = Math.max(...rhythm.pausesMs) <= 1.5 * Math.min(...rhythm.pausesMs);
  rhythm.count =
    isRegular && rhythm.count + 1 >= REGULAR_PAUSES ? PAUSES_TO_LEARN : Math.min(rhythm.count + 1, PAUSES_TO_LEARN);
}

export function statePeriod(rhythm: Rhythm, periodMs: number): void {
  Object.assign(rhythm, { periodMs, count: PAUSES_TO_LEARN });
}

const habitMs = ({ longestMs }: Rhythm): number => longestMs[HABIT_PAUSES - 1];

/** The time within which it can be counted on to send a frame; Infinity until that is known. */
export function spacingMs(rhythm: Rhythm): number {
  return rhythm.count < PAUSES_TO_LEARN ? Infinity : Math.max(rhythm.periodMs, habitMs(rhythm));
}

/** How long a pause has to be to mean that something is wrong, for a link that does not lose `run` frames by chance. */
export function tooLongMs(rhythm: Rhythm, run: number): number {
  const leastMs = LEAST_PERIODS * rhythm.periodMs;
  if (rhythm.count < PAUSES_TO_LEARN) return Math.max(UNLEARNED_MS, leastMs);
  const dropoutMs = Math.min(DROPOUT.margin * rhythm.dropoutsMs[HABIT_PAUSES - 1], DROPOUT.longestMs);
  const wantedMs = Math.max((run + 0.25) * rhythm.periodMs, HABIT_MARGIN * habitMs(rhythm), dropoutMs);
  return Math.max(leastMs, Math.min(wantedMs, LONGEST_MS));
}

/** The frames of a faster device count for less in what all devices share, or it alone would decide. */
const CHATTY_MS = 5 * MINUTE_MS;

export const weightOf = ({ periodMs }: Rhythm): number => Math.min(1, periodMs / CHATTY_MS);
