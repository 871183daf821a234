// A focus is a group of nodes, chosen on one panel and shown on the others. It travels as text in a dashboard variable.
import { incidentName } from '@remora/core/alarms/names';
import { isTroubled, NODE_STATE_NAMES, NODE_STATES, type Condition } from '@remora/core/alarms/node-state';
import { incidentsOf } from '@remora/core/alarms/station-state';
import { STATION_ALARMS, type StationAlarm } from '@remora/core/report/alarm';
import type { Report } from '@remora/core/report/report';
import type { Watch } from './states';

type Node = Condition & { report?: Report };

export interface Focus {
  label: string;
  has(node: Node): boolean;
}

/** An incident at a station, a state, a problem that nodes have by themselves, or the nodes of one gateway alone. */
export const focusKey = (kind: StationAlarm | 'state' | 'own' | 'sole', subject: string): string =>
  `${kind}:${subject}`;

/** The name of the problem that a node has by itself, if no incident explains its state. */
export function ownProblemOf({ state, cause, report }: Node): string | undefined {
  if (!isTroubled(state) || state === 'overdue' || state === 'cut-off' || report?.incident) return undefined;
  return state === 'silent' ? NODE_STATE_NAMES.silent : cause;
}

/** Undefined for a key that names nothing, such as an incident that has ended. */
export function focusOf(key: string, { statuses }: Watch): Focus | undefined {
  const [, kind, subject] = /^([^:]+):(.+)$/s.exec(key) ?? [];
  if (kind === 'own') return { label: subject, has: (node) => ownProblemOf(node) === subject };
  const state = NODE_STATES.find((id) => id === subject);
  if (kind === 'state') return state && { label: NODE_STATE_NAMES[state], has: (node) => node.state === state };

  const status = statuses.get(subject);
  if (!status) return undefined;
  if (kind === 'sole') {
    const { soleNodes = [], soleNodeCount = 0 } = status;
    const isOnlyPath = ({ gateways = [] }: Report): boolean => gateways.length === 1 && gateways[0].station === subject;
    const isCut = soleNodes.length < soleNodeCount;
    return listed(`Heard by ${subject} alone`, soleNodes, (report) => isCut && isOnlyPath(report));
  }
  const alarm = STATION_ALARMS.find((name) => name === kind);
  const open = incidentsOf(status).find((incident) => incident.alarm === alarm);
  if (!alarm || !open) return undefined;
  const isAffected = ({ incident, stationDown, station }: Report): boolean =>
    incident
      ? incident.alarm === alarm && incident.station === subject
      : alarm === 'station-down' && stationDown === true && station === subject;
  return listed(`${incidentName(alarm, status.kind)}: ${subject}`, open.nodes, isAffected);
}

/** A status lists only so many nodes; the others are known by their reports. */
function listed(label: string, names: string[], isOther: (report: Report) => boolean): Focus {
  const named = new Set(names);
  return { label, has: ({ report }) => report !== undefined && (named.has(report.node) || isOther(report)) };
}
