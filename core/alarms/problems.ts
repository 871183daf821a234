import { DAY_MS } from '../durations';
import { MAX_LISTED_NODES, type Evidence, type Incident, type OpenProblem, type StationAlarm } from '../report/alarm';
import type { Cause } from '../report/report';
import type { LossHistory } from './loss-history';
import { RULES, type Thresholds } from './rules';

/** A node's trigger that is open. Plain data, so that it can be saved. */
export interface OpenTrigger {
  figure: keyof Evidence;
  sinceMs: number;
}

/** A change that has lasted this long is the new normal. */
export const NEW_NORMAL_MS = 7 * DAY_MS;

/** A smaller drop that links share is more often the weather than a fault. */
export const SERIOUS_DROP_DB = 8;

const FIGURES = Object.keys(RULES) as (keyof Evidence)[];

function isBeyond(figure: keyof Evidence, evidence: Evidence, limits: Thresholds): boolean {
  const value = evidence[figure];
  return value !== undefined && RULES[figure].opens(value, limits);
}

/** What Zabbix would have open after this evidence, oldest first. It is the same list if nothing changed. */
export function applyRules(open: OpenTrigger[], evidence: Evidence, limits: Thresholds, nowMs: number): OpenTrigger[] {
  let result = open;
  for (const figure of FIGURES) {
    const value = evidence[figure];
    if (value === undefined) continue;
    const rule = RULES[figure];
    const isOpen = open.length > 0 && open.some((trigger) => trigger.figure === figure);
    if (!(isOpen ? rule.recovers(value, limits) : rule.opens(value, limits))) continue;
    if (rule.yieldsTo?.some((other) => isBeyond(other, evidence, limits))) continue;
    result = isOpen ? result.filter((trigger) => trigger.figure !== figure) : [...result, { figure, sinceMs: nowMs }];
  }
  return result;
}

/** The losses of a drop or an oscillation were part of that problem, and must not open another as it ends. */
export function excuseLosses(open: OpenTrigger[], evidence: Evidence, losses: LossHistory, limits: Thresholds): void {
  const isEasing = ({ figure }: OpenTrigger): boolean =>
    RULES.psrPercent.yieldsTo?.includes(figure) === true && !isBeyond(figure, evidence, limits);
  if (evidence.psrPercent === undefined || !open.some(isEasing)) return;
  forgiveLosses(open, losses);
  evidence.psrPercent = losses.psrPercent;
}

/** The losses so far no longer speak against the link, unless they are a problem already. */
export function forgiveLosses(open: OpenTrigger[], losses: LossHistory): void {
  if (open.some(({ figure }) => figure === 'psrPercent')) return;
  losses.psrPercent = 100;
  losses.psrFrames = 0;
}

export function problemsOf(open: OpenTrigger[]): OpenProblem[] {
  return open.map(({ figure, sinceMs }) => ({ alarm: RULES[figure].alarm, since: sinceMs }));
}

export interface Finding {
  cause: Cause;
  text: string;
}

/** An incident with all its nodes. Plain data, so that it can be saved. */
export type OpenIncident = Omit<Incident, 'nodeCount'>;

export interface HasIncidents {
  incidents: OpenIncident[];
}

export function incidentOf({ incidents }: HasIncidents, alarm: StationAlarm): OpenIncident | undefined {
  return incidents.length === 0 ? undefined : incidents.find((incident) => incident.alarm === alarm);
}

/** Opens the incident, or brings an open one up to date. */
export function raise(
  station: HasIncidents,
  alarm: StationAlarm,
  finding: Finding & { nodes?: string[] },
  nowMs: number,
): OpenIncident {
  const open = incidentOf(station, alarm);
  if (open) return Object.assign(open, finding);
  const incident = { alarm, since: nowMs, nodes: [], ...finding };
  station.incidents = [...station.incidents, incident];
  return incident;
}

export function clear(station: HasIncidents, alarm: StationAlarm): void {
  if (incidentOf(station, alarm)) station.incidents = station.incidents.filter((incident) => incident.alarm !== alarm);
}

export function listedIncidents({ incidents }: HasIncidents): Incident[] {
  return incidents.map((open) => ({
    ...open,
    nodes: open.nodes.slice(0, MAX_LISTED_NODES),
    nodeCount: open.nodes.length,
  }));
}
