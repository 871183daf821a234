import { clear, incidentOf, NEW_NORMAL_MS, raise, type Finding } from '../alarms/problems';
import { HINT_SCORE, megahertz, SURE_SCORE } from './channels';
import { DROP_DB } from './deafness';
import { excessOf, forgetRecent, hasHabit, missedChannels, ODD_EXCESS, surpriseOf, type Misses } from './misses';
import { isTrusted } from './path';
import type { Receiver } from './receiver';
import { crowdSurprise, type Site } from './site';

/** The share of its frames that it must lose: on all channels together, or on one. */
const LOST = { ofAll: 0.25, ofChannel: 0.6 };
/** One or two devices can lose a gateway to an obstruction. */
const LEAST_DEVICES = 3;

function hasWitnesses({ id }: Receiver, { members }: Site): boolean {
  const witnesses = members.filter(({ device }) =>
    device.paths.some((path) => path.gateway === id && isTrusted(path) && path.recentShare < path.share),
  );
  return witnesses.length >= LEAST_DEVICES;
}

/** The channels on which it misses what other gateways hear. */
export function unheardChannels(gateway: Receiver, site: Site): number[] {
  const { misses } = gateway;
  if (!misses || misses.isProblem || misses.missed < LEAST_DEVICES || !hasHabit(misses)) return [];
  if (incidentOf(gateway, 'channel-loss')) return missedChannels(misses, LOST.ofChannel / 2, 0);
  const khz = missedChannels(misses, LOST.ofChannel, SURE_SCORE + crowdSurprise(site));
  return khz.length > 0 && hasWitnesses(gateway, site) ? khz : [];
}

function findingOf(misses: Misses): Finding {
  const khz = missedChannels(misses, LOST.ofAll, HINT_SCORE);
  if (khz.length > 0) {
    const text = `Station deaf: it misses frames that other gateways hear, mostly on ${megahertz(khz)}. Check its channel plan.`;
    return { cause: 'station-fault', text };
  }
  const percent = Math.round(100 * excessOf(misses, misses.usual));
  const text = `Station deaf: at an unchanged signal, it has lately missed ${percent}% of the frames that it should hear. Check its backhaul, its power and its channel plan.`;
  return { cause: 'backhaul', text };
}

/** Returns whether the gateway's `station-deaf` is that it loses frames. */
export function judgeMisses(gateway: Receiver, site: Site, nowMs: number): boolean {
  const { misses } = gateway;
  if (!misses || misses.missed === 0) return false;
  const open = incidentOf(gateway, 'station-deaf');
  if (open && misses.isProblem && !gateway.isDead) {
    if (nowMs - open.since > NEW_NORMAL_MS) misses.usual = { tried: misses.tried, missed: misses.missed };
    misses.isProblem = excessOf(misses, misses.usual) >= ODD_EXCESS;
    if (misses.isProblem) raise(gateway, 'station-deaf', findingOf(misses), nowMs);
    else clear(gateway, 'station-deaf');
    return misses.isProblem;
  }
  if (open || gateway.isDead || gateway.dropDb >= DROP_DB.suspect || incidentOf(site.server, 'channel-loss')) {
    forgetRecent(misses);
    return false;
  }
  // One that has stopped altogether is about to be called down.
  const isHearing = nowMs - gateway.quietSinceMs <= site.everyMs;
  if (!isHearing || !hasHabit(misses) || excessOf(misses, misses.usual) < LOST.ofAll) return false;
  if (surpriseOf(misses, misses.usual) < SURE_SCORE + crowdSurprise(site)) return false;
  if (gateway.hasDoubtfulChannel || incidentOf(gateway, 'channel-loss') || !hasWitnesses(gateway, site)) return false;
  raise(gateway, 'station-deaf', findingOf(misses), nowMs);
  return (misses.isProblem = true);
}
