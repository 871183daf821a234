import { clear, incidentOf, raise } from '../alarms/problems';
import { DAY_MS, HOUR_MS } from '../durations';
import { countOf } from '../render/format';
import { clamp } from '../statistics';
import { endFall, hearingChance, isTrusted, type Path } from './path';
import { skipTime, type Receiver } from './receiver';
import { overdueFrames, quietSurprise, usualMarginDb, type Member, type Site } from './site';

// A gateway is down when it says so, when its own messages stop, or when chance no longer explains the frames that it
// should have heard. A device that nobody hears may itself be dead, so it is at most half the proof.

const PROOF = 24;
const HINT = 4;
/** Fewer than a silent node needs, so that the station is always first. */
const QUIET_ROUNDS = 8;
const OFFLINE_ROUNDS = 2;
const MISSED_CONTACTS = 6;
/** A device that had missed this many frames when the gateway went quiet had its own reason. */
const EARLIER_MISSES = 3;
/** A gateway that the config names gets this long to be heard, and longer while few frames come. */
const FIRST_FRAME = { rounds: 60, serverFramesPerHour: 10, atLastMs: DAY_MS + HOUR_MS };

export const DOWN_REASONS = {
  server: 'The broker is connected, but uplinks have stopped: check the network server and the backhaul',
  offline: 'The gateway says that it is offline: check its power and backhaul',
  noContact: 'The gateway has stopped sending its statistics: check its power and backhaul',
  neverHeard: 'The gateway has never been heard: check its id in the config, its power and its backhaul',
  quiet: 'The gateway has stopped hearing the nodes that it usually hears: check its power and backhaul',
};

function unheardSurprise(member: Member, site: Site, sinceMs: number, nowMs: number): number {
  if (overdueFrames(member.device, sinceMs) >= EARLIER_MISSES) return 0;
  return Math.min(PROOF / 2, quietSurprise(member, site, nowMs) - quietSurprise(member, site, sinceMs));
}

function testimony(member: Member, path: Path, site: Site, sinceMs: number, nowMs: number): number {
  const { device } = member;
  const chance = hearingChance(path, device.spreadingFactor);
  const heardMs = device.heardMs ?? 0;
  const sentSince = heardMs > sinceMs ? 1 + Math.floor((heardMs - sinceMs) / (device.rhythm.periodMs || 1)) : 0;
  const heardElsewhere = Math.min(path.missed, sentSince);
  if (path.missed - heardElsewhere >= EARLIER_MISSES) return 0;
  const isCountedOn = chance >= 0.5 || device.paths.length === 1;
  const unheard = isCountedOn ? unheardSurprise(member, site, sinceMs, nowMs) : 0;
  if (heardElsewhere === 0 || !isTrusted(path)) return unheard;
  // Weather takes a weak path away for hours, so the margin limits what one path can prove.
  const most = clamp(HINT + 1.5 * (usualMarginDb(device, path) ?? 8), HINT, PROOF) * Math.min(1, chance / 0.8) ** 2;
  return Math.max(unheard, Math.min(most, -heardElsewhere * Math.log(1 - Math.min(0.9, chance))));
}

function testimonies(site: Site, quiet: Set<string>, nowMs: number): Map<string, number> {
  const sums = new Map<string, number>();
  for (const member of site.members) {
    for (const path of member.device.paths) {
      const gateway = quiet.has(path.gateway) && site.stations.get(path.gateway);
      if (!gateway) continue;
      sums.set(gateway.id, (sums.get(gateway.id) ?? 0) + testimony(member, path, site, gateway.quietSinceMs, nowMs));
    }
  }
  return sums;
}

function ownReason(gateway: Receiver, { everyMs, server }: Site, nowMs: number): string | undefined {
  const { offlineMs, contact, heardMs, quietSinceMs } = gateway;
  if (offlineMs !== undefined && nowMs - offlineMs >= OFFLINE_ROUNDS * everyMs) return DOWN_REASONS.offline;
  const quietMs = nowMs - Math.max(quietSinceMs, contact?.quietSinceMs ?? 0);
  if (contact && contact.count >= 3 && quietMs > Math.max(MISSED_CONTACTS * contact.everyMs, QUIET_ROUNDS * everyMs)) {
    return DOWN_REASONS.noContact;
  }
  if (contact || heardMs !== undefined || quietMs < FIRST_FRAME.rounds * everyMs) return undefined;
  const isBusy = (server.traffic * quietMs) / HOUR_MS >= FIRST_FRAME.serverFramesPerHour;
  return isBusy || quietMs > FIRST_FRAME.atLastMs ? DOWN_REASONS.neverHeard : undefined;
}

function markDead(station: Receiver, reason: string, site: Site, nowMs: number): void {
  station.isDead = true;
  station.dropDb = 0;
  clear(station, 'station-deaf');
  raise(station, 'station-down', { cause: 'station-fault', text: `Station down: ${reason}` }, nowMs);
  // What its paths missed meanwhile would pass for deafness once it is back.
  for (const { device } of site.members)
    for (const path of device.paths) if (path.gateway === station.id) endFall(path);
}

function markUnhearing(gateway: Receiver, site: Site, nowMs: number): void {
  const { contact, quietSinceMs } = gateway;
  if (!contact || contact.quietSinceMs < (quietSinceMs + nowMs) / 2) {
    return markDead(gateway, DOWN_REASONS.quiet, site, nowMs);
  }
  const minutes = countOf(Math.round((nowMs - quietSinceMs) / 60_000), 'minute');
  const text = `Station deaf: it is online, but has heard none of its usual nodes for ${minutes}. Check its antenna, cable and radio.`;
  gateway.isDead = true;
  raise(gateway, 'station-deaf', { cause: 'station-fault', text }, nowMs);
}

/** When several gateways stop at once, it is the server that they share. */
function isServerDown(site: Site, witnessed: Map<string, number>, nowMs: number): boolean {
  const { server, members, everyMs } = site;
  if (nowMs - server.quietSinceMs < QUIET_ROUNDS * everyMs) return false;
  const missed = [...witnessed.values()].filter((surprise) => surprise >= HINT).length;
  if (missed === 1) return false;
  let surprise = 0;
  for (const member of members) {
    if (!member.device.isCutOff) surprise += unheardSurprise(member, site, server.quietSinceMs, nowMs);
  }
  return surprise >= PROOF || (missed > 1 && Math.max(...witnessed.values()) >= PROOF && surprise >= PROOF / 2);
}

export function judgeOutages(site: Site, nowMs: number): void {
  const { server, gateways, everyMs } = site;
  if (server.isDead) {
    // When the server returns, its gateways get their full time to be heard.
    for (const gateway of gateways) if (!gateway.isDead) skipTime(gateway, Infinity, nowMs);
    return;
  }
  const quiet = new Set<string>();
  const reasons = new Map<Receiver, string>();
  for (const gateway of gateways) {
    if (!gateway.isDead) clear(gateway, 'station-down');
    const reason = incidentOf(gateway, 'station-down') ? undefined : ownReason(gateway, site, nowMs);
    if (reason) reasons.set(gateway, reason);
    // A deaf gateway hears seldom.
    const rounds = incidentOf(gateway, 'station-deaf') ? 8 * QUIET_ROUNDS : QUIET_ROUNDS;
    if (!gateway.isDead && nowMs - gateway.quietSinceMs >= rounds * everyMs) quiet.add(gateway.id);
  }
  const witnessed = quiet.size > 0 ? testimonies(site, quiet, nowMs) : new Map<string, number>();
  if (isServerDown(site, witnessed, nowMs) || haveAllLostContact(site, reasons, nowMs)) {
    server.isDead = true;
    return;
  }
  for (const [gateway, reason] of reasons) markDead(gateway, reason, site, nowMs);
  for (const [id, surprise] of witnessed) {
    const gateway = site.stations.get(id);
    if (gateway && !gateway.isDead && surprise >= PROOF) markUnhearing(gateway, site, nowMs);
  }
}

function haveAllLostContact({ server, gateways }: Site, reasons: Map<Receiver, string>, nowMs: number): boolean {
  const first = [...reasons].find(([, reason]) => reason === DOWN_REASONS.noContact)?.[0].contact;
  if (!first) return false;
  const sinceMs = (first.quietSinceMs + nowMs) / 2;
  const talking = gateways.filter(({ isDead, contact }) => !isDead && contact && contact.count >= 3);
  const isQuiet = ({ contact }: Receiver): boolean => (contact?.quietSinceMs ?? 0) < sinceMs;
  return talking.length > 1 && talking.every(isQuiet) && server.quietSinceMs < sinceMs;
}
