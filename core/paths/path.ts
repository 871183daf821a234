import { snrFloorDb } from '../radio/signal';
import { clamp } from '../statistics';
import { ANY_CHANNEL, MAX_CHANNELS, towards } from './frame';

/** How one gateway hears one device. Plain data, so that it can be saved. */
export interface Path {
  /** A gateway's id; or `@` and a relay's, or `@` alone where the network names no gateway. */
  gateway: string;
  /** For each channel: kHz, the usual signal in dBm, and the frames behind it. */
  baselines: number[];
  /** The frames behind all the baselines. */
  frames: number;
  usualDbm: number;
  usualSnrDb: number | null;
  /** Of the signal from frame to frame, like against like. */
  varianceDb2: number;
  lastDropDb: number;
  /** Of the frames that any gateway heard, the share that this one usually does, and how many stand behind that. */
  share: number;
  chances: number;
  recentShare: number;
  recentDbm: number;
  recentSnrDb: number | null;
  recentDropDb: number;
  /** The device's frame that it last heard, and the frames that only others have heard since. */
  lastFrame: number;
  heardMs: number;
  missed: number;
  /** The log-likelihood that it has fallen, summed since `onsetMs` (a CUSUM). */
  score: number;
  onsetMs: number;
  /** The mean drop since then. */
  fallDb: number;
  fallFrames: number;
  /** The sums of the latest report's interval in which it heard the device. */
  received: number;
  upSum: number;
  snrCount: number;
  snrSum: number;
  isReported: boolean;
}

const TRUSTED_FRAMES = 8;
const FALLEN_SCORE = 5;
/** A path that is back recovers in three frames. */
const MAX_SCORE = 9;
/** Fading has long tails, so no single frame proves more than this. */
const MAX_FRAME_SCORE = 3;
const MAX_MISS_SCORE = 2;
/** The fall that is tested for: drops of over half of it count towards it. */
const TESTED_FALL_DB = 10;
const LEAST_VARIANCE_DB2 = 4;
const MEMORY = { baseline: 128, channel: 16, variance: 48, share: 64, recentShare: 32, recent: 4, fall: 48 };

export function newPath(gateway: string, signalDbm: number): Path {
  return {
    gateway,
    baselines: [],
    frames: 0,
    usualDbm: signalDbm,
    usualSnrDb: null,
    varianceDb2: 9,
    lastDropDb: 0,
    share: 0,
    chances: 0,
    recentShare: 0,
    recentDbm: signalDbm,
    recentSnrDb: null,
    recentDropDb: 0,
    lastFrame: -1,
    heardMs: 0,
    missed: 0,
    score: 0,
    onsetMs: 0,
    fallDb: 0,
    fallFrames: 0,
    received: 0,
    upSum: 0,
    snrCount: 0,
    snrSum: 0,
    isReported: false,
  };
}

export const isGateway = (path: Path): boolean => path.gateway[0] !== '@';
export const isTrusted = (path: Path): boolean => path.frames >= TRUSTED_FRAMES;
/** A gateway that has missed more frames in a row is left out of reports. */
export const isListed = (path: Path): boolean => path.missed <= 32;
export const hasFallen = (path: Path): boolean => path.score >= FALLEN_SCORE;
export const noiseSdDb = (path: Path): number => Math.sqrt(Math.max(LEAST_VARIANCE_DB2, path.varianceDb2));

export function marginOf(snrDb: number | null, spreadingFactor: number | undefined): number | undefined {
  return snrDb === null || spreadingFactor === undefined ? undefined : snrDb - snrFloorDb(spreadingFactor);
}

/** The chance that it hears a frame. A faster data rate takes a weak path away, whatever it heard before. */
export function hearingChance(path: Path, spreadingFactor: number | undefined): number {
  const seen = (path.share * path.chances) / (path.chances + 2);
  const marginDb = marginOf(path.usualSnrDb, spreadingFactor);
  return marginDb === undefined || marginDb > 12 ? seen : Math.min(seen, 1 / (1 + Math.exp(-(marginDb - 1) / 2.5)));
}

/** What it has been lately is its normal from now on. */
export function relearn(path: Path): void {
  path.baselines = [];
  path.frames = path.chances = path.recentDropDb = path.lastDropDb = 0;
  endFall(path);
}

export function endFall(path: Path): void {
  path.score = path.fallFrames = path.fallDb = 0;
}

function baselineAt({ baselines }: Path, khz: number): number {
  for (let at = 0; at < baselines.length; at += 3) if (baselines[at] === khz) return at;
  return -1;
}

/** What the path should have to spare on that channel; undefined unless so many frames have been heard on it. */
export function channelMarginDb(
  path: Path,
  khz: number,
  spreadingFactor: number | undefined,
  frames: number,
): number | undefined {
  const at = baselineAt(path, khz);
  const marginDb = marginOf(path.usualSnrDb, spreadingFactor);
  if (at < 0 || marginDb === undefined || path.baselines[at + 2] < frames) return undefined;
  return marginDb + Math.min(0, path.baselines[at + 1] - path.usualDbm) - Math.max(0, path.recentDropDb);
}

function addScore(path: Path, change: number, timeMs: number): void {
  if (path.score === 0 && change > 0) path.onsetMs = timeMs;
  path.score = Math.round(100 * clamp(path.score + change, 0, MAX_SCORE)) / 100;
  if (path.score === 0) endFall(path);
}

function countChance(path: Path, heard: 0 | 1, isLearning: boolean): void {
  path.recentShare = towards(path.recentShare, heard, Math.min(path.chances + 1, MEMORY.recentShare));
  if (!isLearning) return;
  path.chances = Math.min(path.chances + 1, MEMORY.share);
  path.share = towards(path.share, heard, path.chances);
}

export interface Circumstances {
  timeMs: number;
  khz: number;
  spreadingFactor: number | undefined;
  /** Baselines remember at least this many frames, so that a fast device's do not follow a fade. */
  memoryFrames: number;
}

/** Returns how far the signal is below the baseline of its channel; undefined while there is none to trust. */
export function hear(path: Path, signalDbm: number, snrDb: number | undefined, at: Circumstances): number | undefined {
  const own = baselineAt(path, at.khz);
  // A baseline from before channels were told apart serves until the channel has its own.
  const like = own >= 0 ? own : baselineAt(path, ANY_CHANNEL);
  const dropDb = like >= 0 ? path.baselines[like + 1] - signalDbm : undefined;
  const isJudged = dropDb !== undefined && isTrusted(path);
  const wasSuspect = path.score >= MAX_MISS_SCORE;
  const uncertainty = 1 + 1 / (own >= 0 ? path.baselines[own + 2] : 1);
  if (isJudged) weigh(path, dropDb, uncertainty, at.timeMs);
  if (dropDb !== undefined) learnVariance(path, dropDb, uncertainty);

  const isFalling = hasFallen(path) || (wasSuspect && path.score >= MAX_MISS_SCORE);
  // The first frame of a fall cannot be told from fading, so it moves the baseline only as far as fading would.
  const believedDbm = isJudged ? signalDbm + Math.max(0, dropDb - 2.5 * noiseSdDb(path)) : signalDbm;
  if (!isFalling) learn(path, own, believedDbm, snrDb, at);
  countChance(path, 1, !isFalling);
  path.recentDbm = towards(path.recentDbm, signalDbm, MEMORY.recent);
  if (snrDb !== undefined) path.recentSnrDb = towards(path.recentSnrDb ?? snrDb, snrDb, MEMORY.recent);
  path.heardMs = at.timeMs;
  path.missed = 0;
  return isJudged ? dropDb : undefined;
}

/** Another gateway heard a frame, and this one did not. */
export function miss(path: Path, timeMs: number, spreadingFactor: number | undefined): void {
  if (isTrusted(path)) {
    const surprise = Math.log(0.9 / (1 - hearingChance(path, spreadingFactor)));
    addScore(path, clamp(surprise, 0, MAX_MISS_SCORE), timeMs);
  }
  countChance(path, 0, !hasFallen(path));
  path.missed++;
}

function weigh(path: Path, dropDb: number, uncertainty: number, timeMs: number): void {
  const logRatio = (TESTED_FALL_DB * (dropDb - TESTED_FALL_DB / 2)) / (noiseSdDb(path) ** 2 * uncertainty);
  addScore(path, clamp(logRatio, -MAX_FRAME_SCORE, MAX_FRAME_SCORE), timeMs);
  path.recentDropDb = towards(path.recentDropDb, dropDb, MEMORY.recent);
  if (path.score === 0) return;
  path.fallFrames = Math.min(path.fallFrames + 1, MEMORY.fall);
  path.fallDb = towards(path.fallDb, dropDb, path.fallFrames);
}

/** From the differences of neighbouring frames, in which a step counts once. */
function learnVariance(path: Path, dropDb: number, uncertainty: number): void {
  const squareDb2 = Math.min((dropDb - path.lastDropDb) ** 2 / 2 / uncertainty, 6 * noiseSdDb(path) ** 2);
  path.varianceDb2 = towards(path.varianceDb2, squareDb2, Math.min(path.frames + 4, MEMORY.variance));
  path.lastDropDb = Math.round(100 * dropDb) / 100;
}

function learn(path: Path, own: number, signalDbm: number, snrDb: number | undefined, at: Circumstances): void {
  const { baselines } = path;
  const memory = Math.max(MEMORY.baseline, at.memoryFrames);
  path.frames = Math.min(path.frames + 1, memory);
  path.usualDbm = towards(path.usualDbm, signalDbm, path.frames);
  if (snrDb !== undefined) path.usualSnrDb = towards(path.usualSnrDb ?? snrDb, snrDb, path.frames);
  if (own >= 0) {
    const channelMemory = Math.max(MEMORY.channel, Math.round((3 * memory) / baselines.length));
    baselines[own + 2] = Math.min(baselines[own + 2] + 1, channelMemory);
    baselines[own + 1] = towards(baselines[own + 1], signalDbm, baselines[own + 2]);
  } else if (baselines.length < 3 * MAX_CHANNELS) {
    // Not pushed, which would reserve room for sixteen more.
    path.baselines = baselines.concat(at.khz, towards(0, signalDbm, 1), 1);
  }
}
