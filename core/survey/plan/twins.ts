import KDBush from 'kdbush';
import { distanceM, type Point } from '../../geo/point';
import type { Ground } from './ground';
import { pointAt } from './spread';

// Evenly spread points cannot tell fast fading from shadowing, so the fit smooths away what they measured. A few
// points with a twin some steps away settle that.

const TWIN_SHARE = 0.08;
const MAX_TWINS = 10;
/** Of the spacing of the points. */
const TWIN_DISTANCE_SHARE = 1 / 15;
/** Some wavelengths, so that the two fade independently. */
const MIN_TWIN_DISTANCE_M = 2;

/** How many of the new points should be twins, given the close pairs that the samples already have. */
export function twinsWanted(points: number, existing: Point[], { areaM2 }: Ground): number {
  const total = points + existing.length;
  const closeM = Math.max(2 * MIN_TWIN_DISTANCE_M, Math.sqrt(areaM2 / total) / 4);
  const some = existing.slice(0, 1000);
  const index = new KDBush(some.length);
  for (const { x, y } of some) index.add(x, y);
  index.finish();
  const pairs = Math.floor(some.filter(({ x, y }) => index.within(x, y, closeM).length > 1).length / 2);
  return Math.max(0, Math.min(Math.min(MAX_TWINS, Math.round(TWIN_SHARE * total)) - pairs, Math.floor(points / 4)));
}

/** A twin for each of the first points, which lie far apart. It is set towards the next cell, so it stays on the ground. */
export function twinsOf(points: Point[], count: number, { cells, areaM2 }: Ground): Point[] {
  const apartM = Math.max(MIN_TWIN_DISTANCE_M, TWIN_DISTANCE_SHARE * Math.sqrt(areaM2 / points.length));
  const centres = Array.from(cells.x, (_, cell) => pointAt(cells, cell));
  return points.slice(0, count).map((point) => {
    const away = (other: Point): number => distanceM(point, other) || Infinity;
    const towards = centres.reduce((best, other) => (away(other) < away(best) ? other : best));
    const share = Math.min(1, apartM / away(towards));
    return { x: point.x + share * (towards.x - point.x), y: point.y + share * (towards.y - point.y) };
  });
}
