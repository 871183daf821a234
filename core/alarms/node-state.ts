import { MINUTE_MS } from '../durations';
import { formatPercent, roughDuration } from '../render/format';
import type { OpenProblem } from '../report/alarm';
import { LONGEST_REPORT_GAP_MS, type Report } from '../report/report';
import type { StationStatus } from '../report/station-status';
import { alarmName, CAUSE_NAMES, incidentName } from './names';
import { DEFAULT_THRESHOLDS } from './rules';

/** The worst first. Data links and exports carry these ids. */
export const NODE_STATES = [
  'silent',
  'cut-off',
  'critical',
  'degraded',
  'overdue',
  'stale',
  'unrated',
  'healthy',
] as const;
export type NodeState = (typeof NODE_STATES)[number];

export const NODE_STATE_NAMES: Record<NodeState, string> = {
  silent: 'Silent',
  'cut-off': 'Cut off',
  critical: 'Failing',
  degraded: 'Degraded',
  overdue: 'Overdue',
  stale: 'Unknown',
  unrated: 'Unrated',
  healthy: 'Healthy',
};

/** A node's one state, which every screen shows. */
export interface Condition {
  state: NodeState;
  /** A few words on what is wrong. */
  cause?: string;
  /** The same with its evidence, in a sentence or two. */
  text?: string;
  sinceMs?: number;
  /** A node that speaks unasked shows its losses only with its next frame: until then its PSR and signal are not shown. */
  hasOldFigures?: boolean;
}

/** A link as it is now. Only data that the agent has not judged is judged by these. */
export interface Figures {
  psr?: number;
  sent?: number;
  dropDb?: number;
  asymmetryDb?: number;
  isSilent?: boolean;
}

export interface Moment {
  nowMs: number;
  /** Every frame up to this time has been reported. */
  reportedMs: number;
  isAgentAway?: boolean;
  /** From 0 to 1. It too applies only to data that the agent has not judged. */
  targetPsr: number;
}

/** A drop that fading alone does not bring. */
export const DROP_DB = 12;
const CRITICAL_DROP_DB = 20;
const CRITICAL_PSR = 0.5;
const TELLING_PACKETS = 10;
/** Before the agent judged nodes itself, it reported an idle one every five minutes. */
const STALE_MS = { judged: LONGEST_REPORT_GAP_MS + 10 * MINUTE_MS, unjudged: 11 * MINUTE_MS };
const STALE_INTERVALS = 3;
/** Two frames in a row have not come. */
const OVERDUE_PERIODS = 2.5;

/** Whether the state is a fault of the network. An unknown state is a fault of the monitoring. */
export const isTroubled = (state: NodeState): boolean => NODE_STATES.indexOf(state) < NODE_STATES.indexOf('stale');

export const isPolled = ({ gateways, server }: Report): boolean => gateways === undefined && server === undefined;

export function nodeCondition(report: Report | undefined, figures: Figures, moment: Moment): Condition {
  const unknown = report && whyUnknown(report, moment);
  if (unknown) return { ...unknown, hasOldFigures: true };
  const unheard = report && whyUnheard(report);
  if (unheard) return { ...unheard, hasOldFigures: !isPolled(report) };
  if (figures.isSilent) return { state: 'silent', cause: 'Not heard' };
  const condition = report?.evidence ? byTheAgent(report, figures) : byFigures(report, figures, moment.targetPsr);
  const overdue = report && whyOverdue(report, moment);
  return overdue ? { ...(isTroubled(condition.state) ? condition : overdue), hasOldFigures: true } : condition;
}

function whyUnknown(report: Report, { nowMs, isAgentAway }: Moment): Condition | undefined {
  const { time, interval, evidence, unmeasured } = report;
  const unknown = (cause: string, text: string): Condition => ({ state: 'stale', cause, text });
  if (isAgentAway) return unknown('Agent away', 'The agent has stopped reporting.');
  if (nowMs - time > Math.max(STALE_MS[evidence ? 'judged' : 'unjudged'], STALE_INTERVALS * (time - interval.start))) {
    return unknown('No recent report', `Its last report is ${roughDuration(nowMs - time)} old.`);
  }
  const source = isPolled(report) ? 'base' : 'network server';
  return unmeasured && unknown('Not measured', `The agent cannot reach its ${source}.`);
}

function kindBlamed(report: Report): StationStatus['kind'] {
  if (isPolled(report)) return 'base';
  return report.incident && report.incident.station === report.server ? 'server' : 'gateway';
}

function whyUnheard(report: Report): Condition | undefined {
  const sinceMs = report.lastHeard ?? undefined;
  if (report.stationDown) {
    const cause = incidentName('station-down', kindBlamed(report));
    return { state: 'cut-off', cause, text: `${cause}: this node cannot be heard meanwhile.`, sinceMs };
  }
  if (!report.silent) return undefined;
  const problem = report.problems?.find(({ alarm }) => alarm === 'not-accepted');
  const { cause = 'Not heard', text } = explanation(report, problem);
  return { state: problem ? 'critical' : 'silent', cause, text, sinceMs: problem?.since ?? sinceMs };
}

function whyOverdue(report: Report, { nowMs, reportedMs }: Moment): Condition | undefined {
  const { time, lastHeard, periodMs, silentAfterMs = 0 } = report;
  if (lastHeard === null || !periodMs || isPolled(report)) return undefined;
  const quietMs = Math.max(time, reportedMs) - lastHeard;
  // The agent waits longer for a link that often loses frames, or keeps no rhythm.
  if (quietMs < Math.max(OVERDUE_PERIODS * periodMs, silentAfterMs / 3, MINUTE_MS)) return undefined;
  const text = `It sends about every ${roughDuration(periodMs)}, and has not been heard for ${roughDuration(nowMs - lastHeard)}.`;
  return { state: 'overdue', cause: 'Missed frames', text, sinceMs: lastHeard };
}

/** The widest explanation that the report has: its incident, its diagnosis, or else its problem. */
function explanation(report: Report, problem?: OpenProblem): Pick<Condition, 'cause' | 'text'> {
  const { incident, diagnosis: { cause = 'none', text } = {} } = report;
  if (incident) return { cause: incidentName(incident.alarm, kindBlamed(report)), text };
  // These say less than the alarm's own name.
  const isVague = cause === 'unknown' || cause === 'device-setup';
  if (problem && (cause === 'none' || isVague)) return { cause: alarmName(problem.alarm), text };
  return cause === 'none' ? {} : { cause: CAUSE_NAMES[cause], text };
}

/** The agent says whether anything is wrong. The figures only tell bad from worse. */
function byTheAgent(report: Report, { psr = 1, sent = 0 }: Figures): Condition {
  const { problems = [], evidence: { psrPercent = 100, dropDb = 0 } = {}, lastHeard } = report;
  const refusal = problems.find(({ alarm }) => alarm === 'not-accepted');
  const problem = refusal ?? problems.at(0);
  const why = explanation(report, problem);
  if (!why.cause) return lastHeard === null ? { state: 'unrated', cause: 'Not heard yet' } : { state: 'healthy' };
  const isLossy = (sent >= TELLING_PACKETS ? psr : psrPercent / 100) < CRITICAL_PSR;
  const isCritical = refusal !== undefined || isLossy || dropDb >= CRITICAL_DROP_DB;
  return { state: isCritical ? 'critical' : 'degraded', ...why, sinceMs: problem?.since };
}

function byFigures(report: Report | undefined, figures: Figures, targetPsr: number): Condition {
  const { psr, dropDb = 0 } = figures;
  const why = report && explanation(report);
  const cause = why?.cause ?? symptomOf(figures, targetPsr);
  if (!cause) return { state: psr === undefined ? 'unrated' : 'healthy' };
  const isCritical = (psr ?? 1) < Math.min(CRITICAL_PSR, targetPsr) || dropDb >= CRITICAL_DROP_DB;
  return { state: isCritical ? 'critical' : 'degraded', cause, text: why?.text };
}

function symptomOf(figures: Figures, targetPsr: number): string | undefined {
  const { psr = 1, sent = Infinity, dropDb = 0, asymmetryDb = 0 } = figures;
  if (dropDb > DROP_DB) return alarmName('power-drop');
  // One lost packet is forgiven, as among a few it proves nothing.
  if (psr + 1 / sent < targetPsr) return `PSR under ${formatPercent(targetPsr)}`;
  return asymmetryDb > DEFAULT_THRESHOLDS.asymmetryDb ? alarmName('asymmetry') : undefined;
}
