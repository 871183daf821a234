import type { Points } from '../geo/point';
import type { Fade } from './types';

/** The dB that the fades take off at each place: each in full out to half its radius, and nothing beyond the radius. */
export function fadeLossOver(fades: Fade[], { x, y }: Points): Float64Array {
  return x.map((east, i) => {
    let [weights, sum] = [0, 0];
    for (const fade of fades) {
      const weight = Math.min(1, 2 - (2 * Math.sqrt((east - fade.x) ** 2 + (y[i] - fade.y) ** 2)) / fade.radiusM);
      if (!(weight > 0)) continue;
      weights += weight;
      sum += weight * fade.dropDb;
    }
    return sum / Math.max(1, weights);
  });
}
