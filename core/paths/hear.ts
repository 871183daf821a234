import { incidentOf } from '../alarms/problems';
import { HOUR_MS } from '../durations';
import { hasMoved } from '../geo/projection';
import { bandOf } from '../radio/duty-cycle';
import { noiseOf } from '../radio/signal';
import { clamp } from '../statistics';
import { withFrame } from './airtime';
import { countHeard, HINT_SCORE, SURE_SCORE, weighDelivery, weighNoise, withUse } from './channels';
import type { Device } from './device';
import { FASTEST_SPREADING_FACTOR, isSettlingIn } from './fall';
import { ANY_CHANNEL, channelOf, towards, type HeardFrame, type Hearing } from './frame';
import { newMisses, noteTrial } from './misses';
import { channelMarginDb, hear, isTrusted, miss, newPath, relearn, type Circumstances, type Path } from './path';
import { noteDrop } from './receiver';
import { statePeriod, weightOf } from './rhythm';
import { SOUND_MARGIN_DB, type Receivers } from './site';

// What a frame adds to the evidence. Nothing is judged here.

const MAX_PATHS = 8;
const BASELINE_MS = 6 * HOUR_MS;
const SWING_FRAMES = 16;
/** One step, however large, is no swing. */
const MAX_STEP_DB = 20;
/** What each frame missed in a row costs a path in the choice of the best. */
const MISS_PENALTY_DB = 3;

/** A path that misses more frames in a row is gone, which says nothing more of its gateway. */
const LONGEST_TRIED_RUN = 6;

const merit = (path: Path): number => path.recentDbm - MISS_PENALTY_DB * path.missed;

/** A copy is the same frame again, and adds only the gateways that had not heard it. */
export function hearFrame(device: Device, frame: HeardFrame, isCopy: boolean, site: Receivers): void {
  const khz = channelOf(frame);
  if (!isCopy) beginFrame(device, frame, khz, site);
  const { periodMs } = device.rhythm;
  const memoryFrames = periodMs > 0 ? Math.min(4096, Math.round(BASELINE_MS / periodMs)) : 0;
  const at = { timeMs: frame.timeMs, khz, spreadingFactor: device.spreadingFactor, memoryFrames };
  let [sumDb, count] = [0, 0];
  for (const hearing of frame.receptions) {
    const dropDb = hearPath(device, hearing, frame.relay, at, site);
    if (dropDb === undefined) continue;
    sumDb += dropDb;
    count++;
  }
  if (count > 0 && !isCopy) noteSwing(device, sumDb / count);
  device.heardMs = device.quietSinceMs = frame.timeMs;
  device.refusals = undefined;
  device.isSilent = device.isCutOff = false;
  device.isStale = true;
}

function beginFrame(device: Device, frame: HeardFrame, khz: number, site: Receivers): void {
  settle(device, site);
  device.frames++;
  device.isSettled = false;
  const { spreadingFactor = device.spreadingFactor, position, airtimeMs } = frame;
  const hasNewRate = device.spreadingFactor !== undefined && spreadingFactor !== device.spreadingFactor;
  // Where the log does not say, a change of data rate shows that the network steers it.
  device.adr = frame.adr ?? (device.adr || hasNewRate || undefined);
  // A new device is turned down as it reaches the fastest rate, and what it did before is no baseline.
  const isBeingSetUp = hasNewRate && device.adr && spreadingFactor === FASTEST_SPREADING_FACTOR && device.frames < 32;
  const isElsewhere = position !== undefined && device.home !== undefined && hasMoved(device.home, position);
  if (isBeingSetUp || isElsewhere) relearnDevice(device);
  if (isElsewhere || !device.home) device.home = position;
  device.khz = khz;
  device.spreadingFactor = spreadingFactor;
  device.relay = frame.relay;
  if (frame.periodMs !== undefined) statePeriod(device.rhythm, frame.periodMs);
  // Frames that come faster than they can be sent have waited in a gateway, and were on the air at some other time.
  const hasWaited = frame.sentMs === undefined && frame.timeMs - (device.heardMs ?? 0) < (airtimeMs ?? 0);
  if (airtimeMs !== undefined && !hasWaited) {
    device.airtime = withFrame(device.airtime, frame.sentMs ?? frame.timeMs, bandOf(khz, frame.region), airtimeMs);
  }
  if (khz === ANY_CHANNEL || frame.relay !== undefined) return;
  const { server } = site;
  if (weighDelivery(server.channels, device.channels, khz, weightOf(device.rhythm)) >= SURE_SCORE)
    server.hasDoubtfulChannel = true;
  countHeard(server.channels, device.channels, khz);
  if (!incidentOf(server, 'channel-loss') || device.frames < 32) device.channels = withUse(device.channels, khz);
}

export function relearnDevice(device: Device): void {
  device.paths.forEach(relearn);
  device.lastDropDb = null;
  device.swingDb2 = device.dropDb = 0;
}

function hearPath(
  device: Device,
  { station, upDbm, signalDbm = upDbm, snrDb }: Hearing,
  relay: string | undefined,
  at: Circumstances,
  { stations }: Receivers,
): number | undefined {
  if (upDbm === undefined || signalDbm === undefined) return undefined;
  const path = pathTo(device, station ?? `@${relay ?? ''}`, signalDbm);
  if (path?.lastFrame === device.frames) return undefined;
  const gateway = station === undefined ? undefined : stations.get(station);
  const noiseDbm = noiseOf(signalDbm, snrDb);
  if (gateway && at.khz !== ANY_CHANNEL) countHeard(gateway.channels, device.channels, at.khz);
  if (gateway && at.khz !== ANY_CHANNEL && noiseDbm !== undefined) {
    const usualDbm = path && isTrusted(path) && path.usualSnrDb !== null ? path.usualDbm - path.usualSnrDb : undefined;
    if (weighNoise(gateway.channels, at.khz, noiseDbm, usualDbm) >= HINT_SCORE) gateway.hasDoubtfulChannel = true;
  }
  if (!path) return undefined;
  path.lastFrame = device.frames;
  addToInterval(path, upDbm, snrDb);
  const dropDb = hear(path, signalDbm, snrDb, at);
  if (gateway && dropDb !== undefined && !isSettlingIn(device)) {
    noteDrop(gateway, dropDb, at.timeMs);
  }
  return dropDb;
}

/** When there is no room, a new path takes the place of one that is seldom heard or much weaker. */
function pathTo(device: Device, gateway: string, signalDbm: number): Path | undefined {
  const { paths } = device;
  for (const path of paths) if (path.gateway === gateway) return path;
  let kept = paths;
  if (paths.length >= MAX_PATHS) {
    const worth = (path: Path): number => path.usualDbm + 40 * Math.max(path.share, path.recentShare);
    const least = paths.reduce((a, b) => (worth(b) < worth(a) ? b : a));
    if (least.share > 0.1 && least.usualDbm + 6 > signalDbm) return undefined;
    kept = paths.filter((path) => path !== least);
  }
  const path = newPath(gateway, signalDbm);
  device.paths = kept.concat(path);
  return path;
}

function addToInterval(path: Path, upDbm: number, snrDb: number | undefined): void {
  if (path.isReported) path.received = path.upSum = path.snrCount = path.snrSum = 0;
  path.isReported = false;
  path.received++;
  path.upSum += upDbm;
  if (snrDb === undefined) return;
  path.snrCount++;
  path.snrSum += snrDb;
}

function noteSwing(device: Device, dropDb: number): void {
  const stepDb = clamp(dropDb - (device.lastDropDb ?? dropDb), -MAX_STEP_DB, MAX_STEP_DB);
  device.swingDb2 = towards(device.swingDb2, stepDb ** 2 / 2, SWING_FRAMES);
  device.lastDropDb = towards(0, dropDb, 1);
}

/** Books the last frame against the paths that missed it. That waits, since each gateway may send a copy of its own. */
export function settle(device: Device, { stations }: Receivers): void {
  if (device.isSettled) return;
  device.isSettled = true;
  const { paths } = device;
  // A frame that names no reception says nothing of who missed it.
  let hearers = 0;
  for (const path of paths) if (path.lastFrame === device.frames) hearers++;
  if (hearers === 0) return;
  for (const path of paths) {
    const isHeard = path.lastFrame === device.frames;
    if (!isHeard || hearers > 1) tryGateway(device, path, isHeard, stations);
    if (isHeard) continue;
    if (stations.get(path.gateway)?.isDead) path.missed++;
    else miss(path, device.heardMs ?? 0, device.spreadingFactor);
  }
  if (paths.some((path, at) => at > 0 && merit(path) > merit(paths[at - 1]))) paths.sort((a, b) => merit(b) - merit(a));
}

/** Another gateway heard the frame. It counts for or against this one if it should have too. */
function tryGateway(device: Device, path: Path, isHeard: boolean, stations: Receivers['stations']): void {
  if (!isTrusted(path) || path.missed >= LONGEST_TRIED_RUN || device.fall || device.turnedDown) return;
  // Frames heard before this one, or hearing it would be what makes it count.
  const marginDb = channelMarginDb(path, device.khz, device.spreadingFactor, isHeard ? 2 : 1);
  const gateway = marginDb !== undefined && marginDb >= SOUND_MARGIN_DB ? stations.get(path.gateway) : undefined;
  if (!gateway || gateway.isDead) return;
  const timeMs = device.heardMs ?? 0;
  noteTrial((gateway.misses ??= newMisses(timeMs)), device.khz, !isHeard, weightOf(device.rhythm), timeMs);
}

/** It joined, or the server refused a frame. Either shows that it is alive. */
export function noteRefusal(device: Device, reason: 'join' | 'counter' | 'key', timeMs: number): void {
  const { count = 0, firstMs = timeMs } = device.refusals ?? {};
  device.refusals = { reason, count: count + 1, firstMs, lastMs: timeMs };
  device.quietSinceMs = timeMs;
  device.isCutOff = false;
  device.isStale = true;
}
