import type { FitSummary } from '@remora/core/coverage/diagnostics';
import type { CoverageModel, StationMap } from '@remora/core/coverage/types';
import { countOf, formatArea, formatDistance, formatPercent, round, withUnit } from '@remora/core/render/format';
import { differenceUnit, type Quantity } from '@remora/core/coverage/model-charts';
import type { Coverage } from './forecast';
import type { Site } from './site';

const WORTH_A_CAVEAT = 0.2;

/** Those that the fit used. */
export function describeSamples({ samples, model, survey, placed }: Site): string {
  const count = samples.length - model.excluded.length - placed.samples;
  const lost = placed.packets > 0 ? ` and ${countOf(placed.packets, 'lost packet')}` : '';
  return countOf(count, survey.simulated ? 'simulated sample' : 'sample') + lost;
}

const powerName = ({ maps }: CoverageModel): string =>
  maps.some(({ receiver }) => receiver.noise) ? 'a signal' : 'a power';

/** As in "a PSR of at least 90%". */
export function describeTarget({ target, quantity, model }: Site): string {
  if (!target) return '';
  if ('minPsr' in target) return `a PSR of at least ${round(100 * target.minPsr, 4)}%`;
  if (target.maxValue !== undefined) return `${quantity.name} of at most ${target.maxValue} ${quantity.unit}`.trim();
  return `${model.quantity === 'power' ? powerName(model) : quantity.name} of at least ${target.minValue} ${quantity.unit}`.trim();
}

/** As in "76% to 88%". Null when it would print as one number. */
export function describeRange({ low, high, isUpperBound }: Coverage): string | null {
  if (isUpperBound) return 'an upper bound';
  const [least, most] = [formatPercent(low), formatPercent(high)];
  return least === most ? null : `${least} to ${most}`;
}

export function describeCoverage(site: Site, coverage: Coverage): string {
  const { fraction, totalM2, unsampled, isUpperBound } = coverage;
  const where = `the ${site.area ? 'service' : 'mapped'} area (${formatArea(totalM2)})`;
  const likely = describeRange(coverage);
  const range = isUpperBound
    ? ' That is an upper bound: it rests on the packets that arrived, and the true share may be far lower. Log a frame counter, or the packets sent and received.'
    : likely
      ? ` Likely range: ${likely}.`
      : '';
  const basis = site.model.maps.every(({ centre }) => centre)
    ? 'rests on the trend alone'
    : "is a mere guess without the station's position";
  const caveat =
    unsampled < WORTH_A_CAVEAT ? '' : ` No sample is near ${formatPercent(unsampled)} of the area, which ${basis}.`;
  return `${isUpperBound ? 'At best, ' : ''}${formatPercent(fraction)} of ${where} has ${describeTarget(site)}.${range}${caveat}`;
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
export function describePsr({ psr, receiver: { radio } }: StationMap): string | null {
  if (!psr) return null;
  if (psr.method === 'kriged') return 'kriged from the measured PSR';
  const name = radio.kind === 'lora' ? `LoRa SF${radio.sf}` : '2-FSK';
  if (psr.curve.kind !== 'theory')
    return `from a curve calibrated on the measured PSR${radio.kind === 'lora' ? `, for ${name}` : ''}`;
  return `from the theoretical curve of ${name}, which real links often fall short of`;
}
