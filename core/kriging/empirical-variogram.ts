import { boundsOf, diagonalM, type Points } from '../geo/point';
import { seededRandom } from '../random';

export interface VariogramBin {
  /** The mean distance of its pairs. */
  distanceM: number;
  gamma: number;
  pairs: number;
}

export interface BinOptions {
  bins?: number;
  /** Default: half the diagonal of the samples' box. */
  maxDistanceM?: number;
}

/** With more pairs than this, a seeded draw of them is enough. */
const MAX_PAIRS = 1e6;

/** Matheron's semivariogram: half the mean squared difference in each distance bin. Empty bins are left out. */
export function empiricalVariogram(
  samples: Points & { value: Float64Array },
  options: BinOptions = {},
): VariogramBin[] {
  const { x, y, value } = samples;
  const { bins = 15, maxDistanceM = diagonalM(boundsOf(samples)) / 2 } = options;
  const sums = Array.from({ length: bins }, () => ({ distanceM: 0, gamma: 0, pairs: 0 }));
  const add = (i: number, j: number): void => {
    const distanceM = Math.sqrt((x[i] - x[j]) ** 2 + (y[i] - y[j]) ** 2);
    if (i === j || !(distanceM < maxDistanceM)) return;
    const sum = sums[Math.floor((distanceM / maxDistanceM) * bins)];
    sum.distanceM += distanceM;
    sum.gamma += (value[i] - value[j]) ** 2 / 2;
    sum.pairs++;
  };
  if (x.length ** 2 / 2 <= MAX_PAIRS) {
    for (let i = 0; i < x.length; i++) for (let j = 0; j < i; j++) add(i, j);
  } else {
    const random = seededRandom(1);
    // Each pass pairs every sample with the one a random number of places on.
    for (let pass = 0; pass < MAX_PAIRS / x.length; pass++) {
      const shift = 1 + random.integer(x.length - 1);
      for (let i = 0; i < x.length; i++) add(i, (i + shift) % x.length);
    }
  }
  return sums
    .filter(({ pairs }) => pairs > 0)
    .map(({ distanceM, gamma, pairs }) => ({ distanceM: distanceM / pairs, gamma: gamma / pairs, pairs }));
}
