import { clear, incidentOf, NEW_NORMAL_MS, raise } from '../alarms/problems';
import { median } from '../statistics';
import { HINT_SCORE, relearnChannels, SURE_SCORE } from './channels';
import { hasHeld } from './fall';
import { hasFallen, isTrusted, type Path } from './path';
import type { Receiver } from './receiver';
import { LEAST_ROUNDS, type Site } from './site';

/** How far a gateway's last frames are down: to look closer, to open with no other gateway to compare, and to close. */
const DROP_DB = { suspect: 5, serious: 8, recovered: 3 };
const MOST = 0.7;
/** Slow devices have not spoken yet, so this share of all its paths is enough. */
const LEAST_SHARE = 0.3;

interface Survey {
  paths: number;
  fallen: number;
  held: number;
  /** Of the devices whose path fell: those that another gateway hears as usual, and those that it does not. */
  heldElsewhere: number;
  fellElsewhere: number;
  onsetMs: number;
}

function survey(gateway: Receiver, { members }: Site): Survey {
  const own: [Path, Path[]][] = [];
  for (const { device } of members) {
    const path = device.paths.find((candidate) => candidate.gateway === gateway.id);
    if (path && isTrusted(path) && !device.isSilent && !device.isTurnedDown) own.push([path, device.paths]);
  }
  const fallen = own.filter(([path]) => hasFallen(path));
  const onsetMs = fallen.length > 0 ? median(fallen.map(([path]) => path.onsetMs)) : 0;
  const heldElsewhere = fallen.filter(([path, all]) => all.some((other) => hasHeld(other, path.onsetMs)));
  const fellElsewhere = fallen.filter(([path, all]) => all.some((other) => other !== path && hasFallen(other)));
  return {
    paths: own.filter(([path]) => path.share >= 0.5).length,
    fallen: fallen.length,
    held: own.filter(([path]) => path.score === 0 && path.heardMs > onsetMs).length,
    heldElsewhere: heldElsewhere.length,
    fellElsewhere: fellElsewhere.filter((entry) => !heldElsewhere.includes(entry)).length,
    onsetMs,
  };
}

/** How far the noise has risen on most channels; undefined if it has not. */
export function broadNoiseDb({ channels }: Receiver, leastScore: number): number | undefined {
  const measured = Object.values(channels).filter(({ noiseDbm }) => noiseDbm !== null);
  const risen = measured.filter(({ noiseScore }) => noiseScore >= leastScore);
  return risen.length >= 2 && risen.length > measured.length / 2
    ? median(risen.map(({ riseDb }) => riseDb))
    : undefined;
}

function describe({ fallen, paths, heldElsewhere }: Survey, dropDb: number): string {
  const what = `${fallen} of its ${Math.max(paths, fallen)} links fell ${Math.round(dropDb)} dB or more`;
  return heldElsewhere > 0
    ? `Station deaf: ${what}, while other gateways hear the same nodes as usual. Check its antenna, cable and connectors.`
    : `Station deaf: ${what}, with no other gateway to compare. Check its antenna, cable and connectors, then the weather.`;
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
  const found = gateway.dropDb < DROP_DB.recovered ? undefined : survey(gateway, site);
  if (!found || found.fallen < 2 || (open && found.held > 2 * found.fallen)) {
    clear(gateway, 'station-deaf');
    return false;
  }
  const { fallen, held, paths, heldElsewhere, fellElsewhere, onsetMs } = found;
  const isSuspect = fallen >= MOST * (fallen + held) && fellElsewhere <= heldElsewhere;
  const isSerious = gateway.dropDb >= DROP_DB.serious || heldElsewhere >= 3;
  const hasLasted = nowMs - onsetMs >= (LEAST_ROUNDS / 2) * site.everyMs;
  if (!open && isSuspect && isSerious && hasLasted && fallen >= LEAST_SHARE * paths) {
    raise(gateway, 'station-deaf', { cause: 'station-fault', text: describe(found, gateway.dropDb) }, nowMs);
  }
  return isSuspect;
}
