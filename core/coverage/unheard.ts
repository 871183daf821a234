import { toColumns, type Point } from '../geo/point';
import { toObservations } from '../kriging/observations';
import { normalCdf, normalDensity } from '../statistics';
import { predictField, withFittedTrend } from './field';
import type { Field } from './types';

/** Silence that the map finds less likely than this is a fault of the node, not a weak signal. */
const LEAST_CHANCE = 0.02;

/**
 * Takes places where every packet was lost as censored samples: weaker than the weakest that was heard. Each becomes
 * the observation that would move the estimate there just as that knowledge does (one step of expectation propagation).
 */
export function withUnheard(field: Field, places: Point[]): Field {
  const { nugget } = field.variogram;
  if (places.length === 0 || nugget === 0) return field;
  const floor = field.observations.value.reduce((min, value) => Math.min(min, value));
  const { estimate, sd } = predictField(field, toColumns(places));
  const rows = places.flatMap(({ x, y }, i) => {
    const z = (floor - estimate[i]) / sd[i];
    // Far over the floor it is a fault; far under it, no news.
    if (normalCdf(z) < LEAST_CHANCE || z > 4) return [];
    const shift = normalDensity(z) / normalCdf(z);
    const narrowing = shift * (shift + z);
    const noise = 1 + (sd[i] ** 2 * (1 / narrowing - 1)) / nugget;
    return [{ x, y, value: estimate[i] - (sd[i] * shift) / narrowing, noise }];
  });
  return rows.length > 0 ? withFittedTrend({ ...field, unheard: toObservations(rows) }) : field;
}
