import KDBush from 'kdbush';
import type { Point } from '../../geo/point';
import type { Random } from '../../simulation/random';
import type { Cell } from './ground';

const MAX_ROUNDS = 60;
/** Distance computations allowed for choosing the starting points. */
const START_EFFORT = 1e8;

const squaredDistance = (a: Point, b: Point): number => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;

/** In k-means the density of points goes with the square root of the weight. */
const weightOf = (cell: Cell): number => cell.priority ** 2;

/**
 * Spatial coverage sampling: the points that bring the ground nearest to a sample, by weighted k-means in which the
 * samples so far stay put. Kriging error grows with that distance whatever the variogram, so no model is needed.
 * The point that helps most comes first.
 */
export function spreadPoints(cells: Cell[], count: number, existing: Point[], random: Random): Point[] {
  const gaps = squaredGaps(cells, existing);
  let points = pickGreedily(cells, gaps, count, (left) => drawCandidates(cells, left, count, random));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const moved = centresOf(clustersOf(cells, points, gaps), points);
    const isSettled = moved.every((point, index) => squaredDistance(point, points[index]) < 1e-6);
    points = moved;
    if (isSettled) break;
  }
  // The centre of a cluster may lie in a lake or outside a bend; its nearest cell does not.
  const onGround = clustersOf(cells, points, gaps).map(
    (cluster, index) => nearest(cluster, points[index]) ?? nearest(cells, points[index]),
  );
  const left = new Set(onGround as Cell[]);
  return pickGreedily(cells, gaps, left.size, () => [...left].slice(0, triesFor(cells, count)), left).map(
    ({ x, y }) => ({ x, y }),
  );
}

/** The cells nearest to each point, leaving out those nearer still to an earlier sample. */
export function clustersOf(cells: Cell[], points: Point[], gaps?: Float64Array): Cell[][] {
  const clusters = points.map((): Cell[] => []);
  cells.forEach((cell, cellIndex) => {
    let [best, bestDistance] = [-1, gaps?.[cellIndex] ?? Infinity];
    for (let index = 0; index < points.length; index++) {
      const distance = squaredDistance(cell, points[index]);
      if (distance >= bestDistance) continue;
      best = index;
      bestDistance = distance;
    }
    clusters[best]?.push(cell);
  });
  return clusters;
}

/** From each cell to its nearest sample, squared. With no sample, a distance beyond any within the site. */
export function squaredGaps(cells: Cell[], samples: Point[]): Float64Array {
  const span = cells.reduce((most, cell) => Math.max(most, squaredDistance(cell, cells[0])), 1);
  const index = new KDBush(samples.length);
  for (const { x, y } of samples) index.add(x, y);
  index.finish();
  const reach = 2 * Math.sqrt(span) + 1;
  return Float64Array.from(cells, (cell) => {
    for (let radius = reach / 1024; radius <= reach; radius *= 2) {
      const near = index.within(cell.x, cell.y, radius);
      if (near.length > 0)
        return near.reduce((least, i) => Math.min(least, squaredDistance(cell, samples[i])), Infinity);
    }
    return reach ** 2;
  });
}

/** Takes, time after time, the candidate that shortens the gaps most. What it takes leaves the pool. */
function pickGreedily(
  cells: Cell[],
  startGaps: Float64Array,
  count: number,
  candidatesFor: (gaps: Float64Array) => Cell[],
  pool?: Set<Cell>,
): Point[] {
  const gaps = startGaps.slice();
  const gainOf = (candidate: Point): number =>
    cells.reduce((sum, cell, i) => sum + weightOf(cell) * Math.max(0, gaps[i] - squaredDistance(cell, candidate)), 0);
  return Array.from({ length: count }, () => {
    const candidates = candidatesFor(gaps);
    const gains = candidates.map(gainOf);
    const best = candidates[gains.indexOf(Math.max(...gains))];
    cells.forEach((cell, i) => (gaps[i] = Math.min(gaps[i], squaredDistance(cell, best))));
    pool?.delete(best);
    return best;
  });
}

function triesFor(cells: Cell[], count: number): number {
  return Math.max(3, Math.floor(START_EFFORT / (cells.length * count)));
}

/** As in k-means++, a cell is drawn the more readily the worse it is served. */
function drawCandidates(cells: Cell[], gaps: Float64Array, count: number, random: Random): Cell[] {
  let total = 0;
  const running = cells.map((cell, index) => (total += weightOf(cell) * gaps[index]));
  return Array.from({ length: Math.min(40, triesFor(cells, count)) }, () => {
    const drawn = random.uniform(0, total);
    return cells[running.findIndex((sum) => sum >= drawn)];
  });
}

function centresOf(clusters: Cell[][], points: Point[]): Point[] {
  return clusters.map((cluster, index) => {
    const sum = (term: (cell: Cell) => number): number =>
      cluster.reduce((all, cell) => all + weightOf(cell) * term(cell), 0);
    const weight = sum(() => 1);
    return weight > 0 ? { x: sum((cell) => cell.x) / weight, y: sum((cell) => cell.y) / weight } : points[index];
  });
}

function nearest(cells: Cell[], point: Point): Cell | undefined {
  if (cells.length === 0) return undefined;
  return cells.reduce((best, cell) => (squaredDistance(cell, point) < squaredDistance(best, point) ? cell : best));
}
