import type { LinkStats } from '@remora/core/link/gem';
import { countOf, formatPercent } from '@remora/core/render/format';

export interface Limits {
  /** From 0 to 1. */
  targetPsr: number;
  minPackets: number;
}

/** How a link loses its packets. It describes the losses, and is no judgement of the node. */
export interface Losses {
  pattern?: 'bursty' | 'oscillating' | 'random';
  /** The evidence, in plain words. */
  reason: string;
}

/** Below this there are too few successes to tell a pattern by. */
const LEAST_PSR = 0.05;
/** The dissertation's mildest examples of memory and of oscillation have mu = ±0.2. */
const MIN_MEMORY = 0.15;

/**
 * A dead link and a perfect one both have mu = 1, and one loss takes it to 0. So mu is consulted last: only below the
 * target, and only beyond two standard errors of what independent losses give, which is 1 / sqrt(packets).
 */
export function lossesOf({ sent, received, psr, mu, r }: LinkStats, { targetPsr, minPackets }: Limits): Losses {
  if (psr === null) return { reason: 'No packets in this time.' };
  if (psr === 0) return { reason: 'No packet arrived.' };
  if (sent < minPackets) return { reason: `${received} of ${countOf(sent, 'packet')} arrived.` };
  const arrived = `${formatPercent(psr, 1)} of packets arrived`;
  if (psr < LEAST_PSR || psr >= targetPsr) return { reason: `${arrived}.` };

  const isClear = mu !== null && Math.abs(mu) >= Math.max(MIN_MEMORY, 2 / Math.sqrt(sent));
  if (!isClear) return { pattern: 'random', reason: `${arrived}. Losses fall at random, as on a weak signal.` };
  if (mu < 0) return { pattern: 'oscillating', reason: `${arrived}. Losses and successes alternate, as in fading.` };
  const runs = r ? `Losses come in runs of ${(1 / r).toFixed(1)} on average` : 'The losses have not stopped';
  return { pattern: 'bursty', reason: `${arrived}. ${runs}, which points to a lasting cause.` };
}
