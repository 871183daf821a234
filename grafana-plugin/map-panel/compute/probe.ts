import { cellAt, interpolate } from '@remora/core/geo/grid';
import type { Point } from '@remora/core/geo/point';
import type { MapResult, Surface } from './request';

const VISIBLE_OPACITY = 0.03;

export type Probe = Partial<Record<keyof Surface['probe'] | 'value', number>>;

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
