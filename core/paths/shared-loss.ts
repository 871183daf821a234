import { clear, forgiveLosses, incidentOf, raise } from '../alarms/problems';
import { HOUR_MS } from '../durations';
import { HINT_SCORE, SURE_SCORE, type Channels } from './channels';
import type { Device } from './device';
import { hasFallen, marginOf } from './path';
import { weightOf } from './rhythm';
import { NAMED_PSR_PERCENT, SOUND_MARGIN_DB, type Receivers, type Site } from './site';

/** The share of frames that follow a loss: to open, and to close. */
const GAP_RATE = { open: 0.15, close: 0.07 };
/** Two losses close together. One is what every device has after a short outage. */
const LOSSY_SCORE = 3.3;
const RISING = { gapRate: 0.11, devices: 10, ms: 3 * HOUR_MS };
const LEAST_GAP_MEMORY = 60;
const LONGEST_WAIT_MS = HOUR_MS;
const CLEAN_FRAMES = 3;
const LEAST = { devices: 3, ofDecided: 0.55, ofAll: 0.15 };

/** Its signal is as usual, and too good to explain a loss. */
export function isWellHeard({ paths, spreadingFactor }: Device): boolean {
  if (paths.length === 0) return true;
  const best = paths[0];
  return !hasFallen(best) && (marginOf(best.recentSnrDb, spreadingFactor) ?? Infinity) >= SOUND_MARGIN_DB;
}

const gapMemory = ({ members }: Receivers): number => Math.max(LEAST_GAP_MEMORY, members.length / 2);

/** A well-heard device's frame, which came after a loss or did not. */
export function noteGap({ rhythm }: Device, gap: 0 | 1, site: Receivers): void {
  const { server } = site;
  server.gapRate += (weightOf(rhythm) * (gap - server.gapRate)) / gapMemory(site);
  server.gapFrames += weightOf(rhythm);
}

/** A chatty device shows a loss long before the others can. It waits for their frames to tell whether they share it. */
export function awaitsOthers(device: Device, site: Site, nowMs: number): boolean {
  const { server, members, thresholds } = site;
  if (device.losses.psrPercent >= Math.max(thresholds.psrPercent, NAMED_PSR_PERCENT) || weightOf(device.rhythm) >= 1) {
    device.lossOnset &&= undefined;
    return false;
  }
  const { ms, gapFrames } = (device.lossOnset ??= { ms: nowMs, gapFrames: server.gapFrames });
  const isEarly = server.gapFrames - gapFrames < gapMemory(site) && nowMs - ms < LONGEST_WAIT_MS;
  return isEarly && members.length >= RISING.devices && isWellHeard(device);
}

const isLossy = ({ gapScore, gapRate }: Device): boolean => gapScore >= LOSSY_SCORE || gapRate > GAP_RATE.open;

/** The most that the channels which seem to be failing could explain. */
function channelGapRate(channels: Channels): number {
  const over = (score: number): number => channels.filter(({ lossScore }) => lossScore >= score).length;
  // Chance gives a hint on one channel or two, but not on many.
  const failing = over(HINT_SCORE) > Math.max(2, channels.length / 4) ? over(HINT_SCORE) : over(SURE_SCORE / 2);
  return failing / Math.max(1, channels.length - failing);
}

/** In a network of some size, losses have been rising for a short while, and may turn out to be shared. */
export function mayShareLoss({ server, members }: Site, nowMs: number): boolean {
  return (
    server.gapRate >= RISING.gapRate && members.length >= RISING.devices && nowMs - (server.calmMs ?? 0) < RISING.ms
  );
}

export function judgeSharedLoss({ server, members }: Site, nowMs: number): void {
  if (incidentOf(server, 'shared-loss')) {
    if (server.gapRate >= GAP_RATE.close) return;
    for (const { device } of members) {
      device.gapScore = device.gapRate = 0;
      // What it lost before the incident was proven was the incident's too.
      forgiveLosses(device.open, device.losses);
    }
    return clear(server, 'shared-loss');
  }
  if (server.gapRate < GAP_RATE.close) server.calmMs = nowMs;
  if (server.gapRate < GAP_RATE.open || server.gapRate < GAP_RATE.open + channelGapRate(server.channels)) return;
  const sound = members.flatMap(({ device }) =>
    device.frames > 1 && !device.isSilent && isWellHeard(device) ? device : [],
  );
  const lossy = sound.filter(isLossy).length;
  // Clean frames from before the losses began prove nothing.
  const isClean = ({ cleanRun, heardMs, rhythm }: Device): boolean =>
    cleanRun >= CLEAN_FRAMES && (heardMs ?? 0) - CLEAN_FRAMES * rhythm.periodMs >= (server.calmMs ?? 0);
  const clean = sound.filter((device) => !isLossy(device) && isClean(device)).length;
  if (lossy < LEAST.devices || lossy < LEAST.ofDecided * (lossy + clean) || lossy < LEAST.ofAll * sound.length) return;
  const text = `Shared loss: ${lossy} of ${sound.length} nodes with a good, steady signal keep losing frames. Check the gateways' backhaul, the server's load, and whether another client shares the agent's subscription.`;
  raise(server, 'shared-loss', { cause: 'backhaul', text }, nowMs);
}
