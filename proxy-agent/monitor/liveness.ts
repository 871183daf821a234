import type { Config } from '../config/schema';
import { tooLongMs } from './rhythm';
import { downReason, type Station } from './stations';
import type { TrackedNode } from './tracked-node';

// Silence has two possible causes, the node or its station, and only one may be blamed. A station is blamed when at
// least two nodes that it should hear, its witnesses, go quiet together.

type Settings = Config['report'];

const MIN_WITNESSES = 2;
const SILENT_REPORTS = { polled: 3, unasked: 10 };
const SILENT_POLLS = 10;
const DEAD_BASE_POLLS = { least: 40, perWitness: 3 };
/** A station is judged at this share of the time that makes its nodes silent, so that it is always first. */
const STATION_SHARE = 0.6;
/** A gateway that heard this many of a node's packets in a row can be expected to hear the next. */
const RELIABLE_STREAK = 8;

/** Counts lost polls. A base is judged as they come, so that few of them enter the nodes' windows. */
export function noteUnanswered(base: Station, count: number): void {
  base.unanswered += count;
  const limit = Math.max(DEAD_BASE_POLLS.least, DEAD_BASE_POLLS.perWitness * base.witnesses);
  if (base.witnesses >= MIN_WITNESSES && base.unanswered >= limit) base.isDead = true;
}

function markStationDown(node: TrackedNode, isDown: boolean, isDead: boolean, nowMs: number): void {
  node.setFlag('stationDown', isDown);
  if (!isDead) return;
  // When the station returns, its nodes get their full time to be heard.
  node.state.quietSinceMs = nowMs;
  node.state.missed = 0;
}

export function judgePolled(base: Station, nodes: TrackedNode[], settings: Settings, nowMs: number): void {
  const isDown = downReason(base) !== undefined;
  for (const node of nodes) {
    markStationDown(node, isDown, base.isDead === true, nowMs);
    const { quietSinceMs, missed } = node.state;
    const givenMs = node.spec.silentAfter ?? settings.silentAfter;
    const isOverdue =
      nowMs - quietSinceMs > (givenMs ?? SILENT_REPORTS.polled * settings.every) &&
      missed >= (givenMs === undefined ? SILENT_POLLS : 1);
    const baseWorks = base.witnesses < MIN_WITNESSES || base.quietSinceMs > (quietSinceMs + nowMs) / 2;
    if (isOverdue && baseWorks && !isDown) node.setFlag('silent', true);
  }
  base.witnesses = nodes.filter((node) => !node.state.silent).length;
}

function silentAfterMs({ spec, state }: TrackedNode, settings: Settings): number {
  const learnedMs = Math.max(tooLongMs(state.rhythm), SILENT_REPORTS.unasked * settings.every);
  return spec.silentAfter ?? settings.silentAfter ?? learnedMs;
}

/** The server and gateways that have heard nothing for so long that two of their witnesses are missed. */
function quietStations(
  server: Station,
  nodes: TrackedNode[],
  stations: Map<string, Station>,
  settings: Settings,
  nowMs: number,
): Station[] {
  const missedBy = new Map<Station, number>();
  for (const node of nodes) {
    const { silent, gateways, lastHeardMs } = node.state;
    if (silent || lastHeardMs === null) continue;
    const dueSinceMs = nowMs - STATION_SHARE * silentAfterMs(node, settings);
    const witness = (station?: Station): unknown =>
      station && station.quietSinceMs < dueSinceMs && missedBy.set(station, (missedBy.get(station) ?? 0) + 1);
    witness(server);
    for (const { station, streak } of gateways) {
      if (gateways.length === 1 || streak >= RELIABLE_STREAK) witness(stations.get(station));
    }
  }
  return [...missedBy].filter(([, count]) => count >= MIN_WITNESSES).map(([station]) => station);
}

/** When all is quiet, the last gateway is to blame; if several stopped at once, it is the server that they share. */
function blameForAll(server: Station, gateways: Station[]): Station[] {
  const alive = gateways.filter((gateway) => !gateway.isDead);
  return gateways.length > 0 && alive.length <= 1 ? alive : [server];
}

export function judgeUnasked(
  server: Station,
  nodes: TrackedNode[],
  stations: Map<string, Station>,
  settings: Settings,
  nowMs: number,
): void {
  const ownGateways = [...stations.values()].filter((gateway) => gateway.server === server.id);
  if (downReason(server) === undefined) {
    const quiet = quietStations(server, nodes, stations, settings, nowMs);
    for (const station of quiet.includes(server) ? blameForAll(server, ownGateways) : quiet) station.isDead = true;
  }
  // When the server returns, its gateways get their full time to be heard.
  if (server.isDead) for (const gateway of ownGateways) gateway.quietSinceMs = nowMs;
  for (const node of nodes) {
    const { gateways, quietSinceMs } = node.state;
    const isCutOff = gateways.length > 0 && gateways.every(({ station }) => stations.get(station)?.isDead);
    const isDead = isCutOff || server.isDead === true;
    markStationDown(node, isDead || server.fault !== undefined, isDead, nowMs);
    if (!node.state.stationDown && nowMs - quietSinceMs > silentAfterMs(node, settings)) node.setFlag('silent', true);
  }
}
