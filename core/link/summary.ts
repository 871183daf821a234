import { linkStats, type LinkStats, type Transitions } from './gem';
import { burstLengths, countRuns, type Run } from './trace';

export interface LinkSummary extends LinkStats, Transitions {
  lost: number;
  bursts: number;
  meanBurst: number | null;
  maxBurst: number;
  /** Breaks of unknown length, such as counter resets. */
  gaps: number;
}

export function summariseRuns(runs: Run[]): LinkSummary {
  const counts = countRuns(runs);
  const bursts = burstLengths(runs);
  const lost = counts.sent - counts.received;
  return {
    ...linkStats(counts),
    ...counts,
    lost,
    bursts: bursts.length,
    meanBurst: bursts.length > 0 ? lost / bursts.length : null,
    maxBurst: bursts.reduce((longest, length) => Math.max(longest, length), 0),
    gaps: runs.filter(({ kind }) => kind === 'gap').length,
  };
}
