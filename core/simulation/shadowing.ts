import type { Bounds, Point } from '../geo/point';
import { clamp } from '../statistics';
import type { Random } from '../random';

export interface ShadowingOptions {
  bounds: Bounds;
  sigmaDb: number;
  decorrelationM: number;
}

/**
 * A random shadowing field in dB: independent normal values on a square lattice, interpolated bilinearly and
 * rescaled so that the standard deviation is the same everywhere. Beyond the lattice, its edge continues.
 */
export function shadowingField(options: ShadowingOptions, random: Random): (point: Point) => number {
  const { bounds, sigmaDb, decorrelationM } = options;
  const columns = Math.max(1, Math.ceil((bounds.maxX - bounds.minX) / decorrelationM));
  const rows = Math.max(1, Math.ceil((bounds.maxY - bounds.minY) / decorrelationM));
  const corners = Float64Array.from({ length: (columns + 1) * (rows + 1) }, () => random.normal(0, sigmaDb));
  return (point) => {
    const east = clamp((point.x - bounds.minX) / decorrelationM, 0, columns);
    const north = clamp((point.y - bounds.minY) / decorrelationM, 0, rows);
    const column = Math.min(Math.floor(east), columns - 1);
    const row = Math.min(Math.floor(north), rows - 1);
    const x = east - column;
    const y = north - row;
    const along = (corner: number): number => corners[corner] * (1 - x) + corners[corner + 1] * x;
    const southWest = row * (columns + 1) + column;
    const blend = along(southWest) * (1 - y) + along(southWest + columns + 1) * y;
    return blend / Math.sqrt((1 - 2 * x + 2 * x * x) * (1 - 2 * y + 2 * y * y));
  };
}
