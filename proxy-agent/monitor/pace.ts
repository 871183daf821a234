// When a node is reported. Each report costs Zabbix some 5 KB, so with `report.sparse` one that says nothing new waits.
import { MINUTE_MS } from '@remora/core/durations';
import { mergeIntervals } from '@remora/core/report/merge';
import { LONGEST_REPORT_GAP_MS, type Report } from '@remora/core/report/report';
import type { Config } from '../config/schema';
import { compactInterval } from './compact';
import { hourOf } from './hourly';
import type { TrackedNode } from './tracked-node';

export type Pace = Pick<Config['report'], 'every' | 'idleEvery' | 'sparse'>;

const SLOW_PERIOD_MS = 25 * MINUTE_MS;
/** Someone is probably watching a new link. */
const NEW_LINK_PACKETS = 200;
const MAX_TRACE_LENGTH = 1200;

/** Its hour is closed by its next frame, since a report at the turn of the hour would nearly double its cost. */
export function isSlow({ state: { judged } }: TrackedNode, { sparse }: Pace): boolean {
  return sparse && 'rhythm' in judged && judged.rhythm.periodMs >= SLOW_PERIOD_MS;
}

/** For a node that speaks unasked. */
export function isDue(node: TrackedNode, pace: Pace, nowMs: number): boolean {
  const { link, hasNews, wasUnmeasured = false } = node.state;
  const { start, sent } = link.interval;
  // One that was first heard while the round was being written waits for the next.
  if (start > nowMs) return false;
  if (sent > 0 || hasNews || wasUnmeasured !== (node.branch?.server.fault !== undefined)) return true;
  const idleMs = pace.sparse ? LONGEST_REPORT_GAP_MS : pace.idleEvery;
  return nowMs - start > idleMs - pace.every / 2 || (hourOf(nowMs) > hourOf(start) && !isSlow(node, pace));
}

const conditionOf = ({ silent, stationDown, unmeasured, diagnosis, incident, problems }: Report): string =>
  JSON.stringify([silent, stationDown, unmeasured, diagnosis?.cause, incident, problems]);

/** Takes a polled node's report of one round. Returns it with the rounds held back before it, or holds it back too. */
export function paced({ state }: TrackedNode, report: Report, pace: Pace): Report | undefined {
  const { held, reportedCondition } = state;
  const interval = held ? compactInterval(mergeIntervals([held, report.interval], MAX_TRACE_LENGTH)) : report.interval;
  const isSameSlot = (slotOf: (ms: number) => number): boolean => slotOf(report.time) === slotOf(interval.start);
  state.reportedCondition = conditionOf(report);
  const mayWait =
    pace.sparse &&
    state.reportedCondition === reportedCondition &&
    (report.window.sent >= NEW_LINK_PACKETS || report.interval.received === 0) &&
    isSameSlot((ms) => Math.floor(ms / pace.idleEvery)) &&
    isSameSlot(hourOf);
  state.held = mayWait ? interval : undefined;
  return mayWait ? undefined : { ...report, interval };
}
