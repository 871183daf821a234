import type { ChannelStatus } from '../report/station-status';
import { clamp, tenths } from '../statistics';
import { MAX_CHANNELS, towards } from './frame';

/** One channel at one gateway or server. Plain data, so that it can be saved. */
export interface ChannelTally {
  khz: number;
  /** Frames heard, and the frames that hopping evenly would have brought. Both fade together. */
  heard: number;
  expected: number;
  /** The log-likelihood that it delivers less than its devices are used to (a CUSUM). Kept on servers. */
  lossScore: number;
  /** Kept on gateways, like the rest. */
  usualNoiseDbm: number | null;
  noiseFrames: number;
  noiseDbm: number | null;
  /** The same for a rise of its noise, and how large that is. */
  noiseScore: number;
  riseDb: number;
}

/** By rising frequency. */
export type Channels = ChannelTally[];

/** A device's frames on each channel: kHz, then a count that fades. Plain data. */
export type ChannelUse = number[];

export const SURE_SCORE = 12;
export const HINT_SCORE = SURE_SCORE / 4;
const MAX_SCORE = 2 * SURE_SCORE;
const MEMORY = { use: 256, tally: 256, noise: 64, recent: 8 };
/** What is tested for: a channel that delivers this share of its frames, and noise that rose by twice this. */
const TESTED_DELIVERY = 0.4;
const NOISE_RISE_DB = 5;
const TRUSTED_FRAMES = 16;

export const megahertz = (khz: number[]): string =>
  `${khz
    .slice(0, 6)
    .map((one) => one / 1000)
    .join(', ')} MHz`;

function tallyOf(channels: Channels, khz: number): ChannelTally {
  let low = 0;
  for (let high = channels.length; low < high;) {
    const middle = (low + high) >> 1;
    const tally = channels[middle];
    if (tally.khz === khz) return tally;
    if (tally.khz < khz) low = middle + 1;
    else high = middle;
  }
  const noise = { usualNoiseDbm: null, noiseFrames: 0, noiseDbm: null, noiseScore: 0, riseDb: 0 };
  channels.splice(low, 0, { khz, heard: 0, expected: 0, lossScore: 0, ...noise });
  return channels[low];
}

function framesIn(use: ChannelUse): number {
  let frames = 0;
  for (let at = 1; at < use.length; at += 2) frames += use[at];
  return frames;
}

function placeOf(use: ChannelUse, khz: number): number {
  for (let at = 0; at < use.length; at += 2) if (use[at] === khz) return at;
  return -1;
}

export const usesChannel = (use: ChannelUse, khz: number): boolean => placeOf(use, khz) >= 0;

export function withUse(use: ChannelUse, khz: number): ChannelUse {
  const at = placeOf(use, khz);
  if (at < 0) return use.length < 2 * MAX_CHANNELS ? use.concat(khz, 1) : use;
  use[at + 1]++;
  if (framesIn(use) < MEMORY.use) return use;
  return use.flatMap((value, place) => (place % 2 === 0 && use[place + 1] > 1 ? [value, use[place + 1] >> 1] : []));
}

/** A device hops evenly among its channels, so each frame heard is a part of a frame expected on every one. */
export function countHeard(channels: Channels, use: ChannelUse, khz: number): void {
  if (!usesChannel(use, khz)) return;
  tallyOf(channels, khz).heard++;
  for (let at = 0; at < use.length; at += 2) {
    const tally = tallyOf(channels, use[at]);
    tally.expected += 2 / use.length;
    if (tally.expected < MEMORY.tally) continue;
    tally.expected /= 2;
    tally.heard /= 2;
  }
}

/** Holds a frame's channel against the device's own habits, so that a change in the mix of devices is no loss. Returns the highest score. */
export function weighDelivery(channels: Channels, use: ChannelUse, khz: number, weight: number): number {
  const frames = framesIn(use);
  // On a large plan it has not used every channel yet, and a new one says nothing against the others.
  if (frames < TRUSTED_FRAMES || use.length < 4 || !usesChannel(use, khz)) return 0;
  let highest = 0;
  for (let at = 0; at < use.length; at += 2) {
    const tally = tallyOf(channels, use[at]);
    const others = 1 - ((1 - TESTED_DELIVERY) * use[at + 1]) / frames;
    const change = Math.log((use[at] === khz ? TESTED_DELIVERY : 1) / others);
    tally.lossScore = clamp(tally.lossScore + weight * change, 0, MAX_SCORE);
    highest = Math.max(highest, tally.lossScore);
  }
  return highest;
}

/** `pathNoiseDbm` is what the same path usually shows: some devices have a poor SNR however quiet the channel is. Returns the score. */
export function weighNoise(
  channels: Channels,
  khz: number,
  noiseDbm: number,
  pathNoiseDbm: number | undefined,
): number {
  const tally = tallyOf(channels, khz);
  tally.noiseDbm = towards(tally.noiseDbm ?? noiseDbm, noiseDbm, MEMORY.recent);
  if (pathNoiseDbm !== undefined && tally.usualNoiseDbm !== null && tally.noiseFrames >= MEMORY.recent) {
    const riseDb = noiseDbm - Math.max(pathNoiseDbm, tally.usualNoiseDbm);
    tally.riseDb = towards(tally.riseDb, riseDb, tally.noiseScore === 0 ? 1 : MEMORY.recent / 2);
    tally.noiseScore = clamp(tally.noiseScore + clamp((riseDb - NOISE_RISE_DB) / 2.5, -2, 1.5), 0, MAX_SCORE);
  }
  if (tally.noiseScore >= HINT_SCORE) return tally.noiseScore;
  tally.noiseFrames = Math.min(tally.noiseFrames + 1, MEMORY.noise);
  tally.usualNoiseDbm = towards(tally.usualNoiseDbm ?? noiseDbm, noiseDbm, tally.noiseFrames);
  return tally.noiseScore;
}

/** What the channels are now is their normal from now on. */
export function relearnChannels(channels: Channels): void {
  for (const tally of channels) Object.assign(tally, { lossScore: 0, noiseScore: 0, noiseFrames: 0 });
}

/** With fewer frames, chance alone moves a channel's delivery by a quarter. */
const LEAST_EXPECTED = 16;

/** `delivery` is against the middle one of the better channels, since the best of several is also the luckiest. */
export function channelStatuses(channels: Channels, perHour: number): ChannelStatus[] {
  const rates = channels.map(({ heard, expected }) => (expected >= LEAST_EXPECTED ? heard / expected : null));
  const known = rates.filter((rate) => rate !== null).sort((a, b) => b - a);
  const goodRate = known[Math.floor(known.length / 4)];
  const heard = channels.reduce((sum, tally) => sum + tally.heard, 0);
  return channels.map((tally, at) => {
    const rate = rates[at];
    return {
      mhz: tally.khz / 1000,
      framesPerHour: Math.round((10 * perHour * tally.heard) / Math.max(1, heard)) / 10,
      delivery:
        rate === null || !goodRate || known.length < 2 ? null : Math.round(100 * Math.min(1, rate / goodRate)) / 100,
      noiseDbm: tally.noiseDbm === null ? null : tenths(tally.noiseDbm),
    };
  });
}
