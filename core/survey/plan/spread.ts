import KDBush from 'kdbush';
import { boundsOf, diagonalM, type Point, type Points } from '../../geo/point';
import type { Random } from '../../random';
import { clamp } from '../../statistics';
import type { Cells } from './ground';

/** Distance computations allowed for each stage, which keeps a plan of 1,000 points to a few seconds. */
const EFFORT = 2e8;

/**
 * Spatial coverage sampling: the points that bring the ground nearest to a sample, by weighted k-means in which the
 * samples so far stay put. Kriging error grows with that distance whatever the variogram, so no model is needed.
 * The point that helps most comes first.
 */
export function spreadPoints(cells: Cells, count: number, existing: Point[], random: Random): Point[] {
  const passes = Math.floor(EFFORT / (cells.x.length * count));
  const gaps = squaredGaps(cells, existing);
  const start = pickGreedily(cells, gaps, count, (left) => drawCells(cells, left, clamp(passes, 3, 20), random));
  let points = start.map((cell) => pointAt(cells, cell));
  for (let round = clamp(passes, 10, 50); round > 0; round--) {
    const clusters = clustersOf(cells, points, gaps);
    points = points.map((point, index) => centreOf(cells, clusters[index]) ?? point);
  }
  // The centre of a cluster may lie in a lake or outside a bend; its nearest cell does not.
  const chosen = new Set(points.map((point) => nearestCell(cells, point)));
  const tries = clamp(passes, 3, chosen.size);
  const ranked = pickGreedily(cells, gaps, chosen.size, (_, taken) =>
    [...chosen].filter((cell) => !taken.has(cell)).slice(0, tries),
  );
  return ranked.map((cell) => pointAt(cells, cell));
}

export function pointAt({ x, y }: Points, cell: number): Point {
  return { x: x[cell], y: y[cell] };
}

/** The cells nearest to each point, leaving out those nearer still to an earlier sample. */
export function clustersOf({ x, y }: Points, points: Point[], gaps?: Float64Array): number[][] {
  const least = gaps?.slice() ?? new Float64Array(x.length).fill(Infinity);
  const owner = new Int32Array(x.length).fill(-1);
  points.forEach(({ x: east, y: north }, index) => {
    for (let cell = 0; cell < x.length; cell++) {
      const squared = squaredLength(x[cell] - east, y[cell] - north);
      if (squared >= least[cell]) continue;
      least[cell] = squared;
      owner[cell] = index;
    }
  });
  const clusters = points.map((): number[] => []);
  owner.forEach((index, cell) => index >= 0 && clusters[index].push(cell));
  return clusters;
}

/** From each cell to its nearest sample, squared. With no sample, a distance beyond any within the site. */
export function squaredGaps(cells: Points, samples: Point[]): Float64Array {
  const reachM = diagonalM(boundsOf(cells)) + 1;
  const index = new KDBush(samples.length);
  for (const { x, y } of samples) index.add(x, y);
  index.finish();
  return cells.x.map((x, cell) => {
    const y = cells.y[cell];
    for (let radiusM = reachM / 256; radiusM <= reachM && samples.length > 0; radiusM *= 2) {
      const near = index.within(x, y, radiusM).map((i) => squaredLength(samples[i].x - x, samples[i].y - y));
      if (near.length > 0) return near.reduce((least, squared) => Math.min(least, squared));
    }
    return reachM ** 2;
  });
}

function squaredLength(east: number, north: number): number {
  return east * east + north * north;
}

/** Takes, time after time, the candidate cell that shortens the gaps most. */
function pickGreedily(
  { x, y, weight }: Cells,
  startGaps: Float64Array,
  count: number,
  candidatesFor: (gaps: Float64Array, taken: Set<number>) => number[],
): number[] {
  const gaps = startGaps.slice();
  const gainOf = (candidate: number): number => {
    let gain = 0;
    for (let cell = 0; cell < x.length; cell++) {
      const saved = gaps[cell] - squaredLength(x[cell] - x[candidate], y[cell] - y[candidate]);
      if (saved > 0) gain += weight[cell] * saved;
    }
    return gain;
  };
  const taken = new Set<number>();
  for (let step = 0; step < count; step++) {
    const candidates = candidatesFor(gaps, taken);
    const gains = candidates.map(gainOf);
    const best = candidates[gains.indexOf(Math.max(...gains))];
    for (let cell = 0; cell < x.length; cell++) {
      gaps[cell] = Math.min(gaps[cell], squaredLength(x[cell] - x[best], y[cell] - y[best]));
    }
    taken.add(best);
  }
  return [...taken];
}

/** As in k-means++, a cell is drawn the more readily the worse it is served. */
function drawCells({ weight }: Cells, gaps: Float64Array, count: number, random: Random): number[] {
  const running = new Float64Array(gaps.length);
  let total = 0;
  for (let cell = 0; cell < gaps.length; cell++) running[cell] = total += weight[cell] * gaps[cell];
  return Array.from({ length: count }, () => {
    const drawn = random.uniform(0, total);
    let cell = 0;
    while (running[cell] < drawn) cell++;
    return cell;
  });
}

function centreOf({ x, y, weight }: Cells, cluster: number[]): Point | undefined {
  let [east, north, total] = [0, 0, 0];
  for (const cell of cluster) {
    east += weight[cell] * x[cell];
    north += weight[cell] * y[cell];
    total += weight[cell];
  }
  return total > 0 ? { x: east / total, y: north / total } : undefined;
}

function nearestCell({ x, y }: Points, { x: east, y: north }: Point): number {
  let [nearest, least] = [0, Infinity];
  for (let cell = 0; cell < x.length; cell++) {
    const squared = squaredLength(x[cell] - east, y[cell] - north);
    if (squared < least) [nearest, least] = [cell, squared];
  }
  return nearest;
}
