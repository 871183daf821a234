import type { Points } from '../../geo/point';
import type { CovarianceTable } from './covariance-table';
import { FREE, loadPlaces, loadTargets, openHeap, PRODUCTS, TARGETS } from './heap';
import { fastestRoutines, LANES } from './routines';

/** This many rows of covariances stay in the processor's first cache. */
const CHUNK = 128;

/** At each target, the weighted sum of its covariances with the sites. */
export function sumCovariances(
  sites: Points,
  weights: Float64Array,
  table: CovarianceTable,
  targets: Points,
): Float64Array {
  const routines = fastestRoutines();
  const count = sites.x.length;
  const left = FREE + CHUNK * LANES;
  const places = left + count * LANES;
  const heap = openHeap(routines, table, places + 3 * count).fill(0, left, places);
  loadPlaces(heap, places, sites, table.unitM);
  for (let i = 0; i < count; i++) heap[left + i * LANES] = -weights[i];
  const sums = new Float64Array(targets.x.length);
  for (let first = 0; first < sums.length; first += LANES) {
    loadTargets(heap, targets, first, table.unitM);
    for (let lane = 0; lane < LANES; lane++) heap[PRODUCTS + lane] = 0;
    for (let site = 0; site < count; site += CHUNK) {
      const rows = Math.min(CHUNK, count - site);
      routines.covariances(FREE, places + 3 * site, rows, TARGETS);
      routines.subtractProducts(PRODUCTS, left + site * LANES, FREE, rows);
    }
    for (let lane = 0; lane < LANES && first + lane < sums.length; lane++) sums[first + lane] = heap[PRODUCTS + lane];
  }
  return sums;
}
