import { psrOf } from '../link/gem';
import { levelDropDb } from './level';
import { OUTAGE_RUN, type LinkHistory, type Symptom } from './link-history';

/** The least drop that counts as a fault, and the least on a link that is already at fault. */
const FAULT_DB = 6;
const RECOVERED_DB = 4;
/** The least drop from which a link counts as changed. */
export const CHANGED_DB = 3;
const NOISE_SDS = 4;
const MAX_NOISE_DB = 12;
/** Fading moves both directions alike, so a small difference between their drops is already evidence. */
const ONE_SIDED_DB = 4;
const ASYMMETRY_DB = 10;
const PSR_FALL = 0.15;
/** Losses come in bursts, so this many packets carry the evidence of one independent trial. */
const PACKETS_PER_TRIAL = 4;

/** The larger drop of the two directions. */
export function dropDb(link: LinkHistory): number | null {
  const down = levelDropDb(link.down);
  const up = levelDropDb(link.up);
  return down === null || up === null ? (down ?? up) : Math.max(down, up);
}

/** How far the link's power strays when nothing is wrong. */
function noiseDb(link: LinkHistory): number {
  return Math.sqrt(Math.max(link.down?.varianceDb2 ?? 0, link.up?.varianceDb2 ?? 0));
}

/** The drop from which this link counts as changed: more for a restless one. */
export function changedLimitDb(link: LinkHistory): number {
  return Math.max(CHANGED_DB, 2.5 * noiseDb(link));
}

/** The direction that alone is weak, as of the last packets heard. */
export function weakSide({ down, up, symptom }: LinkHistory): 'down' | 'up' | null {
  if (!down || !up) return null;
  const gapDb = down.recentDbm - up.recentDbm;
  const downDropDb = levelDropDb(down) ?? 0;
  const upDropDb = levelDropDb(up) ?? 0;
  const changeDb = upDropDb - downDropDb;
  const isNew = Math.abs(changeDb) >= ONE_SIDED_DB * (symptom === 'none' ? 1 : 0.75);
  if (isNew && Math.abs(changeDb) >= Math.max(downDropDb, upDropDb) / 2) return changeDb > 0 ? 'up' : 'down';
  // A link that was lopsided from its first packet has no drop to show.
  if (Math.abs(gapDb) > ASYMMETRY_DB && Math.min(downDropDb, upDropDb) < FAULT_DB) return gapDb > 0 ? 'up' : 'down';
  return null;
}

function isLosingPackets(link: LinkHistory): boolean {
  const recent = psrOf(link.recent);
  const usual = psrOf(link.baseline);
  if (recent === null || usual === null || link.recent.sent < 20 || link.baseline.sent < 30) return false;
  const variance =
    Math.max(usual * (1 - usual), 0.02) * PACKETS_PER_TRIAL * (1 / link.recent.sent + 1 / link.baseline.sent);
  const needed = Math.max(PSR_FALL, NOISE_SDS * Math.sqrt(variance));
  // One long burst is ordinary; interference keeps coming back.
  const fall = usual - recent - link.burstTail / link.recent.sent;
  return fall >= (link.symptom === 'loss' ? needed / 2 : needed);
}

export function symptomOf(link: LinkHistory, isSilent: boolean): Symptom {
  if (isSilent || link.lossRun >= OUTAGE_RUN) return 'silent';
  const noiseLimitDb = Math.min(MAX_NOISE_DB, NOISE_SDS * noiseDb(link));
  const neededDb =
    link.symptom === 'both'
      ? Math.max(RECOVERED_DB, noiseLimitDb * (RECOVERED_DB / FAULT_DB))
      : Math.max(FAULT_DB, noiseLimitDb);
  const side = weakSide(link);
  if (side) return side;
  if ((dropDb(link) ?? 0) >= neededDb) return 'both';
  return isLosingPackets(link) ? 'loss' : 'none';
}
