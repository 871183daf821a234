import { clamp } from '../statistics';
import type { Bounds, Point, Points } from './point';
import { polygonContains, type Polygon } from './polygon';

/** Cells that fill the bounds. Values lie at cell centres, row by row from the north-west corner, as in an image. */
export interface Grid extends Bounds {
  columns: number;
  rows: number;
}

/** A grid of square cells, `cells` of them along the longer side. The shorter side grows to a whole number of cells. */
export function gridOver({ minX, minY, maxX, maxY }: Bounds, cells: number): Grid {
  const cellM = (Math.max(maxX - minX, maxY - minY) || 1) / cells;
  const count = (lengthM: number): number => Math.max(1, Math.ceil(lengthM / cellM - 1e-9));
  const [columns, rows] = [count(maxX - minX), count(maxY - minY)];
  const [west, south] = [(minX + maxX - columns * cellM) / 2, (minY + maxY - rows * cellM) / 2];
  return { minX: west, minY: south, maxX: west + columns * cellM, maxY: south + rows * cellM, columns, rows };
}

export function cellAreaM2(grid: Grid): number {
  return ((grid.maxX - grid.minX) * (grid.maxY - grid.minY)) / (grid.columns * grid.rows);
}

export function cellCentre(grid: Grid, cell: number): Point {
  return {
    x: grid.minX + (((cell % grid.columns) + 0.5) * (grid.maxX - grid.minX)) / grid.columns,
    y: grid.maxY - ((Math.floor(cell / grid.columns) + 0.5) * (grid.maxY - grid.minY)) / grid.rows,
  };
}

export function cellCentres(grid: Grid): Points {
  const { columns, rows } = grid;
  const centres = { x: new Float64Array(columns * rows), y: new Float64Array(columns * rows) };
  const eastings = Float64Array.from({ length: columns }, (_, column) => cellCentre(grid, column).x);
  for (let start = 0; start < columns * rows; start += columns) {
    centres.x.set(eastings, start);
    centres.y.fill(cellCentre(grid, start).y, start, start + columns);
  }
  return centres;
}

/** The cell that holds the point, or null outside the grid. */
export function cellAt(grid: Grid, { x, y }: Point): number | null {
  if (!(x >= grid.minX && x <= grid.maxX && y >= grid.minY && y <= grid.maxY)) return null;
  const column = Math.floor(((x - grid.minX) / (grid.maxX - grid.minX)) * grid.columns);
  const row = Math.floor(((grid.maxY - y) / (grid.maxY - grid.minY)) * grid.rows);
  return Math.min(row, grid.rows - 1) * grid.columns + Math.min(column, grid.columns - 1);
}

/** 1 for each cell whose centre is inside the polygon; for every cell when there is none. */
export function cellsInside(grid: Grid, polygon?: Polygon): Uint8Array {
  const mask = new Uint8Array(grid.columns * grid.rows).fill(1);
  return polygon ? mask.map((_, cell) => Number(polygonContains(polygon, cellCentre(grid, cell)))) : mask;
}

/** Bilinear. `column` and `row` count from the first cell's centre. */
export function interpolate({ columns, rows }: Grid, values: ArrayLike<number>, column: number, row: number): number {
  const u = clamp(column, 0, columns - 1);
  const v = clamp(row, 0, rows - 1);
  const left = Math.floor(u);
  const top = Math.floor(v);
  const at = top * columns + left;
  const east = left < columns - 1 ? 1 : 0;
  const south = top < rows - 1 ? columns : 0;
  const upper = values[at] + (u - left) * (values[at + east] - values[at]);
  const lower = values[at + south] + (u - left) * (values[at + south + east] - values[at + south]);
  return upper + (v - top) * (lower - upper);
}
