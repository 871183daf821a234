import { clear, incidentOf, raise } from '@remora/core/alarms/problems';
import { newReceiver, type Receiver } from '@remora/core/paths/receiver';
import type { Position } from '../sources/source';

/** Plain data, so that it can be saved. */
export interface Station extends Receiver {
  /** A base polls its nodes; a server relays what its gateways hear. */
  kind: 'base' | 'server' | 'gateway';
  /** For a gateway, the server that first told of it. */
  server?: string;
  position?: Position;
  hasFixedPosition?: boolean;
  /** While the port or broker is away: up to when that time has been counted as unmeasured. */
  deafSinceMs?: number;
  /** Why the port or broker is away, and since when. Absent while the first connection is still being made. */
  fault?: string;
  faultSinceMs?: number;
  /** The diagnosis of a base's links, when it puts the fault at the base. */
  blame?: string;
  /** Rounds in a row that have contradicted its being down, or up. */
  contraryRounds: number;
  /** Lost polls since the last reply. */
  unanswered: number;
  /** How many nodes a base is expected to hear. */
  witnesses: number;
  uptime?: { upMs: number; totalMs: number; atMs: number };
  malformed: number;
  ignored: number;
  dropped?: Record<string, number>;
}

/** A port or a broker that blinks for one round is no problem. */
const ROUNDS_TO_TURN = 2;
const MAX_TEXT_LENGTH = 254;

export function newStation(id: string, kind: Station['kind'], nowMs: number): Station {
  const deafSinceMs = kind === 'gateway' ? undefined : nowMs;
  const counts = { contraryRounds: 0, unanswered: 0, witnesses: 0, malformed: 0, ignored: 0 };
  const unknown = { server: undefined, position: undefined, fault: undefined, uptime: undefined, dropped: undefined };
  return Object.assign(newReceiver(id, nowMs), { kind, deafSinceMs }, counts, unknown);
}

/** Opens and closes the problem of a base or server. `text` is undefined in a round in which it works. */
export function judgeSource(source: Station, text: string | undefined, nodes: () => string[], nowMs: number): void {
  const isOpen = incidentOf(source, 'station-down') !== undefined;
  source.contraryRounds = isOpen === (text !== undefined) ? 0 : source.contraryRounds + 1;
  const turns = source.contraryRounds >= ROUNDS_TO_TURN;
  if (turns) source.contraryRounds = 0;
  if (text === undefined) return void (turns && clear(source, 'station-down'));
  if (!isOpen && !turns) return;
  raise(
    source,
    'station-down',
    { cause: 'station-fault', text: text.slice(0, MAX_TEXT_LENGTH), nodes: nodes() },
    nowMs,
  );
}
