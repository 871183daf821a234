// Where another gateway heard a frame, we know whether this one did. That shows a gateway that loses frames at an
// unchanged signal, on its backhaul or in its channel plan.
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../durations';

/** Frames that a gateway should have heard, and how many of them it did not. Both fade together. */
export interface Trials {
  tried: number;
  missed: number;
}

/** Plain data, so that it can be saved. */
export interface Misses extends Trials {
  channels: (Trials & { khz: number })[];
  /** Some gateways always miss frames: they transmit much, or their copies come too late. */
  usual: Trials;
  fadedMs: number;
  /** Set while they are the gateway's `station-deaf`. */
  isProblem: boolean;
}

/** The longer of the two holds, so that neither a short outage nor a few frames weigh much. */
const MEMORY = { recent: { ms: HOUR_MS, trials: 64 }, usual: { ms: DAY_MS, trials: 512 } };
const LEAST_RATE = 0.03;
/** More than this beyond the usual is not learnt as usual. */
export const ODD_EXCESS = 0.1;

export function newMisses(nowMs: number): Misses {
  return { tried: 0, missed: 0, channels: [], usual: { tried: 0, missed: 0 }, fadedMs: nowMs, isProblem: false };
}

const rateOf = ({ tried, missed }: Trials): number => (tried > 0 ? missed / tried : 0);
export const hasHabit = ({ usual }: Misses): boolean => usual.tried >= MEMORY.recent.trials;

/** The share that is lost of the frames that arrive in `like`. */
export function excessOf(trials: Trials, like: Trials): number {
  return Math.max(0, rateOf(trials) - rateOf(like)) / Math.max(LEAST_RATE, 1 - rateOf(like));
}

/** The log-likelihood that it misses more than `like` does. */
export function surpriseOf(trials: Trials, like: Trials): number {
  const [rate, expected] = [rateOf(trials), Math.max(LEAST_RATE, rateOf(like))];
  if (rate <= expected) return 0;
  const ofHeard = rate < 1 ? (1 - rate) * Math.log((1 - rate) / (1 - expected)) : 0;
  return trials.tried * (rate * Math.log(rate / expected) + ofHeard);
}

function scale(trials: Trials, kept: number): void {
  trials.tried *= kept;
  trials.missed *= kept;
}

function fade(misses: Misses, nowMs: number, isLearning: boolean): void {
  const keptOf = ({ tried }: Trials, { ms, trials }: typeof MEMORY.recent): number =>
    Math.min(1, Math.max(trials / tried, Math.exp(-Math.abs(nowMs - misses.fadedMs) / ms)));
  const kept = keptOf(misses, MEMORY.recent);
  for (const trials of [misses, ...misses.channels]) scale(trials, kept);
  if (isLearning) scale(misses.usual, keptOf(misses.usual, MEMORY.usual));
  misses.fadedMs = nowMs;
}

function add(trials: Trials, weight: number, isMissed: boolean): void {
  trials.tried += weight;
  if (isMissed) trials.missed += weight;
}

export function noteTrial(misses: Misses, khz: number, isMissed: boolean, weight: number, timeMs: number): void {
  const isLearning = !hasHabit(misses) || excessOf(misses, misses.usual) < ODD_EXCESS;
  if (Math.abs(timeMs - misses.fadedMs) >= MINUTE_MS) fade(misses, timeMs, isLearning);
  let channel = misses.channels.find((one) => one.khz === khz);
  if (!channel) misses.channels.push((channel = { khz, tried: 0, missed: 0 }));
  add(channel, weight, isMissed);
  add(misses, weight, isMissed);
  if (isLearning) add(misses.usual, weight, isMissed);
}

/** Something else explains the recent misses. */
export function forgetRecent(misses: Misses): void {
  Object.assign(misses, { tried: 0, missed: 0, channels: [], isProblem: false });
}

/** The channels that it misses far more often than the others, by at least that share and that surprise. */
export function missedChannels(misses: Misses, leastExcess: number, leastSurprise: number): number[] {
  const worst = misses.channels.filter((one) => rateOf(one) > rateOf(misses));
  const sum = (key: keyof Trials): number => worst.reduce((total, one) => total + one[key], 0);
  const together = { tried: sum('tried'), missed: sum('missed') };
  const rest = { tried: misses.tried - together.tried, missed: misses.missed - together.missed };
  if (excessOf(rest, misses.usual) >= ODD_EXCESS) return [];
  const like = rateOf(rest) > rateOf(misses.usual) ? rest : misses.usual;
  return worst
    .filter((one) => excessOf(one, like) >= leastExcess && surpriseOf(one, like) >= leastSurprise)
    .map(({ khz }) => khz)
    .sort((a, b) => a - b);
}
