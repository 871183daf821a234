import type { Grid } from '../../../core/geo/grid';
import { diagonalM, padBounds, type Bounds } from '../../../core/geo/point';
import { clamp } from '../../../core/kriging/statistics';

/** Beyond the data the surface thins out over this share of the map's diagonal. */
const RIM_SHARE = 0.06;
/** Pure guesswork still shows the trend, faintly. */
const GUESSWORK_OPACITY = 0.45;
export const FADE_STARTS = 0.6;

const rimM = (bounds: Bounds): number => RIM_SHARE * diagonalM(bounds);

/** All that the surface covers, rim included. */
export const reachOf = (bounds: Bounds): Bounds => padBounds(bounds, rimM(bounds));

function smoothStep(share: number): number {
  const t = clamp(share, 0, 1);
  return t * t * (3 - 2 * t);
}

export function opacityOver(grid: Grid, bounds: Bounds, guesswork: ArrayLike<number> | null): Float32Array {
  const { columns, rows } = grid;
  const cellM = (grid.maxX - grid.minX) / columns;
  const rim = rimM(bounds);
  const opacity = new Float32Array(columns * rows);
  for (let row = 0, cell = 0; row < rows; row++) {
    const y = grid.maxY - (row + 0.5) * cellM;
    const dy = Math.max(0, bounds.minY - y, y - bounds.maxY);
    for (let column = 0; column < columns; column++, cell++) {
      const x = grid.minX + (column + 0.5) * cellM;
      const dx = Math.max(0, bounds.minX - x, x - bounds.maxX);
      const doubt = guesswork ? smoothStep((guesswork[cell] - FADE_STARTS) / (1 - FADE_STARTS)) : 0;
      opacity[cell] = (1 - smoothStep(Math.sqrt(dx * dx + dy * dy) / rim)) * (1 - doubt * (1 - GUESSWORK_OPACITY));
    }
  }
  return opacity;
}
