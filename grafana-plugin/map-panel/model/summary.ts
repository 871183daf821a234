import type { CoveredArea } from '@remora/core/coverage/area';
import type { Target } from '@remora/core/coverage/types';
import { formatPercent, round } from '@remora/core/render/format';
import type { Drawing } from './drawing';

export function targetText(target: Target): string {
  return 'minPsr' in target
    ? `PSR of at least ${round(100 * target.minPsr, 1)}%`
    : `power of at least ${target.minValue} dBm`;
}

export function rangeText({ low, high }: CoveredArea): string {
  return `${Math.round(100 * low)}–${Math.round(100 * high)}%`;
}

export interface Summary {
  share: string;
  claim: string;
  range: string;
  /** What the range means. */
  hint: string;
}

/** "82%", "of the area has PSR of at least 90%", "(range 76–88%)". */
export function summaryOf({ result, terms, area }: Drawing): Summary | null {
  if (!result?.covered) return null;
  const { covered, isUpperBound, spreadingFactor } = result;
  const radio = spreadingFactor && 'minPsr' in terms.target ? ` at SF${spreadingFactor}` : '';
  return {
    share: formatPercent(covered.fraction),
    claim: `of the ${area.serviceArea ? 'service area' : 'area'} has ${targetText(terms.target)}${radio}${isUpperBound ? ', at best' : ''}`,
    range: isUpperBound ? '(an upper bound: losses are unknown)' : `(range ${rangeText(covered)})`,
    hint: isUpperBound
      ? 'The data holds only the packets that arrived, so the true share may be far lower.'
      : 'Nine times in ten the true share lies in the range.',
  };
}
