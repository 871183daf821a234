import { NODE_STATES, type Condition } from '@remora/core/alarms/node-state';
import { intervalStats, mergeIntervals } from '@remora/core/report/merge';
import type { Interval, Report, WindowStats } from '@remora/core/report/report';
import type { PanelInput } from '../data/panel-input';
import { presentSpan } from '../data/present';
import { nodeNow, upTo, type Watch } from '../data/states';
import { batteryOf, type Battery } from './battery';
import { lossesOf, type Limits, type Losses } from './loss-pattern';
import type { LinkOptions } from './options';

/** One node: its state at the end of the time range, and its reports within the range, added up. */
export interface Link extends Condition, Losses {
  node: string;
  host?: string;
  reports: Report[];
  /** The latest, which may be older than the range. */
  report: Report;
  total: Interval;
  stats: WindowStats;
  /** True when `stats` is the agent's latest window. */
  isWindow: boolean;
  battery?: Battery;
}

export interface LinkSettings extends Limits, Pick<LinkOptions, 'statistics' | 'flatVolts'> {
  fromMs: number;
}

function sumOf(reports: Report[]): Interval {
  return reports.length === 1 ? reports[0].interval : mergeIntervals(reports.map(({ interval }) => interval));
}

/** What the figures are taken from. Undefined is the agent's window. */
function counted(past: Report[], total: Interval, { statistics, minPackets }: LinkSettings): Interval | undefined {
  if (statistics === 'present') {
    const span = presentSpan(past);
    return span && sumOf(past.slice(span.first));
  }
  const needsWindow = total.sent < Math.min(minPackets, past[past.length - 1].window.sent);
  return statistics === 'window' || (statistics === 'auto' && needsWindow) ? undefined : total;
}

function summarise(node: string, past: Report[], watch: Watch, settings: LinkSettings): Link {
  const { report, state, cause, text, sinceMs, hasOldFigures } = nodeNow(node, past, watch, settings.targetPsr);
  const reports = past.filter(({ time }) => time >= settings.fromMs);
  const total = sumOf(reports);
  const interval = counted(past, total, settings);
  const stats = interval ? intervalStats(interval) : report.window;
  const { pattern, reason } = lossesOf(stats, settings);
  return {
    node,
    reports,
    report,
    total,
    stats,
    isWindow: !interval,
    pattern,
    reason,
    state,
    cause,
    text,
    sinceMs,
    hasOldFigures,
  };
}

const strength = ({ report, stats }: Link): number => report.marginDb ?? stats.up.mean ?? 0;

/** Within a state, a fault with a diagnosis is news; a node that is merely far away has always been weak. */
function worstFirst(a: Link, b: Link): number {
  return (
    NODE_STATES.indexOf(a.state) - NODE_STATES.indexOf(b.state) ||
    Number(!a.text) - Number(!b.text) ||
    (a.stats.psr ?? 0) - (b.stats.psr ?? 0) ||
    strength(a) - strength(b)
  );
}

/** Every node with a report up to the watch's moment, worst first. */
export function* linksInSteps(
  { reports, hosts, seriesNodes }: Pick<PanelInput, 'reports' | 'hosts' | 'seriesNodes'>,
  watch: Watch,
  settings: LinkSettings,
): Generator<void, Link[]> {
  const links: Link[] = [];
  for (const [node, all] of reports) {
    const past = upTo(all, watch.nowMs);
    if (past.length === 0) continue;
    const host = hosts.get(node);
    const battery = batteryOf(seriesNodes.get(host ?? node)?.series ?? [], settings.flatVolts);
    yield void links.push(Object.assign(summarise(node, past, watch, settings), { host, battery }));
  }
  return links.sort(worstFirst);
}
