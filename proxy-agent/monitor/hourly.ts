import { HOUR_MS } from '@remora/core/durations';
import { mergeIntervals } from '@remora/core/report/merge';
import type { Interval, Report } from '@remora/core/report/report';
import { compactInterval } from './compact';

const MAX_TRACE_LENGTH = 480;

/** The reports of the hour under way, summed. */
export interface OpenHour {
  interval: Interval;
  endMs: number;
}

export const hourOf = (timeMs: number): number => Math.floor(timeMs / HOUR_MS);

export function rollUp(report: Report, { interval, endMs }: OpenHour): Report {
  return { ...report, time: endMs, interval: compactInterval(interval), rollup: 'hour' };
}

/** Adds a report to its hour. Returns the roll-ups that it completes, and what stays open. */
export function addToHour(open: OpenHour | undefined, report: Report, lateMs: number): [Report[], OpenHour?] {
  // The first report after the turn of the hour closes it, unless it is over `lateMs` late: the agent was away.
  if (open && report.time > (hourOf(open.endMs) + 1) * HOUR_MS + lateMs) {
    const lastHeard = report.lastHeard !== null && report.lastHeard <= open.endMs ? report.lastHeard : null;
    const [closed, next] = addToHour(undefined, report, lateMs);
    return [[rollUp({ ...report, lastHeard }, open), ...closed], next];
  }
  const intervals = open ? [open.interval, report.interval] : [report.interval];
  const hour = { interval: mergeIntervals(intervals, MAX_TRACE_LENGTH), endMs: report.time };
  return hourOf(report.time) > hourOf(report.interval.start) ? [[rollUp(report, hour)]] : [[], hour];
}
