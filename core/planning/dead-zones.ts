import { cellAreaM2, cellCentre, cellsInside, type Grid } from '../geo/grid';
import type { Point } from '../geo/point';
import type { Polygon } from '../geo/polygon';

/** A connected patch that more likely than not misses the target. */
export interface DeadZone {
  cells: number[];
  areaM2: number;
  /** A point inside the zone, whatever its shape. */
  centre: Point;
}

/** The largest first. `probability` is that of meeting the target in each cell. */
export function deadZones(grid: Grid, probability: ArrayLike<number>, area?: Polygon): DeadZone[] {
  const unvisited = new Set<number>();
  cellsInside(grid, area).forEach((isInside, cell) => isInside && probability[cell] < 0.5 && unvisited.add(cell));
  const zones: DeadZone[] = [];
  for (const start of unvisited) {
    unvisited.delete(start);
    const cells = spread(grid, [start], unvisited);
    zones.push({ cells, areaM2: cells.length * cellAreaM2(grid), centre: middleOf(grid, cells) });
  }
  return zones.sort((a, b) => b.areaM2 - a.areaM2);
}

/** The cell deepest inside the zone, found by spreading inwards from its edge. The centroid of a ring lies outside it. */
function middleOf(grid: Grid, cells: number[]): Point {
  const inner = new Set(cells);
  const edge = cells.filter((cell) => neighboursOf(grid, cell).some((next) => !inner.has(next)));
  for (const cell of edge) inner.delete(cell);
  return cellCentre(grid, spread(grid, edge, inner).at(-1) ?? cells[0]);
}

/** The cells and all of `open` that they reach, the nearest first. Takes those out of `open`. */
function spread(grid: Grid, from: number[], open: Set<number>): number[] {
  const reached = [...from];
  for (const cell of reached) reached.push(...neighboursOf(grid, cell).filter((next) => open.delete(next)));
  return reached;
}

/** Beyond the grid's edge these are numbers of no cell. */
function neighboursOf({ columns }: Grid, cell: number): number[] {
  const column = cell % columns;
  return [cell - columns, cell + columns, column > 0 ? cell - 1 : -1, column < columns - 1 ? cell + 1 : -1];
}
