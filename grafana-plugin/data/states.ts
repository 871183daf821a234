// The one way from the frames to the state of a node or a station. Every panel takes it, so that they agree.
import { DROP_DB, nodeCondition, type Condition, type Moment } from '@remora/core/alarms/node-state';
import {
  isAgentAway,
  sourceOutages,
  stationCondition,
  type Outage,
  type StationCondition,
} from '@remora/core/alarms/station-state';
import { MINUTE_MS } from '@remora/core/durations';
import type { Report } from '@remora/core/report/report';
import type { StationStatus } from '@remora/core/report/station-status';
import type { PanelInput, Readings } from './panel-input';
import { presentReadings } from './present';
import { valueOf } from './samples';

/** What the agent could see at one moment. */
export interface Watch extends Required<Omit<Moment, 'targetPsr'>> {
  /** Each station's latest status. */
  statuses: Map<string, StationStatus>;
  outages: Outage[];
}

type Measured = Readings & { report?: Report };

export interface NodeNow extends Readings, Condition {
  name: string;
  /** Its latest. */
  report: Report;
}

/** Zabbix takes a range in whole seconds, so its last value may be up to two seconds past the end. */
const RANGE_SLACK_MS = 2000;
/** How long a frame may wait for its report, where no status tells. */
const REPORT_LAG_MS = 5 * MINUTE_MS;
const FEWEST_PACKETS = 3;
/** For reports that the agent has not judged, in a panel that has no target of its own. */
export const DEFAULT_TARGET_PSR = 0.9;

export function upTo<Value extends { time: number }>(oldestFirst: Value[], nowMs: number): Value[] {
  const count = oldestFirst.findLastIndex(({ time }) => time < nowMs + RANGE_SLACK_MS) + 1;
  return count === oldestFirst.length ? oldestFirst : oldestFirst.slice(0, count);
}

export function watchAt(input: Pick<PanelInput, 'reports' | 'statuses'>, nowMs: number): Watch {
  const latest = [...input.statuses.values()].flatMap((list) => upTo(list, nowMs).at(-1) ?? []);
  const newest = latest.reduce((a, b) => (b.time > a.time ? b : a), latest[0]);
  if (!newest)
    return { nowMs, reportedMs: nowMs - REPORT_LAG_MS, statuses: new Map(), isAgentAway: false, outages: [] };
  const roundMs = newest.everyMs ?? shortestIntervalMs(input.reports);
  // A station that was left behind by the others has been retired.
  const present = latest.filter(({ time }) => !isAgentAway(time, newest.time, roundMs));
  const isAway = isAgentAway(newest.time, nowMs, roundMs);
  const outages = isAway ? [{ sinceMs: newest.time }] : sourceOutages(present);
  // A round's reports follow its statuses, and may still be on their way.
  const reportedMs = newest.time - (newest.everyMs ? 2 * newest.everyMs : REPORT_LAG_MS);
  return {
    nowMs,
    reportedMs,
    statuses: new Map(present.map((status) => [status.station, status])),
    isAgentAway: isAway,
    outages,
  };
}

function shortestIntervalMs(reports: PanelInput['reports']): number | undefined {
  let shortestMs: number | undefined;
  for (const list of reports.values()) {
    const { time, interval } = list[list.length - 1];
    shortestMs = Math.min(shortestMs ?? Infinity, time - interval.start);
  }
  return shortestMs;
}

export function conditionOf(node: Measured, watch: Watch, targetPsr: number): Condition {
  const { downDbm = NaN, upDbm = NaN, sent } = node;
  const figures = {
    psr: valueOf(node, 'psr'),
    sent,
    dropDb: dropDbOf(node),
    asymmetryDb: Math.abs(downDbm - upDbm) || 0,
    isSilent: Boolean(valueOf(node, { metric: 'Silent' })),
  };
  const { nowMs, reportedMs, isAgentAway } = watch;
  return nodeCondition(node.report, figures, { nowMs, reportedMs, isAgentAway, targetPsr });
}

/** `past` are the node's reports up to the watch's moment, of which there must be one. */
export function nodeNow(name: string, past: Report[], watch: Watch, targetPsr: number): NodeNow {
  const node = Object.assign(presentReadings(past), { name, report: past[past.length - 1] });
  return Object.assign(node, conditionOf(node, watch, targetPsr));
}

/** Where the agent has not weighed a drop itself, the slow window stands in for its baseline. */
export function dropDbOf(node: Measured): number {
  const { window, diagnosis, evidence } = node.report ?? {};
  if (evidence) return diagnosis?.dropDb ?? evidence.dropDb ?? 0;
  const belowWindowDb = (window?.down.mean ?? window?.up.mean ?? NaN) - (valueOf(node, 'power') ?? NaN);
  // The mean of a few packets can dip this far by fading alone.
  const isTelling = (node.received ?? 0) >= FEWEST_PACKETS && belowWindowDb > DROP_DB;
  return Math.max(diagnosis?.dropDb ?? 0, isTelling ? belowWindowDb : 0);
}

/** Bases and gateways. Where the query has no statuses, the nodes' reports still tell which are down. */
export function stationConditions(watch: Watch, nodes: { report?: Report }[]): Map<string, StationCondition> {
  const conditions = new Map<string, StationCondition>();
  for (const [id, status] of watch.statuses) {
    const server = watch.statuses.get(status.server ?? '');
    if (status.kind !== 'server') conditions.set(id, stationCondition(status, watch.isAgentAway, server));
  }
  if (conditions.size > 0) return conditions;
  const reports = nodes.flatMap(({ report }) => (report && !report.unmeasured ? report : []));
  // The newest report has the last word.
  for (const { gateways, station, stationDown } of reports.sort((a, b) => a.time - b.time)) {
    for (const path of gateways ?? (station === null ? [] : [{ station, down: stationDown }])) {
      if (path.down) conditions.set(path.station, { state: 'down' });
      else conditions.delete(path.station);
    }
  }
  return conditions;
}

export function downStations(conditions: Map<string, StationCondition>): string[] {
  return [...conditions].flatMap(([id, { state }]) => (state === 'down' ? id : []));
}
