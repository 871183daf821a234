import { clear, incidentOf, NEW_NORMAL_MS, raise, SERIOUS_DROP_DB } from '../alarms/problems';
import { HOUR_MS } from '../durations';
import { median } from '../statistics';
import { HINT_SCORE, relearnChannels, SURE_SCORE } from './channels';
import { hasHeld, isSettlingIn } from './fall';
import { hasFallen, isTrusted, type Path } from './path';
import type { Receiver } from './receiver';
import { endFallsAt, LEAST_ROUNDS, quietSurprise, type Site } from './site';

/** How far a gateway's last frames are down: to look closer, to open with no other gateway to compare, and to close. */
export const DROP_DB = { suspect: 5, serious: SERIOUS_DROP_DB, recovered: 3 };
const VANISHED_SURPRISE = 4;
const MOST = 0.7;
/** Slow devices have not spoken yet, so this share of all its paths is enough. */
const LEAST_SHARE = 0.25;

interface Survey {
  paths: number;
  fallen: number;
  /** Those of the fallen that are still heard. The rest may have gone to another gateway, or have died. */
  measured: number;
  held: number;
  /** Of the devices whose path fell: those that another gateway hears as usual, and those that it does not. */
  heldElsewhere: number;
  fellElsewhere: number;
  onsetMs: number;
}

function survey(gateway: Receiver, site: Site, sinceMs: number, nowMs: number): Survey {
  const own: [Path, Path[]][] = [];
  const onsetsMs: number[] = [];
  for (const member of site.members) {
    const { device } = member;
    const path = device.paths.find((candidate) => candidate.gateway === gateway.id);
    if (!path || !isTrusted(path) || isSettlingIn(device)) continue;
    if (device.open.some(({ figure }) => figure === 'silent' || figure === 'dropDb')) continue;
    own.push([path, device.paths]);
    // A device that no other gateway hears just goes quiet.
    const hasVanished = path.share >= 0.5 && quietSurprise(member, site, nowMs) >= VANISHED_SURPRISE;
    if (hasFallen(path)) onsetsMs.push(path.onsetMs);
    else if (hasVanished) onsetsMs.push(device.quietSinceMs + device.rhythm.periodMs);
  }
  const fallen = own.filter(([path]) => hasFallen(path));
  const onsetMs = onsetsMs.length > 0 ? median(onsetsMs) : 0;
  const heldElsewhere = fallen.filter(([path, all]) => all.some((other) => hasHeld(other, path.onsetMs)));
  const fellElsewhere = fallen.filter(([path, all]) => all.some((other) => other !== path && hasFallen(other)));
  return {
    paths: own.filter(([path]) => path.share >= 0.5).length,
    fallen: onsetsMs.length,
    measured: fallen.filter(([path]) => path.fallFrames > 0).length,
    held: own.filter(([path]) => path.score === 0 && path.heardMs > Math.max(onsetMs, sinceMs)).length,
    heldElsewhere: heldElsewhere.length,
    fellElsewhere: fellElsewhere.filter((entry) => !heldElsewhere.includes(entry)).length,
    onsetMs,
  };
}

/** How far the noise has risen on most channels; undefined if it has not. */
export function broadNoiseDb({ channels }: Receiver, leastScore: number): number | undefined {
  const measured = channels.filter(({ noiseDbm }) => noiseDbm !== null);
  const risen = measured.filter(({ noiseScore }) => noiseScore >= leastScore);
  return risen.length >= 2 && risen.length > measured.length / 2
    ? median(risen.map(({ riseDb }) => riseDb))
    : undefined;
}

function describe({ fallen, paths, heldElsewhere }: Survey, dropDb: number): string {
  const what = `${fallen} of its ${Math.max(paths, fallen)} links fell ${Math.round(dropDb)} dB or went quiet`;
  return heldElsewhere > 0
    ? `Station deaf: ${what}, while other gateways hear the same nodes as usual. Check its antenna, cable and connectors.`
    : `Station deaf: ${what}, with no other gateway to compare. Check its antenna, cable and connectors, then the weather.`;
}

/** A gateway that was taken for dead, and now hears something far too weakly, was deaf all along. */
export function noteReturn(gateway: Receiver, nowMs: number): void {
  clear(gateway, 'station-down');
  gateway.returnedMs = nowMs;
  if (gateway.dropDb < DROP_DB.serious) return;
  const text = `Station deaf: it hears again, but ${Math.round(gateway.dropDb)} dB more weakly than it did. Check its antenna, cable and connectors.`;
  raise(gateway, 'station-deaf', { cause: 'station-fault', text }, nowMs);
}

/** Weather that comes slowly shows at no path as a fall, but takes the other gateways down with this one. */
function haveOthersDropped(gateway: Receiver, { gateways }: Site, nowMs: number): boolean {
  const others = gateways.filter((one) => one !== gateway && !one.isDead && nowMs - one.dropMs < HOUR_MS);
  const leastDb = Math.max(DROP_DB.recovered, gateway.dropDb / 2);
  return others.length > 0 && median(others.map(({ dropDb }) => dropDb)) >= leastDb;
}

/** Slow devices and rare channels still show the fault, and would open it again. */
function recover(gateway: Receiver, site: Site): void {
  clear(gateway, 'station-deaf');
  endFallsAt(gateway, site);
  for (const tally of gateway.channels) tally.noiseScore = 0;
}

/** Returns whether the gateway may be going deaf, in which case its paths are no evidence of anything else. */
export function judgeDeafness(gateway: Receiver, site: Site, nowMs: number): boolean {
  const open = incidentOf(gateway, 'station-deaf');
  if (gateway.isDead || (!open && gateway.dropDb < DROP_DB.suspect && !gateway.hasDoubtfulChannel)) return false;
  if (open && nowMs - open.since > NEW_NORMAL_MS) {
    relearnChannels(gateway.channels);
    gateway.dropDb = 0;
  }
  const noiseDb = broadNoiseDb(gateway, open ? HINT_SCORE : SURE_SCORE);
  if (noiseDb !== undefined) {
    const text = `Station deaf: the noise at it rose ${Math.round(noiseDb)} dB on most channels. Look for a transmitter or a faulty power supply next to it.`;
    raise(gateway, 'station-deaf', { cause: 'interference', text }, nowMs);
    return true;
  }
  if (!open && (gateway.dropDb < DROP_DB.suspect || haveOthersDropped(gateway, site, nowMs))) return false;
  const found = survey(gateway, site, open?.since ?? 0, nowMs);
  // One lucky frame is no recovery.
  const isLevel = gateway.dropDb < DROP_DB.recovered && (found.held > found.fallen / 4 || found.paths === 0);
  if (open && (isLevel || found.held > 2 * found.fallen + 2)) recover(gateway, site);
  if (open || (found.fallen < 3 && found.measured < 2)) return false;
  const { fallen, held, paths, heldElsewhere, fellElsewhere, onsetMs } = found;
  const isSuspect = fallen >= MOST * (fallen + held) && fellElsewhere <= heldElsewhere;
  const isSerious = gateway.dropDb >= DROP_DB.serious || heldElsewhere >= 3;
  const hasLasted = nowMs - onsetMs >= (LEAST_ROUNDS / 2) * site.everyMs;
  if (isSuspect && isSerious && hasLasted && fallen >= LEAST_SHARE * paths) {
    raise(gateway, 'station-deaf', { cause: 'station-fault', text: describe(found, gateway.dropDb) }, nowMs);
  }
  return isSuspect;
}
