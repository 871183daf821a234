import { clamp } from '../statistics';

/** The fates of a link's last frames, and what they prove. Plain data, so that it can be saved. */
export interface LossHistory {
  /** One bit a frame, newest first, set for a loss. Words that hold no loss are left off the end. */
  words: number[];
  frames: number;
  /** Losses since the last received frame. */
  run: number;
  psrPercent: number;
  mu: number;
  /** How many frames may speak against each figure: those before its last recovery have had their say. */
  psrFrames: number;
  muFrames: number;
}

interface Tally {
  frames: number;
  lost: number;
  runs: number;
}

/** Thirty bits keep a word a small integer. */
const WORD_BITS = 30;
const WORD_MASK = 2 ** WORD_BITS - 1;
const MAX_WORDS = 34;
const MAX_FRAMES = WORD_BITS * MAX_WORDS;
/** A longer run is an outage, which says little about the link at other times. */
const MAX_RUN = 8;
const LEAST_FRAMES = 16;
/** The figures are tried after every frame and over several spans, so they fall only on strong evidence. */
const FALL_SDS = 3;
const RISE_SDS = 2;
const LEAST_RUNS = { psr: 3, mu: 12 };

export function newLossHistory(): LossHistory {
  return { words: [], frames: 0, run: 0, psrPercent: 100, mu: 0, psrFrames: 0, muFrames: 0 };
}

function push(history: LossHistory, bit: 0 | 1): void {
  const { words } = history;
  let carry: number = bit;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    words[at] = ((word << 1) & WORD_MASK) | carry;
    carry = word >> (WORD_BITS - 1);
  }
  if (carry && words.length < MAX_WORDS) words.push(carry);
  while (words[words.length - 1] === 0) words.pop();
  history.frames = Math.min(MAX_FRAMES, history.frames + 1);
  history.psrFrames = Math.min(MAX_FRAMES, history.psrFrames + 1);
  history.muFrames = Math.min(MAX_FRAMES, history.muFrames + 1);
}

export function noteLost(history: LossHistory, count: number): void {
  for (let left = count; left > 0 && history.run < MAX_RUN; left--, history.run++) push(history, 1);
}

export function noteReceived(history: LossHistory, count = 1): void {
  history.run = 0;
  for (let left = Math.min(count, MAX_FRAMES); left > 0; left--) push(history, 0);
}

function bitCount(word: number): number {
  let bits = word - ((word >> 1) & 0x55555555);
  bits = (bits & 0x33333333) + ((bits >> 2) & 0x33333333);
  return Math.imul((bits + (bits >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

function tally({ words, frames: held }: LossHistory, wanted: number): Tally {
  const frames = Math.min(wanted, held);
  let lost = 0;
  let runs = 0;
  let carry = 0;
  for (let at = 0; at < words.length && at * WORD_BITS < frames; at++) {
    const word = words[at] & ((1 << Math.min(WORD_BITS, frames - at * WORD_BITS)) - 1);
    lost += bitCount(word);
    runs += bitCount(word & ~((word << 1) | carry));
    carry = word >> (WORD_BITS - 1);
  }
  return { frames, lost, runs };
}

/** The success rate of the newest frames; null without any. */
export function recentPsr(history: LossHistory, wanted = 32): number | null {
  const { frames, lost } = tally(history, wanted);
  return frames > 0 ? 1 - lost / frames : null;
}

const muOf = ({ frames, lost, runs }: Tally): number =>
  lost === 0 || lost === frames ? 0 : Math.max(-1, 1 - runs / lost - runs / (frames - lost));

/** Wilson's bound, in percent. Losses that come in bursts count as fewer independent trials. */
function psrBound(counts: Tally, sds: number): number {
  const memory = clamp(muOf(counts), 0, 0.9);
  const trials = (counts.frames * (1 - memory)) / (1 + memory);
  const psr = 1 - counts.lost / counts.frames;
  const spread = sds * Math.sqrt((psr * (1 - psr)) / trials + (sds / trials / 2) ** 2);
  return (100 * (psr + sds ** 2 / trials / 2 + spread)) / (1 + sds ** 2 / trials);
}

/**
 * Moves the figures as far as the frames force them. To recover, a link must be good for as many frames as it has lost
 * lately, so that one that is chronically poor does not recover in every good hour.
 */
export function weighLosses(history: LossHistory, leastFrames = LEAST_FRAMES): void {
  if (history.words.length === 0 && history.psrPercent >= 99 && history.mu === 0) return;
  const shortest = clamp(Math.round(leastFrames), LEAST_FRAMES, MAX_FRAMES / 2);
  const goodFrames = Math.max(2 * LEAST_FRAMES, shortest, tally(history, MAX_FRAMES).lost);
  let [psrCeiling, muCeiling] = [100, 0];
  for (let span = shortest; history.frames >= shortest && span < 2 * history.frames; span *= 2) {
    const forPsr = tally(history, Math.min(span, history.psrFrames));
    // Loss by turns takes a few more frames to prove, and is then the better name.
    const mayOscillate = span <= 2 * LEAST_FRAMES && muOf(forPsr) < -0.5;
    if (!mayOscillate && forPsr.frames >= shortest && forPsr.runs >= LEAST_RUNS.psr) {
      psrCeiling = Math.min(psrCeiling, psrBound(forPsr, FALL_SDS));
    }
    const forMu = tally(history, Math.min(span, history.muFrames));
    if (forMu.runs >= LEAST_RUNS.mu) muCeiling = Math.min(muCeiling, muOf(forMu) + 3.5 / Math.sqrt(forMu.frames));
  }
  history.psrPercent = Math.min(history.psrPercent, Math.ceil(10 * psrCeiling) / 10);
  history.mu = Math.min(history.mu, Math.ceil(100 * muCeiling) / 100 + 0);
  for (let span = goodFrames; history.frames >= goodFrames && span < 2 * history.frames; span *= 2) {
    rise(history, tally(history, span), tally(history, shortest));
  }
}

function rise(history: LossHistory, counts: Tally, newest: Tally): void {
  const psrFloor = Math.floor(Math.min(psrBound(counts, -RISE_SDS), 100 * (1 - newest.lost / newest.frames)));
  if (psrFloor > history.psrPercent) {
    history.psrPercent = psrFloor;
    history.psrFrames = Math.min(history.psrFrames, counts.frames);
  }
  // With hardly a loss there is nothing to oscillate.
  const muFloor = counts.runs < LEAST_RUNS.psr ? 0 : muOf(counts) - RISE_SDS / Math.sqrt(counts.frames);
  if (muFloor > history.mu && newest.runs < newest.frames / 3) {
    history.mu = Math.min(0, Math.floor(100 * muFloor) / 100);
    history.muFrames = Math.min(history.muFrames, counts.frames);
  }
}

/** Until a link has shown its own bursts, a loss is taken to be followed by another this often. */
const BURST_PRIOR = { chance: 0.35, weight: 3 };

/** A link that has just turned poor is judged by these last frames. */
const LATE_FRAMES = 24;

/** The run of losses that this link starts at fewer than `chance` of its frames. */
export function unlikelyRun(history: LossHistory, chance: number): number {
  const { frames, lost, runs } = tally(history, MAX_FRAMES);
  const starts = (runs + 0.5) / (frames + 1);
  const goesOn = (lost - runs + BURST_PRIOR.chance * BURST_PRIOR.weight) / (lost + BURST_PRIOR.weight);
  const late = tally(history, LATE_FRAMES);
  const lateLoss = late.runs >= LEAST_RUNS.psr ? Math.min(0.95, 1 - psrBound(late, -1) / 100) : 0;
  return Math.max(1 + Math.log(chance / starts) / Math.log(goesOn), Math.log(chance) / Math.log(lateLoss));
}
