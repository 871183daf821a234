import { unlikelyRun, weighLosses } from '../alarms/loss-history';
import { NEW_NORMAL_MS } from '../alarms/problems';
import { DAY_MS, HOUR_MS } from '../durations';
import type { Evidence } from '../report/alarm';
import { clamp, tenths } from '../statistics';
import { busiestBand, lastHour } from './airtime';
import { isLossHold, type Device } from './device';
import { fallOf, mayBeTurnedDown } from './fall';
import { relearnDevice } from './hear';
import { hasFallen, isListed, isTrusted, relearn, type Path } from './path';
import { LONGEST_MS, spacingMs, tooLongMs } from './rhythm';
import { awaitsOthers, mayShareLoss } from './shared-loss';
import { isWorking, LEAST_ROUNDS, silentAfterMs, type Member, type Site } from './site';

/** A healthy link may begin a run of losses that passes for silence at one frame in this many. */
const SILENCE_CHANCE = 1e-5;
/** Real links lose frames in bursts that a short history does not show. */
const SILENT_FRAMES = { least: 8, most: 48 };
const DROP = { sds: 2.5, leastFrames: 4 };
const FRAMES_TO_SETTLE = 12;
/** The swing is a mean of few frames. */
const SWING_BOUNDS = { low: 0.62, high: 1.15 };
const REFUSALS = 3;
/** Shared loss makes a device wait this many times as long to turn silent. */
const PATIENCE = 3;

/** Brings a device's own figures up to date after new frames. */
export function weighDevice(device: Device, site: Site, nowMs: number): void {
  const { rhythm, losses } = device;
  const run = clamp(unlikelyRun(losses, SILENCE_CHANCE), SILENT_FRAMES.least, SILENT_FRAMES.most);
  device.tooLongMs = Math.round(tooLongMs(rhythm, run));
  device.spacingMs = Number.isFinite(spacingMs(rhythm)) ? spacingMs(rhythm) : null;
  weighLosses(losses, rhythm.periodMs > 0 ? (LEAST_ROUNDS * site.everyMs) / rhythm.periodMs : undefined);
  acceptLastingChanges(device, nowMs);

  const fall = fallOf(device, site);
  device.turnedDown = fall && mayBeTurnedDown(device, fall) ? fall : undefined;
  device.fall = device.turnedDown ? undefined : fall;
  if ((device.turnedDown?.frames ?? 0) >= FRAMES_TO_SETTLE && !device.hold) relearnDevice(device);
  const sdDb = Math.sqrt(device.swingDb2);
  device.powerSdDb = tenths(clamp(device.powerSdDb, SWING_BOUNDS.low * sdDb, SWING_BOUNDS.high * sdDb));
}

function acceptLastingChanges(device: Device, nowMs: number): void {
  for (const path of device.paths) if (hasFallen(path) && nowMs - path.onsetMs > NEW_NORMAL_MS) relearn(path);
  const isGone = (path: Path): boolean => !isListed(path) && nowMs - path.heardMs > NEW_NORMAL_MS;
  if (device.paths.some(isGone)) device.paths = device.paths.filter((path) => !isGone(path));
}

function weighDrop(device: Device, site: Site, nowMs: number): number | undefined {
  const { fall } = device;
  if (!fall) {
    const canTell = device.paths.some((path) => isTrusted(path) && isWorking(path, site));
    // With no baseline left, what it had dropped is its normal.
    return canTell || device.dropDb > 0 || device.open.length > 0 ? (device.dropDb = 0) : undefined;
  }
  const isProven =
    !fall.isEasing && fall.frames >= DROP.leastFrames && nowMs - fall.onsetMs >= LEAST_ROUNDS * site.everyMs;
  const leastDb = isProven ? fall.dropDb - DROP.sds * fall.errorDb : 0;
  return (device.dropDb = tenths(
    clamp(device.dropDb, leastDb, Math.max(leastDb, fall.dropDb + DROP.sds * fall.errorDb)),
  ));
}

function isRefused({ refusals }: Device, { everyMs }: Site): boolean {
  return (
    refusals !== undefined && refusals.count >= REFUSALS && refusals.lastMs - refusals.firstMs >= LEAST_ROUNDS * everyMs
  );
}

/** Whether it has been unheard for too long. Only a frame, or proof that it is refused, ends that. */
export function hasFallenSilent(member: Member, site: Site, nowMs: number): boolean {
  const { device } = member;
  if (device.isCutOff) return device.isSilent;
  const quietMs = nowMs - device.quietSinceMs;
  // A device that is refused tries less and less often.
  if (isRefused(device, site)) return quietMs > Math.max(silentAfterMs(member, site), DAY_MS + HOUR_MS);
  return device.isSilent || quietMs > silentAfterMs(member, site);
}

/** An incident that leaves it a working gateway explains less than a day. Afterwards it gets its full time again. */
function isSilenceExplained(member: Member, site: Site, nowMs: number): boolean {
  const { hold, heldMs, quietSinceMs } = member.device;
  const limitMs = silentAfterMs(member, site);
  if (heldMs === undefined || heldMs < quietSinceMs) {
    return mayShareLoss(site, nowMs) && nowMs - quietSinceMs <= Math.min(2 * limitMs, LONGEST_MS);
  }

  if (!hold) return nowMs - heldMs <= limitMs;
  const patientMs = isLossHold(hold) ? PATIENCE * limitMs : Infinity;
  return nowMs - quietSinceMs <= Math.max(limitMs, Math.min(patientMs, LONGEST_MS));
}

/** `isUndecided` is set while its neighbours may yet show that the fault is not its own. */
export function evidenceOf(member: Member, site: Site, isUndecided: boolean, nowMs: number): Evidence {
  const { device } = member;
  const { hold, losses } = device;
  const evidence: Evidence = {};
  if (device.isCutOff) return evidence;
  const isOpen = device.evidence.silent === 1;
  if (!device.isSilent) evidence.silent = 0;
  else if (isOpen || !(isUndecided || isSilenceExplained(member, site, nowMs))) evidence.silent = 1;
  evidence.notAccepted = !device.isSilent && isRefused(device, site) ? 1 : 0;
  if (device.airtime.length > 0 || device.evidence.dutyPercent) {
    const { percent, limitPercent } = busiestBand((device.airtime = lastHour(device.airtime, nowMs)));
    if (limitPercent || device.evidence.dutyPercent)
      evidence.dutyPercent = Math.floor((100 * percent) / (limitPercent ?? Infinity));
  }
  if (device.isSilent || device.heardMs === null || isUndecided || (hold && !isLossHold(hold))) return evidence;
  const dropDb = weighDrop(device, site, nowMs);
  if (dropDb !== undefined) {
    evidence.dropDb = dropDb;
    evidence.powerSdDb = device.powerSdDb;
  }
  if (!hold && losses.frames > 0 && !awaitsOthers(device, site, nowMs) && !mayShareLoss(site, nowMs)) {
    evidence.mu = losses.mu;
    evidence.psrPercent = losses.psrPercent;
  }
  return evidence;
}
