import { distanceM, type Point } from '../../geo/point';

/** A short round trip from the start through every stop and back: nearest neighbour first, then 2-opt. */
export function walkingOrder<T extends Point>(start: Point, stops: T[]): T[] {
  // Objects of one shape keep the inner loops quick.
  const bare = ({ x, y }: Point): Point => ({ x, y });
  const stopAt = new Map(stops.map((stop) => [bare(stop), stop]));
  const tour = [bare(start)];
  const left = new Set(stopAt.keys());
  while (left.size > 0) {
    const here = tour[tour.length - 1];
    const next = [...left].reduce((best, stop) => (distanceM(here, stop) < distanceM(here, best) ? stop : best));
    left.delete(next);
    tour.push(next);
  }
  tour.push(tour[0]);
  while (uncross(tour) || moveStops(tour));
  return tour.flatMap((place) => stopAt.get(place) ?? []);
}

export function roundTripM(start: Point, stops: Point[]): number {
  return [...stops, start].reduce((sum, stop, index) => sum + distanceM(stops[index - 1] ?? start, stop), 0);
}

const MIN_GAIN_M = 1e-6;

/** Reverses each stretch that is shorter walked backwards. True if there was one. */
function uncross(tour: Point[]): boolean {
  let hasChanged = false;
  for (let i = 1; i < tour.length - 2; i++) {
    for (let j = i + 1; j < tour.length - 1; j++) {
      const now = distanceM(tour[i - 1], tour[i]) + distanceM(tour[j], tour[j + 1]);
      if (distanceM(tour[i - 1], tour[j]) + distanceM(tour[i], tour[j + 1]) > now - MIN_GAIN_M) continue;
      tour.splice(i, j - i + 1, ...tour.slice(i, j + 1).reverse());
      hasChanged = true;
    }
  }
  return hasChanged;
}

/** Moves each stop that is a shorter detour from some other leg. True if there was one. */
function moveStops(tour: Point[]): boolean {
  const detourM = (from: Point, stop: Point, to: Point): number =>
    distanceM(from, stop) + distanceM(stop, to) - distanceM(from, to);
  let hasChanged = false;
  for (let i = 1; i < tour.length - 1; i++) {
    const [stop] = tour.splice(i, 1);
    const nowM = detourM(tour[i - 1], stop, tour[i]);
    const better = tour.findIndex((to, j) => j > 0 && detourM(tour[j - 1], stop, to) < nowM - MIN_GAIN_M);
    tour.splice(better < 0 ? i : better, 0, stop);
    hasChanged ||= better >= 0;
  }
  return hasChanged;
}
