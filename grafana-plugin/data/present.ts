import type { Report } from '@remora/core/report/report';
import type { Readings } from './panel-input';
import { SNR } from './read-surveys';

const PSR_PACKETS = 200;
const FEWEST_PSR_PACKETS = 10;
const POWER_PACKETS = 20;
/** A step in power larger than this is a change, and what came before it is not averaged in. */
const POWER_STEP_DB = 6;
/** The log-likelihood ratio at which the latest packets are taken to differ from those before them. */
const CHANGE_EVIDENCE = 6;

interface Counts {
  sent: number;
  received: number;
}

/** The reports from `first` on. */
type Span = Counts & { first: number };

/**
 * A link as it is at the last of its reports. Recent intervals are pooled to steady the numbers, but never across a
 * change, so a fault shows in the first report that holds it.
 */
export function presentReadings(reports: Report[]): Readings {
  const latest = reports[reports.length - 1];
  const { window } = latest;
  const { sent, received } = presentSpan(reports) ?? window;
  const readings: Readings = { sf: latest.sf, metrics: reportMetrics(latest) };
  if (sent === 0) return readings;
  Object.assign(readings, { sent, received, psr: received / sent });
  // Powers from before a link died say nothing of it now.
  if (received === 0) return readings;
  readings.downDbm = recentPowerDbm(reports, 'down') ?? window.down.mean ?? undefined;
  readings.upDbm = recentPowerDbm(reports, 'up') ?? window.up.mean ?? undefined;
  return readings;
}

/** The latest reports that tell how the link is now. Undefined where they hold so few packets that its window tells more. */
export function presentSpan(reports: Report[]): Span | undefined {
  const tails: Span[] = [];
  let all: Span = { sent: 0, received: 0, first: reports.length - 1 };
  for (let i = reports.length - 1; i >= 0 && all.sent < PSR_PACKETS; i--) {
    const { sent, received } = reports[i].interval;
    if (sent > 0) tails.push((all = { sent: all.sent + sent, received: all.received + received, first: i }));
  }
  let best = { tail: all, evidence: CHANGE_EVIDENCE };
  for (const tail of tails) {
    const before = { sent: all.sent - tail.sent, received: all.received - tail.received };
    const evidence = logLikelihood(tail) + logLikelihood(before) - logLikelihood(all);
    if (evidence > best.evidence) best = { tail, evidence };
  }
  const isTooFew =
    best.tail === all && all.sent < Math.min(FEWEST_PSR_PACKETS, reports[reports.length - 1].window.sent);
  return isTooFew ? undefined : best.tail;
}

function logLikelihood({ sent, received }: Counts): number {
  const term = (count: number): number => (count > 0 ? count * Math.log(count / sent) : 0);
  return term(received) + term(sent - received);
}

function recentPowerDbm(reports: Report[], direction: 'down' | 'up'): number | undefined {
  let [n, sum] = [0, 0];
  for (let i = reports.length - 1; i >= 0 && n < POWER_PACKETS; i--) {
    const sums = reports[i].interval[direction];
    if (!sums) continue;
    if (n > 0 && Math.abs(sums.sum / sums.n - sum / n) > POWER_STEP_DB) break;
    n += sums.n;
    sum += sums.sum;
  }
  return n > 0 ? sum / n : undefined;
}

const REPORT_METRICS: Record<string, { unit: string; read(report: Report): number | null | undefined }> = {
  [SNR]: { unit: 'dB', read: ({ window }) => window.snrDb },
  LQI: { unit: 'none', read: ({ window }) => window.lqi },
  'Power asymmetry': { unit: 'dB', read: ({ interval, window }) => interval.asymmetryDb ?? window.asymmetryDb },
  'Power spread (sd)': { unit: 'dB', read: ({ window }) => window.down.sd ?? window.up.sd },
  'Spreading factor': { unit: 'none', read: ({ sf }) => sf },
};

export function reportMetricUnit(name: string): string | undefined {
  return Object.hasOwn(REPORT_METRICS, name) ? REPORT_METRICS[name].unit : undefined;
}

function reportMetrics(report: Report): Record<string, number> {
  const metrics: Record<string, number> = {};
  for (const name in REPORT_METRICS) {
    const value = REPORT_METRICS[name].read(report);
    if (typeof value === 'number') metrics[name] = value;
  }
  return metrics;
}
