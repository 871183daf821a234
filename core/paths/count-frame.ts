import { noteLost, noteReceived, recentPsr } from '../alarms/loss-history';
import { incidentOf } from '../alarms/problems';
import { clamp } from '../statistics';
import { isLossHold, type Device } from './device';
import { towards } from './frame';
import { learnPause } from './rhythm';
import { isWellHeard, noteGap } from './shared-loss';
import type { Receivers } from './site';

const DEVICE_GAP_MEMORY = 32;
const HABIT_FRAMES = 128;
const GAP_SCORE = { mostOfOne: 2, most: 8 };
/** A silence has been a problem of its own, and counts as a short burst only. */
const SILENCE_AS_LOSSES = 3;

export interface CountedFrame {
  sentMs: number;
  /** The losses before it were a silence, or fell in an incident. */
  follows?: 'silence' | 'incident';
}

/** To be asked before the frame is heard. */
export function whatFollows({ hold, heldMs = -Infinity, heardMs, isSilent }: Device): CountedFrame['follows'] {
  if (hold || heldMs > (heardMs ?? Infinity)) return 'incident';
  return isSilent ? 'silence' : undefined;
}

/** Tests whether it loses half of what used to arrive. A link that always loses frames proves little by one more. */
function weighGap(device: Device, gap: 0 | 1): void {
  let change = -Math.LN2;
  if (gap) {
    const usualLoss = 1 - (recentPsr(device.losses, HABIT_FRAMES) ?? 1);
    change = Math.min(GAP_SCORE.mostOfOne, Math.log((1 + usualLoss) / (2 * usualLoss)));
  }
  device.gapScore = towards(0, clamp(device.gapScore + change, 0, GAP_SCORE.most), 1);
}

/** Takes frames in the order of their counters, with the number that were lost before each. */
export function countFrame(device: Device, { sentMs, follows }: CountedFrame, lost: number, site: Receivers): void {
  if (device.sentMs !== undefined && sentMs > device.sentMs)
    learnPause(device.rhythm, sentMs - device.sentMs, lost + 1);
  device.sentMs = sentMs;
  device.isStale = true;
  const { server } = site;
  const gap = lost > 0 ? 1 : 0;
  device.cleanRun = gap ? 0 : Math.min(device.cleanRun + 1, 100);
  // It shows when a fade is over.
  if (follows === 'incident' && device.hold?.alarm === 'area-fade') weighGap(device, gap);
  if (follows === 'incident' && !isLossHold(device.hold)) return;
  weighGap(device, gap);
  device.gapRate = towards(device.gapRate, gap, DEVICE_GAP_MEMORY);
  if (isWellHeard(device)) noteGap(device, gap, site);
  if (follows === 'incident') return;

  const hasBadChannel = incidentOf(server, 'channel-loss') && device.channels.length > 2;
  device.lossCredit = hasBadChannel ? Math.min(3, device.lossCredit + (2 * (lost + 1)) / device.channels.length) : 0;
  const excused = Math.min(lost, Math.floor(device.lossCredit));
  device.lossCredit -= excused;
  noteLost(device.losses, Math.min(lost - excused, follows === 'silence' ? SILENCE_AS_LOSSES : Infinity));
  noteReceived(device.losses);
}
