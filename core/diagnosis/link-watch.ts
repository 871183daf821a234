import { newLossHistory, noteLost, noteReceived, weighLosses, type LossHistory } from '../alarms/loss-history';
import type { Finding, OpenTrigger } from '../alarms/problems';
import type { Thresholds } from '../alarms/rules';
import { MINUTE_MS } from '../durations';
import { powerStats, type PowerSums } from '../link/power';
import { decodeTrace } from '../link/trace';
import type { Evidence } from '../report/alarm';
import type { Report } from '../report/report';
import { clamp, tenths, variance } from '../statistics';

type Series = 'dropDb' | 'asymmetryDb' | 'powerSdDb' | 'upDbm';
type Figure = 'dropDb' | 'asymmetryDb' | 'powerSdDb' | 'slowSdDb';

/** The evidence of one polled link. Plain data, so that it can be saved. */
export interface LinkWatch {
  /** From the last reports that held packets, newest last. */
  recent: Record<Series, number[]>;
  figures: Partial<Record<Figure, number>>;
  losses: LossHistory;
  silentReports: number;
  open: OpenTrigger[];
}

const REPORTS: Record<Series, number> = { dropDb: 3, asymmetryDb: 3, powerSdDb: 5, upDbm: 9 };
/** The second report gives the diagnosis time to see whether the neighbours follow. */
const SILENT_REPORTS = 2;
/** One step or one dip makes at most two jumps. */
const JUMPS = 4;
const LEAST_PACKETS = 10;
/** At a poll a second, a lorry passing would otherwise be proof enough. */
const LEAST_LOSS_MS = 5 * MINUTE_MS;
/** A drop that leaves less than this for the other direction is one-sided. */
const BOTH_WAYS_DB = 5;

export function newLinkWatch(): LinkWatch {
  const recent = { dropDb: [], asymmetryDb: [], powerSdDb: [], upDbm: [] };
  return { recent, figures: {}, losses: newLossHistory(), silentReports: 0, open: [] };
}

const sdOf = (sums: PowerSums | null): number => (sums && sums.n >= LEAST_PACKETS ? (powerStats(sums).sd ?? 0) : 0);

function push({ recent }: LinkWatch, series: Series, value: number): number[] | undefined {
  recent[series] = [...recent[series].slice(1 - REPORTS[series]), Math.round(100 * value) / 100];
  return recent[series].length === REPORTS[series] ? recent[series] : undefined;
}

function follow({ figures }: LinkWatch, figure: Figure, values: number[] | undefined): void {
  if (!values) return;
  figures[figure] = tenths(clamp(figures[figure] ?? 0, Math.min(...values), Math.max(...values)));
}

function weighPower(watch: LinkWatch, { interval, window, diagnosis }: Report, limits: Thresholds): void {
  const asymmetryDb = interval.asymmetryDb ?? window.asymmetryDb ?? 0;
  const dropDb = Math.max(0, diagnosis?.dropDb ?? 0);
  // A drop of one direction alone is the asymmetry trigger's.
  const isOneSided = asymmetryDb > limits.asymmetryDb && dropDb - asymmetryDb < BOTH_WAYS_DB;
  follow(watch, 'dropDb', push(watch, 'dropDb', isOneSided ? 0 : dropDb));
  follow(watch, 'powerSdDb', push(watch, 'powerSdDb', Math.max(sdOf(interval.down), sdOf(interval.up))));
  if (interval.received > 0) follow(watch, 'asymmetryDb', push(watch, 'asymmetryDb', asymmetryDb));
  const powers = interval.up && push(watch, 'upDbm', interval.up.sum / interval.up.n);
  if (!powers) return;
  const jumps = powers.slice(1).map((dbm, at) => Math.abs(dbm - powers[at]));
  const swingDb = jumps.sort((a, b) => b - a)[JUMPS - 1] / 2;
  follow(watch, 'slowSdDb', [swingDb, Math.max(swingDb, Math.sqrt(variance(powers)))]);
}

/** Folds a diagnosed report in. With `isExplained`, an incident accounts for the link, and its triggers hold still. */
export function weighLink(watch: LinkWatch, report: Report, isExplained: boolean, limits: Thresholds): Evidence {
  const { interval, silent, time } = report;
  watch.silentReports = silent && !isExplained ? watch.silentReports + 1 : 0;
  if (isExplained) return {};
  if (silent) return watch.silentReports >= SILENT_REPORTS ? { silent: 1 } : {};
  // Outages belong to the triggers for a silent node and a failed station.
  if (interval.sent === 0 || (interval.received === 0 && interval.sent >= LEAST_PACKETS)) return { silent: 0 };
  weighPower(watch, report, limits);
  const { losses } = watch;
  for (const { kind, length } of decodeTrace(interval.trace)) {
    if (kind === 'lost') noteLost(losses, length);
    else if (kind === 'received') noteReceived(losses, length);
  }
  weighLosses(losses, (LEAST_LOSS_MS * interval.sent) / Math.max(1, time - interval.start));
  return { silent: 0, ...watch.figures, mu: losses.mu, psrPercent: losses.psrPercent };
}

/** For a problem on a link that is as it usually is, or that swings about its usual level. */
export function explainTrigger({ figure }: OpenTrigger): Finding | undefined {
  if (figure === 'powerSdDb' || figure === 'slowSdDb') {
    const text =
      'Unknown cause: its power swings about its usual level. Look for a loose antenna or connector, or for something that moves in the path.';
    return { cause: 'unknown', text };
  }
  if (figure !== 'psrPercent' && figure !== 'mu') return undefined;
  const text =
    'Unknown cause: it loses packets, and its power has not changed. If it always did, raise its antenna or plan a repeater; if not, look for another transmitter.';
  return { cause: 'unknown', text };
}
