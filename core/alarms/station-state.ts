import { DAY_MS, MINUTE_MS } from '../durations';
import type { Incident } from '../report/alarm';
import type { StationStatus } from '../report/station-status';
import { incidentName } from './names';

/** The worst first. */
export const STATION_STATES = ['down', 'impaired', 'unknown', 'up'] as const;
export type StationState = (typeof STATION_STATES)[number];

export const STATION_STATE_NAMES: Record<StationState, string> = {
  down: 'Down',
  impaired: 'Impaired',
  unknown: 'Unknown',
  up: 'Up',
};

export interface StationCondition {
  state: StationState;
  cause?: string;
  text?: string;
}

/** A time in which nothing is known, because the agent or one of its sources is away. */
export interface Outage {
  /** The base or server that cannot be reached; absent when it is the agent that is away. */
  status?: StationStatus;
  sinceMs?: number;
}

const AWAY_MS = 5 * MINUTE_MS;
const AWAY_ROUNDS = 3;

/** The agent sends statuses in every round, so their absence is its own. `roundMs` is the time between rounds. */
export function isAgentAway(lastStatusMs: number, nowMs: number, roundMs = 0): boolean {
  return nowMs - lastStatusMs > Math.max(AWAY_MS, AWAY_ROUNDS * roundMs);
}

/** The agent calls a gateway down only on evidence, and a rarely heard one leaves none. */
export function isLongUnheard({
  up,
  time,
  lastContact = 0,
}: Pick<StationStatus, 'up' | 'time' | 'lastContact'>): boolean {
  return up === 1 && time - lastContact > DAY_MS;
}

/** Its open incidents. A status from before the agent judged incidents gives its own, with no nodes and no start. */
export function incidentsOf(status: StationStatus): (Omit<Incident, 'since'> & { since?: number })[] {
  if (status.unreachable) return [];
  if (status.incidents) return status.incidents;
  const text = status.up ? status.diagnosis : (status.reason ?? '');
  if (text === undefined) return [];
  return [
    { alarm: status.up ? 'station-deaf' : 'station-down', cause: 'station-fault', text, nodes: [], nodeCount: 0 },
  ];
}

export function stationCondition(
  status: StationStatus,
  agentIsAway: boolean,
  server?: StationStatus,
): StationCondition {
  if (agentIsAway) return { state: 'unknown', cause: 'Agent away' };
  if (status.unreachable) return { state: 'unknown', cause: 'Not measured', text: status.reason };
  const name = (alarm: Incident['alarm']): string => incidentName(alarm, status.kind);
  const incidents = incidentsOf(status);
  if (!status.up) {
    const text = incidents.find(({ alarm }) => alarm === 'station-down')?.text ?? status.reason;
    return { state: 'down', cause: name('station-down'), text };
  }
  const quietMs = status.time - (status.lastContact ?? 0);
  if (server && isLongUnheard(status)) return { state: 'unknown', cause: 'Not heard lately' };
  if (server && !server.up && quietMs > AWAY_MS)
    return { state: 'unknown', cause: incidentName('station-down', 'server') };
  // A base also carries its area's incidents, which are no fault of its own.
  const own = incidents.find(({ alarm }) => alarm === 'station-deaf' || alarm === 'channel-loss');
  return own ? { state: 'impaired', cause: name(own.alarm), text: own.text } : { state: 'up' };
}

/** The bases and servers that cannot be reached. Their gateways are unknown with them, and add nothing. */
export function sourceOutages(statuses: StationStatus[]): Outage[] {
  return statuses
    .filter(({ unreachable, kind }) => unreachable && kind !== 'gateway')
    .map((status) => ({ status, sinceMs: status.since ?? status.incidents?.[0]?.since ?? status.lastContact }));
}
