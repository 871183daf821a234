import type { Position } from '../sources/source';

/** Plain data, so that it can be saved. */
export interface Station {
  id: string;
  /** A base polls its nodes; a server relays what its gateways hear. */
  kind: 'base' | 'server' | 'gateway';
  /** For a gateway, the server that last told of it. */
  server?: string;
  position?: Position;
  hasFixedPosition?: boolean;
  /** When a packet last came through it, moved on by any time since then when nobody listened. */
  quietSinceMs: number;
  /** While the port or broker is away: up to when that time has been counted as unmeasured. */
  deafSinceMs?: number;
  /** Why the port or broker is away. Absent while the first connection is still being made. */
  fault?: string;
  /** Set when its nodes have gone quiet together, until it hears one again. */
  isDead?: boolean;
  /** Lost polls since the last reply. */
  unanswered: number;
  /** How many nodes it is expected to hear. */
  witnesses: number;
  malformed: number;
  ignored: number;
  dropped?: Record<string, number>;
}

const DEAD_REASONS = {
  base: 'The port is open, but no node answers: check the base, its antenna and its channel',
  server: 'The broker is connected, but uplinks have stopped: check the network server and the backhaul',
  gateway: 'The gateway has stopped hearing the nodes that it usually hears: check its power and backhaul',
};

export function newStation(id: string, kind: Station['kind'], nowMs: number): Station {
  const deafSinceMs = kind === 'gateway' ? undefined : nowMs;
  return { id, kind, quietSinceMs: nowMs, deafSinceMs, unanswered: 0, witnesses: 0, malformed: 0, ignored: 0 };
}

export function downReason(station: Station): string | undefined {
  return station.fault ?? (station.isDead ? DEAD_REASONS[station.kind] : undefined);
}

export function noteHeard(station: Station, timeMs: number): void {
  station.quietSinceMs = timeMs;
  station.unanswered = 0;
  station.isDead = false;
}
