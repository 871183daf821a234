import type { FitSummary } from '@remora/core/coverage/diagnostics';
import type { StationMap } from '@remora/core/coverage/types';
import { countOf, formatArea, formatDistance, formatPercent, round, withUnit } from '@remora/core/render/format';
import { differenceUnit, type Quantity } from '@remora/core/coverage/model-charts';
import type { Coverage } from './forecast';
import type { Site } from './site';

const WORTH_A_CAVEAT = 0.2;

/** Those that the fit used. */
export function describeSamples({ samples, model, survey }: Site): string {
  return countOf(samples.length - model.excluded.length, survey.simulated ? 'simulated sample' : 'sample');
}

/** As in "a PSR of at least 90%". */
export function describeTarget({ target, quantity, model }: Site): string {
  if (!target) return '';
  if ('minPsr' in target) return `a PSR of at least ${round(100 * target.minPsr, 4)}%`;
  return `${model.quantity === 'power' ? 'a power' : quantity.name} of at least ${target.minValue} ${quantity.unit}`.trim();
}

export function describeCoverage(site: Site, { fraction, low, high, totalM2, unsampled }: Coverage): string {
  const where = `the ${site.area ? 'service' : 'mapped'} area (${formatArea(totalM2)})`;
  const [least, most] = [formatPercent(low), formatPercent(high)];
  const range = least === most ? '' : ` Likely range: ${least} to ${most}.`;
  const basis = site.model.maps.every(({ centre }) => centre)
    ? 'rests on the trend alone'
    : "is a mere guess without the station's position";
  const caveat =
    unsampled < WORTH_A_CAVEAT ? '' : ` No sample is near ${formatPercent(unsampled)} of the area, which ${basis}.`;
  return `${formatPercent(fraction)} of ${where} has ${describeTarget(site)}.${range}${caveat}`;
}

export function describeTrend(
  { centre }: StationMap,
  { p0Dbm, beta, heightM }: FitSummary,
  { unit }: Quantity,
): string {
  if (!centre) return `constant, ${withUnit(p0Dbm, unit)}`;
  const levelling = heightM >= 1 ? `, levelling off within ${formatDistance(heightM)}` : '';
  return `${withUnit(p0Dbm, unit)} at 1 m, path-loss exponent ${beta.toFixed(2)}${levelling}`;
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
