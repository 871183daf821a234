import { intervalStats, mergeIntervals } from '@remora/core/report/merge';
import type { Interval, Report, WindowStats } from '@remora/core/report/report';
import { CAUSE_NAMES } from '../data/cause-names';
import type { PanelInput } from '../data/panel-input';
import type { LinkOptions } from './options';
import { judge, VERDICTS, type Judgement, type Limits } from './verdict';

/** One node's reports within the time range, added up and judged. */
export interface Link extends Judgement {
  node: string;
  host?: string;
  reports: Report[];
  latest: Report;
  total: Interval;
  stats: WindowStats;
  /** True when `stats` is the agent's latest window, and not `total`. */
  isWindow: boolean;
  /** What the latest report says is wrong. */
  fault?: { name: string; text: string };
}

export interface LinkSettings extends Limits, Pick<LinkOptions, 'statistics'> {
  fromMs: number;
  toMs: number;
}

function faultOf({ diagnosis, stationDown }: Report): Link['fault'] {
  if (diagnosis && diagnosis.cause !== 'none') {
    const name = CAUSE_NAMES[diagnosis.cause];
    return { name, text: diagnosis.text ?? `${name}.` };
  }
  return stationDown && { name: 'Station down', text: 'Station down: the link cannot be measured until it is back.' };
}

function summarise(node: string, host: string | undefined, reports: Report[], settings: LinkSettings): Link {
  const latest = reports[reports.length - 1];
  const total = mergeIntervals(reports.map(({ interval }) => interval));
  const needsWindow = total.sent < settings.minPackets && latest.window.sent > total.sent;
  const isWindow = settings.statistics === 'window' || (settings.statistics === 'auto' && needsWindow);
  const stats = isWindow ? latest.window : intervalStats(total);
  const fault = faultOf(latest);
  return {
    node,
    host,
    reports,
    latest,
    total,
    stats,
    isWindow,
    fault,
    ...judge(stats, { isSilent: latest.silent, hasFault: fault !== undefined }, settings),
  };
}

/** A fresh fault has hardly moved the range's PSR yet, so a diagnosis counts for more than the figures. */
function rankOf({ verdict, fault }: Link): number {
  if (verdict === 'dead') return 0;
  if (fault) return 1;
  return Math.max(VERDICTS.indexOf('lossy'), VERDICTS.indexOf(verdict));
}

function worstFirst(a: Link, b: Link): number {
  const power = ({ stats }: Link): number => stats.up.mean ?? 0;
  return rankOf(a) - rankOf(b) || (a.stats.psr ?? 0) - (b.stats.psr ?? 0) || power(a) - power(b);
}

/** Every link with a report in the time range, worst first. */
export function linksOf({ reports, hosts }: Pick<PanelInput, 'reports' | 'hosts'>, settings: LinkSettings): Link[] {
  // Zabbix takes a range in whole seconds, so its last report may be up to two seconds past the end.
  const isInRange = ({ time }: Report): boolean => time >= settings.fromMs && time < settings.toMs + 2000;
  return [...reports]
    .flatMap(([node, all]) => {
      const inRange = all.filter(isInRange);
      return inRange.length > 0 ? [summarise(node, hosts.get(node), inRange, settings)] : [];
    })
    .sort(worstFirst);
}
