import { cellAreaM2, cellCentre, gridOver } from '../../geo/grid';
import { boundsOf, toColumns, type Point, type Points } from '../../geo/point';
import { polygonContains, type Polygon } from '../../geo/polygon';
import { pick } from '../../kriging/observations';
import { UserError } from '../../user-error';

export interface Zone {
  polygon: Polygon;
  /** How many times as dense the points should be here. */
  priority: number;
}

/** Where to survey, on the local plane. */
export interface Site {
  areas: Polygon[];
  zones: Zone[];
  /** Places that cannot be walked on. */
  avoid: Polygon[];
}

/** The centres of small equal cells, each a place where one could stand. */
export interface Cells extends Points {
  /** The square of the priority, because in k-means the density of points goes with the root of the weight. */
  weight: Float64Array;
}

export interface Ground {
  cells: Cells;
  areaM2: number;
}

/** Enough for a road that crosses its bounding box. */
const MAX_GRID_SIDE = 1500;

export function groundOf({ areas, zones, avoid }: Site, minCells: number): Ground {
  const bounds = boundsOf(areas.flat(2));
  const isIn = (polygons: Polygon[], point: Point): boolean => polygons.some((one) => polygonContains(one, point));
  for (let side = Math.ceil(Math.sqrt(minCells)); ;) {
    const grid = gridOver(bounds, side);
    const cells: Point[] = [];
    const weights: number[] = [];
    for (let index = 0; index < grid.columns * grid.rows; index++) {
      const centre = cellCentre(grid, index);
      if (!isIn(areas, centre) || isIn(avoid, centre)) continue;
      const priorities = zones.filter((zone) => polygonContains(zone.polygon, centre)).map((zone) => zone.priority);
      cells.push(centre);
      weights.push(priorities.length > 0 ? Math.max(...priorities) ** 2 : 1);
    }
    if (cells.length >= minCells || side === MAX_GRID_SIDE) {
      if (cells.length === 0)
        throw new UserError('The area is empty: its corners lie on a line, or all of it is avoided.');
      return {
        cells: { ...toColumns(cells), weight: Float64Array.from(weights) },
        areaM2: cells.length * cellAreaM2(grid),
      };
    }
    side = Math.min(MAX_GRID_SIDE, Math.ceil(side * Math.min(4, 1.05 * Math.sqrt(minCells / cells.length))));
  }
}

export function filterCells({ x, y, weight }: Cells, isKept: (cell: number) => boolean): Cells {
  const kept = [...x.keys()].filter(isKept);
  return { x: pick(x, kept), y: pick(y, kept), weight: pick(weight, kept) };
}
