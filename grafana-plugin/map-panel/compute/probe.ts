import { cellAt, type Grid } from '@remora/core/geo/grid';
import type { Point } from '@remora/core/geo/point';
import { clamp } from '@remora/core/statistics';
import type { MapResult, Surface } from './request';

const VISIBLE_OPACITY = 0.03;

export type Probe = Partial<Record<keyof Surface['probe'] | 'value', number>>;

/** Bilinear, as the surface is drawn. `column` and `row` count from the first cell's centre. */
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

/** What is drawn at the point; null where nothing is. */
export function probeAt({ detail, overview }: MapResult, point: Point, isDiscrete: boolean): Probe | null {
  const surface = detail && cellAt(detail.grid, point) !== null ? detail : overview;
  const cell = surface && cellAt(surface.grid, point);
  if (!surface || cell === null || surface.opacity[cell] < VISIBLE_OPACITY) return null;
  const { grid } = surface;
  const cellM = (grid.maxX - grid.minX) / grid.columns;
  const [column, row] = [(point.x - grid.minX) / cellM - 0.5, (grid.maxY - point.y) / cellM - 0.5];
  const probe: Probe = {};
  for (const [name, values] of Object.entries({ ...surface.probe, value: surface.values })) {
    const isClass = name === 'server' || (name === 'value' && isDiscrete);
    if (values) probe[name as keyof Probe] = isClass ? values[cell] : interpolate(grid, values, column, row);
  }
  return probe;
}
