import { distanceM, type Point } from '../../geo/point';
import { seededRandom, type Random } from '../../random';
import { UserError } from '../../user-error';
import { filterCells, groundOf, type Cells, type Ground, type Site } from './ground';
import { roundTripM, walkingOrder } from './route';
import { clustersOf, pointAt, spreadPoints, squaredGaps } from './spread';
import { twinsOf, twinsWanted } from './twins';

export interface PlanRequest extends Site {
  points: number;
  validationPoints: number;
  /** Places already measured. */
  existing: Point[];
  stations: Point[];
  /** Where the walk starts and ends. Default: a corner of the area. */
  start?: Point;
  seed: number;
}

export interface Stop extends Point {
  /** `P1`, `P2`… and `V1`, `V2`…, in walking order. */
  name: string;
  role: 'sample' | 'validation';
  /** 1 for the sample that helps the map most. */
  rank?: number;
  /** From the stop before, in a straight line. */
  legM: number;
}

export interface SurveyPlan {
  stops: Stop[];
  routeM: number;
  /** The usual distance between neighbouring samples, old and new. */
  spacingM: number;
  /** The share of the area that is further than that from every earlier sample. */
  unmeasuredShare: number;
  ground: Ground;
}

const MAX_PLAN_POINTS = 1000;
const WALKING_M_PER_MINUTE = 4000 / 60;

export function planSurvey(request: PlanRequest): SurveyPlan {
  const { points, validationPoints, existing } = request;
  if (points > MAX_PLAN_POINTS) throw new UserError(`A plan can have up to ${MAX_PLAN_POINTS} points. Split the area.`);
  const random = seededRandom(request.seed);
  const ground = groundOf(request, Math.max(4000, 20 * (points + validationPoints)));
  const twins = twinsWanted(points, existing, ground);
  const anchors = anchorsOf(request, ground);
  const spread = spreadPoints(ground.cells, points - twins - anchors.length, existing.concat(anchors), random);
  const samples = [...anchors, ...spread, ...twinsOf(spread, twins, ground)];
  const gaps = squaredGaps(ground.cells, existing.concat(samples));
  // On a square lattice of side s, the mean squared distance to the nearest point is s² / 6.
  const spacingM = Math.sqrt((6 * gaps.reduce((sum, gap) => sum + gap, 0)) / gaps.length);
  const apart = filterCells(ground.cells, (cell) => gaps[cell] > (spacingM / 5) ** 2);

  const start = request.start ?? request.areas[0][0][0];
  const ordered = walkingOrder<Omit<Stop, 'name' | 'legM'>>(start, [
    ...samples.map((point, index) => ({ ...point, role: 'sample' as const, rank: index + 1 })),
    ...validationPlaces(apart, validationPoints, random).map(({ x, y }) => ({ x, y, role: 'validation' as const })),
  ]);
  const counts = { sample: 0, validation: 0 };
  const stops = ordered.map((stop, index) => ({
    ...stop,
    name: `${stop.role === 'sample' ? 'P' : 'V'}${++counts[stop.role]}`,
    legM: distanceM(ordered[index - 1] ?? start, stop),
  }));
  const unmeasuredShare = squaredGaps(ground.cells, existing).filter((gap) => gap > spacingM ** 2).length / gaps.length;
  return { stops, routeM: roundTripM(start, stops), spacingM, unmeasuredShare, ground };
}

/** Power falls fastest beside a station, so a point there pins down the trend. At most one point in ten goes to this. */
function anchorsOf({ stations, existing, points }: PlanRequest, { cells, areaM2 }: Ground): Point[] {
  const nearM = Math.sqrt(areaM2 / (points + existing.length)) / 4;
  const centres = Array.from(cells.x, (_, cell) => pointAt(cells, cell));
  const anchors = stations
    .filter((station) => !existing.some((sample) => distanceM(sample, station) < nearM))
    .flatMap((station) => {
      const missM = (place: Point): number => Math.abs(distanceM(place, station) - nearM / 2);
      const best = centres.reduce((a, b) => (missM(b) < missM(a) ? b : a));
      return missM(best) < nearM ? [best] : [];
    });
  return [...new Set(anchors)].slice(0, Math.floor(points / 10));
}

/** One random place in each of `count` compact parts of the area: a fair test of the whole map. */
function validationPlaces(cells: Cells, count: number, random: Random): Point[] {
  if (count === 0 || cells.x.length === 0) return [];
  const parts = clustersOf(cells, spreadPoints(cells, count, [], random));
  return parts.map((part) => pointAt(cells, part[random.integer(part.length)]));
}

export function durationMinutes({ routeM, stops }: SurveyPlan, minutesPerPoint: number): number {
  return routeM / WALKING_M_PER_MINUTE + stops.length * minutesPerPoint;
}

/** The plan with the most points that can be walked and measured in the time. */
export function planWithin(request: Omit<PlanRequest, 'points'>, minutes: number, minutesPerPoint: number): SurveyPlan {
  let best: SurveyPlan | undefined;
  let [low, high] = [1, Math.min(MAX_PLAN_POINTS, Math.floor(minutes / minutesPerPoint))];
  while (low <= high) {
    const points = Math.floor((low + high) / 2);
    const plan = planSurvey({ ...request, points });
    if (durationMinutes(plan, minutesPerPoint) <= minutes) [best, low] = [plan, points + 1];
    else high = points - 1;
  }
  if (!best) throw new UserError('That time is too short to walk the area. Give more, or fewer --validation points.');
  return best;
}
