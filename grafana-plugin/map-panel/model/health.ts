import type { Report } from '@remora/core/report/report';
import { formatPercent } from '@remora/core/render/format';
import { CAUSE_NAMES } from '../../data/cause-names';
import { valueOf } from '../../data/samples';
import type { SceneNode } from '../../data/scene';

/** The worst first. */
export const HEALTHS = ['silent', 'critical', 'degraded', 'stale', 'healthy', 'unrated'] as const;
export type Health = (typeof HEALTHS)[number];

export const HEALTH_LABELS: Record<Health, string> = {
  silent: 'Silent',
  critical: 'Failing',
  degraded: 'Degraded',
  stale: 'No report',
  healthy: 'Healthy',
  unrated: 'Unrated',
};

const CRITICAL_PSR = 0.5;
export const DROP_DB = 12;
const CRITICAL_DROP_DB = 20;
const FEWEST_PACKETS = 3;
const ASYMMETRY_DB = 10;
/** An idle LoRaWAN node is reported only every five minutes. */
const STALE_MS = 11 * 60_000;
const STALE_INTERVALS = 3;

export interface Verdict {
  health: Health;
  /** A few words on what is wrong. */
  reason?: string;
}

export type RatedNode = SceneNode & Verdict;

export const needsAttention = ({ health }: Verdict): boolean => health !== 'healthy' && health !== 'unrated';

export function rateNode(node: SceneNode, nowMs: number, targetPsr: number): Verdict {
  const { report } = node;
  if (report && isStale(report, nowMs)) return { health: 'stale', reason: 'No recent report' };
  const cause = causeOf(report);
  if (report?.silent || report?.stationDown || valueOf(node, { metric: 'Silent' })) {
    return { health: 'silent', reason: cause ?? (report?.stationDown ? 'Station down' : 'Not heard') };
  }
  const psr = valueOf(node, 'psr');
  const dropDb = dropDbOf(node);
  const isCritical = (psr ?? 1) < Math.min(CRITICAL_PSR, targetPsr) || dropDb >= CRITICAL_DROP_DB;
  const reason = cause ?? (dropDb > DROP_DB ? 'Power drop' : symptomOf(node, psr, targetPsr));
  if (reason) return { health: isCritical ? 'critical' : 'degraded', reason };
  return { health: psr === undefined ? 'unrated' : 'healthy' };
}

/** The agent takes a few reports to be sure of a drop; until then the slow window stands in for its baseline. */
export function dropDbOf(node: SceneNode): number {
  const { window, diagnosis } = node.report ?? {};
  const belowWindowDb = (window?.down.mean ?? window?.up.mean ?? NaN) - (valueOf(node, 'power') ?? NaN);
  // The mean of a few packets can dip this far by fading alone.
  const isTelling = (node.received ?? 0) >= FEWEST_PACKETS && belowWindowDb > DROP_DB;
  return Math.max(diagnosis?.dropDb ?? 0, isTelling ? belowWindowDb : 0);
}

function isStale({ time, interval }: Report, nowMs: number): boolean {
  return nowMs - time > Math.max(STALE_MS, STALE_INTERVALS * (time - interval.start));
}

function causeOf(report: Report | undefined): string | undefined {
  const cause = report?.diagnosis?.cause ?? 'none';
  return cause === 'none' ? undefined : CAUSE_NAMES[cause];
}

function symptomOf(
  { downDbm = NaN, upDbm = NaN, sent = Infinity }: SceneNode,
  psr = 1,
  targetPsr: number,
): string | undefined {
  // One lost packet is forgiven, as among a few it proves nothing. Rounding down keeps the PSR from printing as the target.
  if (psr + 1 / sent < targetPsr) return `PSR ${formatPercent(Math.floor(psr * 100 + 1e-9) / 100)}`;
  const asymmetryDb = Math.abs(downDbm - upDbm);
  return asymmetryDb > ASYMMETRY_DB ? `Asymmetric by ${asymmetryDb.toFixed(0)} dB` : undefined;
}
