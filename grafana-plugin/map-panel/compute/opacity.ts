import type { Grid } from '@remora/core/geo/grid';
import { diagonalM, padBounds, type Bounds, type Point } from '@remora/core/geo/point';
import { clamp } from '@remora/core/statistics';
import { eachCellNear, spacingM } from './nearness';

/** Beyond the data the surface thins out over this share of the map's diagonal. */
const RIM_SHARE = 0.06;
/** Pure guesswork still shows the trend, faintly. */
const GUESSWORK_OPACITY = 0.45;
const SOFTENING_SHARE = 0.03;
const FADE_STARTS = 0.6;
/** In spacings of the samples: the surface is whole up to the first distance from one, and may be faded from the second. */
const [NEAR, FAR] = [0.8, 2];

const rimM = (bounds: Bounds): number => RIM_SHARE * diagonalM(bounds);

/** All that the surface covers, rim included. */
export const reachOf = (bounds: Bounds): Bounds => padBounds(bounds, rimM(bounds));

function smoothStep(share: number): number {
  const t = clamp(share, 0, 1);
  return t * t * (3 - 2 * t);
}

/**
 * From 0 to 1 for each cell: the model's guesswork, but none in among the samples and stations. A rough field is
 * guesswork even between close samples, and a surface mottled by that would look like weak signal.
 */
export function doubtOver(
  grid: Grid,
  bounds: Bounds,
  guesswork: ArrayLike<number>,
  { samples, stations }: { samples: Point[]; stations: Point[] },
): Float32Array {
  // A node that several gateways hear is still one place.
  const places = [...new Map(samples.map((place) => [place.x + 1e6 * place.y, place])).values()];
  const radiusM = FAR * spacingM(bounds, places.length);
  const nearest = new Float32Array(guesswork.length).fill(1);
  const note = (cell: number, squared: number): void => void (nearest[cell] = Math.min(nearest[cell], squared));
  for (const list of [places, stations]) for (const place of list) eachCellNear(grid, place, radiusM, note);
  return nearest.map((squared, cell) => {
    const remoteness = smoothStep((FAR * Math.sqrt(squared) - NEAR) / (FAR - NEAR));
    return Math.min(remoteness, smoothStep((guesswork[cell] - FADE_STARTS) / (1 - FADE_STARTS)));
  });
}

/** Each cell becomes the mean of those within `reach` cells of it, along its row or its column. */
function blurAlong(cells: Float32Array, length: number, step: number, lineStep: number, reach: number): Float32Array {
  const blurred = new Float32Array(cells.length);
  const sums = new Float64Array(length + 1);
  for (let line = 0, start = 0; line < cells.length / length; line++, start += lineStep) {
    for (let at = 0; at < length; at++) sums[at + 1] = sums[at] + (cells[start + at * step] || 0);
    for (let at = 0; at < length; at++) {
      const from = Math.max(0, at - reach);
      const to = Math.min(length, at + reach + 1);
      blurred[start + at * step] = (sums[to] - sums[from]) / (to - from);
    }
  }
  return blurred;
}

/** Doubt jumps where the best server changes, and dips at each sample. Unsoftened, that shows as edges and blotches. */
function softened({ columns, rows }: Grid, doubt: Float32Array, reach: number): Float32Array {
  const once = (cells: Float32Array): Float32Array =>
    blurAlong(blurAlong(cells, columns, 1, columns, reach), rows, columns, 1, reach);
  return once(once(doubt));
}

export function opacityOver(grid: Grid, bounds: Bounds, sharpDoubt: Float32Array | null): Float32Array {
  const { columns, rows } = grid;
  const cellM = (grid.maxX - grid.minX) / columns;
  const rim = rimM(bounds);
  const doubt = sharpDoubt && softened(grid, sharpDoubt, Math.round((SOFTENING_SHARE * diagonalM(bounds)) / cellM));
  const opacity = new Float32Array(columns * rows);
  for (let row = 0, cell = 0; row < rows; row++) {
    const y = grid.maxY - (row + 0.5) * cellM;
    const dy = Math.max(0, bounds.minY - y, y - bounds.maxY);
    for (let column = 0; column < columns; column++, cell++) {
      const x = grid.minX + (column + 0.5) * cellM;
      const dx = Math.max(0, bounds.minX - x, x - bounds.maxX);
      opacity[cell] =
        (1 - smoothStep(Math.sqrt(dx * dx + dy * dy) / rim)) * (1 - (doubt?.[cell] ?? 0) * (1 - GUESSWORK_OPACITY));
    }
  }
  return opacity;
}
