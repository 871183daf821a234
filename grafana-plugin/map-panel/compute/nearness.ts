import type { Grid } from '@remora/core/geo/grid';
import { diagonalM, type Bounds, type Point } from '@remora/core/geo/point';

const WIDEST_SPACING_SHARE = 0.12;

/** How far apart so many places lie, were they spread evenly. A handful of places do not vouch for a whole map. */
export function spacingM(bounds: Bounds, count: number): number {
  const evenM = Math.sqrt(((bounds.maxX - bounds.minX) * (bounds.maxY - bounds.minY)) / count);
  return Math.min(evenM, WIDEST_SPACING_SHARE * diagonalM(bounds));
}

/** Visits the cells within the radius, each with its squared distance as a share of the radius's square. */
export function eachCellNear(
  grid: Grid,
  centre: Point,
  radiusM: number,
  visit: (cell: number, squared: number) => void,
): void {
  const cellM = (grid.maxX - grid.minX) / grid.columns;
  const [u, v, reach] = [(centre.x - grid.minX) / cellM - 0.5, (grid.maxY - centre.y) / cellM - 0.5, radiusM / cellM];
  for (let row = Math.max(0, Math.ceil(v - reach)); row <= Math.min(grid.rows - 1, v + reach); row++) {
    for (let column = Math.max(0, Math.ceil(u - reach)); column <= Math.min(grid.columns - 1, u + reach); column++) {
      const squared = ((column - u) * (column - u) + (row - v) * (row - v)) / (reach * reach);
      if (squared < 1) visit(row * grid.columns + column, squared);
    }
  }
}
