import type { PlotName } from './options';

export interface Tile {
  plot: PlotName;
  left: number;
  top: number;
  width: number;
  height: number;
}

const MIN_TILE = { width: 250, height: 170 };
const BEST_ASPECT = 1.4;

/** Rows of plots. In the first, the surface stands beside both rows. */
const ARRANGEMENTS: PlotName[][][] = [
  [
    ['trend', 'errors', 'surface'],
    ['semivariogram', 'covariogram', 'surface'],
  ],
  [['trend', 'semivariogram', 'covariogram', 'errors', 'surface']],
  [
    ['trend', 'errors'],
    ['semivariogram', 'covariogram'],
    ['surface', 'surface'],
  ],
  [['trend'], ['semivariogram'], ['covariogram'], ['errors'], ['surface']],
];

/** Every plot in the arrangement that suits the space; null when they would be too small to read. */
export function tileAll(width: number, height: number): Tile[] | null {
  const misfit = (rows: PlotName[][]): number =>
    Math.abs(Math.log(width / rows[0].length / (height / rows.length) / BEST_ASPECT));
  const [rows] = ARRANGEMENTS.filter(
    (each) => width / each[0].length >= MIN_TILE.width && height / each.length >= MIN_TILE.height,
  ).sort((a, b) => misfit(a) - misfit(b));
  if (!rows) return null;
  const [cellWidth, cellHeight] = [Math.floor(width / rows[0].length), Math.floor(height / rows.length)];
  const tiles = new Map<PlotName, Tile>();
  rows.forEach((plots, row) =>
    plots.forEach((plot, column) => {
      const { left, top } = tiles.get(plot) ?? { left: column * cellWidth, top: row * cellHeight };
      tiles.set(plot, {
        plot,
        left,
        top,
        width: (column + 1) * cellWidth - left,
        height: (row + 1) * cellHeight - top,
      });
    }),
  );
  return [...tiles.values()];
}
