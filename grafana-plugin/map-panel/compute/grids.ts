import { gridOver, type Grid } from '@remora/core/geo/grid';
import { boundsOf, diagonalM, type Bounds } from '@remora/core/geo/point';
import { perKey } from './memo';
import { reachOf } from './opacity';
import type { Terms } from './request';

const GRID_CELLS = 128;
const AREA_CELLS = 64;

/** A grid and the name under which work on it is remembered. */
export interface NamedGrid {
  name: string;
  grid: Grid;
}

export const overviewGridOf = perKey(({ bounds }: Terms): NamedGrid => ({
  name: 'overview',
  grid: gridOver(reachOf(bounds), GRID_CELLS),
}));

export const detailGridOf = perKey((view: Bounds): NamedGrid => ({ name: 'detail', grid: gridOver(view, GRID_CELLS) }));

/** The overview, unless the service area is too small a part of it to be measured in its cells. */
export const areaGridOf = perKey((terms: Terms): NamedGrid => {
  const [overview, bounds] = [overviewGridOf(terms), boundsOf(terms.area.flat())];
  const isLarge = diagonalM(bounds) / diagonalM(overview.grid) > AREA_CELLS / GRID_CELLS;
  return isLarge ? overview : { name: 'area', grid: gridOver(bounds, AREA_CELLS) };
});
