import type { CoveredArea } from '@remora/core/coverage/area';
import type { FitSummary } from '@remora/core/coverage/diagnostics';
import type { StationMap } from '@remora/core/coverage/types';
import { formatArea, formatDistance, formatPercent, round, withUnit } from '@remora/core/render/format';
import { differenceUnit, type Quantity } from '@remora/core/render/model-charts';
import type { Site } from './site';

/** As in "a PSR of at least 90%". */
export function describeTarget({ target, quantity, model }: Site): string {
  if (!target) return '';
  if ('minPsr' in target) return `a PSR of at least ${round(100 * target.minPsr, 4)}%`;
  return `${model.quantity === 'power' ? 'a power' : quantity.name} of at least ${target.minValue} ${quantity.unit}`.trim();
}

export function describeCoverage(site: Site, { fraction, low, high, totalM2 }: CoveredArea): string {
  const where = `the ${site.area ? 'service' : 'mapped'} area (${formatArea(totalM2)})`;
  return `${formatPercent(fraction)} of ${where} has ${describeTarget(site)}. Likely range: ${formatPercent(low)} to ${formatPercent(high)}.`;
}

export function describeTrend({ centre }: StationMap, { p0Dbm, beta }: FitSummary, { unit }: Quantity): string {
  return centre
    ? `${withUnit(p0Dbm, unit)} at 1 m, path-loss exponent ${beta.toFixed(2)}`
    : `constant, ${withUnit(p0Dbm, unit)}`;
}

export function describeVariogram({ kernel, sill, nugget, rangeM }: FitSummary, quantity: Quantity): string {
  const unit = quantity.unit && `${differenceUnit(quantity)}²`;
  return `${kernel}, sill ${withUnit(sill, unit)}, nugget ${withUnit(nugget, unit)}, range ${formatDistance(rangeM)}`;
}

/** Where the PSR comes from. Null when the map has none. */
export function describePsr({ psr }: StationMap): string | null {
  if (!psr) return null;
  if (psr.method === 'kriged') return 'kriged from the measured PSR';
  if (psr.curve.kind !== 'theory') return 'from a curve calibrated on the measured PSR';
  const { radio } = psr.curve;
  return `from the theoretical curve of ${radio.kind === 'lora' ? `LoRa SF${radio.sf}` : '2-FSK'}, which real links often fall short of`;
}
