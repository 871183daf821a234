import { distanceM, type Point, type Points } from '../geo/point';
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

/** How far the fade at each faded node reaches: to its nearest sound neighbour, or to a faded one that is farther. */
export function fadeRadiiM(faded: Point[], sound: Point[], mostM: number): number[] {
  const nearestM = (from: Point, others: Point[]): number =>
    others.reduce((least, other) => Math.min(least, distanceM(from, other) || Infinity), Infinity);
  return faded.map((node) =>
    Math.min(mostM, Math.max(nearestM(node, sound), faded.length > 1 ? nearestM(node, faded) : 0)),
  );
}
