import type { LinkStats } from '@remora/core/link/gem';
import { countOf, formatPercent } from '@remora/core/render/format';

/** Worst first. */
export const VERDICTS = ['dead', 'bursty', 'oscillating', 'lossy', 'degraded', 'too few packets', 'healthy'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Limits {
  /** From 0 to 1. */
  targetPsr: number;
  minPackets: number;
}

/** What the latest report says, which the range's packets may not show yet. */
export interface Condition {
  isSilent?: boolean;
  hasFault?: boolean;
}

export interface Judgement {
  verdict: Verdict;
  /** The evidence, in plain words. */
  reason: string;
}

const DEAD_PSR = 0.05;
/** The dissertation's mildest examples of memory and of oscillation have mu = ±0.2. */
const MIN_MEMORY = 0.15;

/**
 * A dead link and a perfect one both have mu = 1, and one loss takes it to 0. So mu is consulted last: only below the
 * target, and only beyond two standard errors of what independent losses give, which is 1 / sqrt(packets).
 */
export function judge(
  { sent, psr, mu, r }: LinkStats,
  { isSilent, hasFault }: Condition,
  { targetPsr, minPackets }: Limits,
): Judgement {
  if (isSilent) return { verdict: 'dead', reason: 'The node has gone silent.' };
  if (psr === null || sent < minPackets) {
    return { verdict: 'too few packets', reason: `${countOf(sent, 'packet')}; a verdict needs ${minPackets}.` };
  }
  const arrived = `${formatPercent(psr, 1)} of packets arrived`;
  if (psr < DEAD_PSR) return { verdict: 'dead', reason: psr === 0 ? 'No packet arrived.' : `Only ${arrived}.` };
  if (psr >= targetPsr && hasFault) return { verdict: 'degraded', reason: `${arrived}, but there is a fault now.` };
  if (psr >= targetPsr) return { verdict: 'healthy', reason: `${arrived}.` };

  const isClear = mu !== null && Math.abs(mu) >= Math.max(MIN_MEMORY, 2 / Math.sqrt(sent));
  if (!isClear) return { verdict: 'lossy', reason: `${arrived}. Losses fall at random, as on a weak signal.` };
  if (mu < 0) return { verdict: 'oscillating', reason: `${arrived}. Losses and successes alternate, as in fading.` };
  const runs = r ? `Losses come in runs of ${(1 / r).toFixed(1)} on average` : 'The losses have not stopped';
  return { verdict: 'bursty', reason: `${arrived}. ${runs}, which points to a lasting cause.` };
}
