import { clear, incidentOf, raise } from '../alarms/problems';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../durations';
import { countOf } from '../render/format';
import { clamp } from '../statistics';
import { noteReturn } from './deafness';
import { hearingChance, isTrusted, noiseSdDb, type Path } from './path';
import { skipTime, type Receiver } from './receiver';
import { endFallsAt, overdueFrames, quietSurprise, usualMarginDb, type Member, type Site } from './site';

// A gateway is down when it says so, when its own messages stop, or when chance no longer explains the frames that it
// should have heard. A device that nobody hears may itself be dead, so it is at most half the proof.

const PROOF = 24;
const HINT = 4;
const HEARD_WELL_DB = 5;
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
  quietForOne:
    'The gateway has stopped hearing the one node that it heard well: check its power and backhaul, then its antenna and the path',
  quiet:
    'The gateway has stopped hearing the nodes that it usually hears: check its power and backhaul, then its antenna',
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
  if (heardElsewhere === 0 || !isTrusted(path) || device.fall) return unheard;
  // Weather takes a weak or restless path away for hours, so that limits what one path can prove.
  const spareDb = (usualMarginDb(device, path) ?? 8) - 3 * Math.max(0, noiseSdDb(path) - 3);
  const most = clamp(HINT + 1.5 * spareDb, HINT, PROOF) * Math.min(1, chance / 0.8) ** 2;
  return Math.max(unheard, Math.min(most, -heardElsewhere * Math.log(1 - Math.min(0.9, chance))));
}

/** The surprise of a gateway's quiet, and how many devices stand behind it. */
type Testimonies = Map<Receiver, { surprise: number; witnesses: number }>;

function isQuiet(gateway: Receiver, { everyMs }: Site, nowMs: number): boolean {
  const quietRounds = (nowMs - gateway.quietSinceMs) / everyMs;
  if (gateway.isDead || quietRounds < QUIET_ROUNDS) return false;
  // A deaf gateway hears seldom.
  return quietRounds >= 8 * QUIET_ROUNDS || !incidentOf(gateway, 'station-deaf');
}

function testimonies(site: Site, nowMs: number): Testimonies {
  const sums: Testimonies = new Map();
  if (!site.gateways.some((gateway) => isQuiet(gateway, site, nowMs))) return sums;
  for (const member of site.members) {
    const { device } = member;
    const isOverdue = nowMs - device.quietSinceMs > (device.spacingMs ?? 0);
    for (const path of device.paths) {
      const gateway = isOverdue || path.missed > 0 ? site.stations.get(path.gateway) : undefined;
      const surprise =
        gateway && isQuiet(gateway, site, nowMs) ? testimony(member, path, site, gateway.quietSinceMs, nowMs) : 0;
      if (!gateway || surprise <= 0) continue;
      const sum = sums.get(gateway) ?? { surprise: 0, witnesses: 0 };
      sums.set(gateway, { surprise: sum.surprise + surprise, witnesses: sum.witnesses + 1 });
    }
  }
  return sums;
}

function ownReason(gateway: Receiver, { everyMs, server }: Site, nowMs: number): string | undefined {
  const { offlineMs, contact, heardMs, quietSinceMs } = gateway;
  if (heardMs !== undefined && !contact && offlineMs === undefined) return undefined;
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
  endFallsAt(station, site);
}

function markUnhearing(gateway: Receiver, witnesses: number, site: Site, nowMs: number): void {
  const { contact, quietSinceMs, returnedMs = -Infinity, dropMs, dropDb } = gateway;
  // Since it came back it has heard nothing as it used to: it was never dead.
  const hasHeardWell = dropMs >= returnedMs - site.everyMs && dropDb < HEARD_WELL_DB;
  if (nowMs - returnedMs < HOUR_MS && !hasHeardWell && !incidentOf(gateway, 'station-deaf')) {
    const text =
      'Station deaf: it hears a frame now and then, and none of its usual nodes as it did. Check its antenna, cable and connectors.';
    return void raise(gateway, 'station-deaf', { cause: 'station-fault', text }, nowMs);
  }
  if (!contact || contact.quietSinceMs < (quietSinceMs + nowMs) / 2) {
    return markDead(gateway, witnesses > 1 ? DOWN_REASONS.quiet : DOWN_REASONS.quietForOne, site, nowMs);
  }
  const minutes = countOf(Math.round((nowMs - quietSinceMs) / MINUTE_MS), 'minute');
  const text = `Station deaf: it is online, but has heard none of its usual nodes for ${minutes}. Check its antenna, cable and radio.`;
  gateway.isDead = true;
  raise(gateway, 'station-deaf', { cause: 'station-fault', text }, nowMs);
}

/** When several gateways stop at once, it is the server that they share. */
function isServerDown(site: Site, witnessed: Testimonies, nowMs: number): boolean {
  const { server, members, everyMs } = site;
  if (members.length < 2 || nowMs - server.quietSinceMs < QUIET_ROUNDS * everyMs) return false;
  const missed = Array.from(witnessed.values(), ({ surprise }) => surprise).filter((one) => one >= HINT);
  if (missed.length === 1) return false;
  let surprise = 0;
  for (const member of members) {
    if (!member.device.isCutOff) surprise += unheardSurprise(member, site, server.quietSinceMs, nowMs);
  }
  return surprise >= PROOF || (missed.some((one) => one >= PROOF) && surprise >= PROOF / 2);
}

export function judgeOutages(site: Site, nowMs: number): void {
  const { server, gateways } = site;
  if (server.isDead) {
    // When the server returns, its gateways get their full time to be heard.
    for (const gateway of gateways) if (!gateway.isDead) skipTime(gateway, Infinity, nowMs);
    return;
  }
  const reasons: [Receiver, string][] = [];
  for (const gateway of gateways) {
    if (!gateway.isDead && incidentOf(gateway, 'station-down')) noteReturn(gateway, nowMs);
    const reason = incidentOf(gateway, 'station-down') ? undefined : ownReason(gateway, site, nowMs);
    if (reason) reasons.push([gateway, reason]);
  }
  const witnessed = testimonies(site, nowMs);
  if (isServerDown(site, witnessed, nowMs) || haveAllLostContact(site, reasons, nowMs)) {
    server.isDead = true;
    return;
  }
  for (const [gateway, reason] of reasons) markDead(gateway, reason, site, nowMs);
  for (const [gateway, { surprise, witnesses }] of witnessed) {
    if (!gateway.isDead && surprise >= PROOF && gateways.includes(gateway))
      markUnhearing(gateway, witnesses, site, nowMs);
  }
}

function haveAllLostContact({ server, gateways }: Site, reasons: [Receiver, string][], nowMs: number): boolean {
  const first = reasons.find(([, reason]) => reason === DOWN_REASONS.noContact)?.[0].contact;
  if (!first) return false;
  const sinceMs = (first.quietSinceMs + nowMs) / 2;
  const talking = gateways.filter(({ isDead, contact }) => !isDead && contact && contact.count >= 3);
  const hasStopped = ({ contact }: Receiver): boolean => (contact?.quietSinceMs ?? 0) < sinceMs;
  return talking.length > 1 && talking.every(hasStopped) && server.quietSinceMs < sinceMs;
}
