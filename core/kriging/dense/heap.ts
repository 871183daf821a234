import type { Points } from '../../geo/point';
import { TABLE_LENGTH, type CovarianceTable } from './covariance-table';
import { LANES, type Routines } from './routines';

// The start of the heap: the covariance table, eight targets, and the answers about them.
export const TARGETS = TABLE_LENGTH;
export const SQUARES = TARGETS + 3 * LANES;
export const PRODUCTS = SQUARES + LANES;
export const FREE = PRODUCTS + LANES * LANES;

const loadedTables = new WeakMap<Routines, Float64Array>();

/** A heap of this length that starts with the table. Whatever was in it before is no longer to be used. */
export function openHeap(routines: Routines, table: CovarianceTable, length: number): Float64Array {
  const heap = routines.reserve(length);
  if (loadedTables.get(routines) !== table.cubics) heap.set(table.cubics);
  loadedTables.set(routines, table.cubics);
  return heap;
}

export function loadPlaces(
  heap: Float64Array,
  at: number,
  places: Points & { spread?: Float64Array },
  unitM: number,
): void {
  const { x, y, spread } = places;
  for (let i = 0; i < x.length; i++) {
    heap[at + 3 * i] = x[i] / unitM;
    heap[at + 3 * i + 1] = y[i] / unitM;
    heap[at + 3 * i + 2] = spread ? spread[i] / (unitM * unitM) : 0;
  }
}

/** Eight targets from `first` on; past the end, the last one repeats. */
export function loadTargets(heap: Float64Array, { x, y }: Points, first: number, unitM: number): void {
  for (let lane = 0; lane < LANES; lane++) {
    const target = Math.min(first + lane, x.length - 1);
    heap[TARGETS + lane] = x[target] / unitM;
    heap[TARGETS + LANES + lane] = y[target] / unitM;
    heap[TARGETS + 2 * LANES + lane] = 0;
  }
}
