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
}

/** "82%", "of the area has PSR of at least 90%", "(range 76–88%)". */
export function summaryOf({ result, terms, area }: Drawing): Summary | null {
  if (!result?.covered) return null;
  const basis = result.isPsrTheoretical && 'minPsr' in terms.target ? ', in theory' : '';
  return {
    share: formatPercent(result.covered.fraction),
    claim: `of the ${area.serviceArea ? 'service area' : 'area'} has ${targetText(terms.target)}${basis}`,
    range: `(range ${rangeText(result.covered)})`,
  };
}
