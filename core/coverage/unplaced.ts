import type { Bounds, Points } from '../geo/point';
import { mean } from '../statistics';
import type { StationMap } from './types';

/** A town's path loss. */
const DB_PER_DECADE = 35;

/**
 * A station without a position has a flat trend, so that one sample would have it serve the whole map. This confines
 * each to the circle around its samples, which is at least as wide as the samples lie apart.
 */
export function confineUnplaced(maps: StationMap[], { minX, minY, maxX, maxY }: Bounds): void {
  const places = maps.reduce((sum, { observations }) => sum + observations.x.length, 0);
  const spacingM = Math.sqrt(((maxX - minX) * (maxY - minY)) / places);
  for (const map of maps.filter(({ centre }) => !centre)) {
    const { x: xs, y: ys } = map.observations;
    const [x, y] = [mean(xs), mean(ys)];
    const radiusM = xs.reduce((most, east, i) => Math.max(most, Math.hypot(east - x, ys[i] - y)), spacingM / 2);
    map.heardWithin = { x, y, radiusM };
  }
}

/** Lowers the estimates outside the station's circle, in place. */
export function fallAway({ heardWithin }: StationMap, { x, y }: Points, estimate: Float64Array): void {
  if (!heardWithin) return;
  for (let i = 0; i < estimate.length; i++) {
    const radii = Math.hypot(x[i] - heardWithin.x, y[i] - heardWithin.y) / heardWithin.radiusM;
    if (radii > 1) estimate[i] -= DB_PER_DECADE * Math.log10(radii);
  }
}
