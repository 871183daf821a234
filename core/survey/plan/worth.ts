import { predictField } from '../../coverage/field';
import type { CoverageModel, StationMap } from '../../coverage/types';
import type { Point, Points } from '../../geo/point';
import { mean, rootMeanSquare } from '../../statistics';
import { filterCells } from './ground';
import type { SurveyPlan } from './plan-survey';

/** What the planned points should do to the map's error, in the metric's unit, over the whole area. */
export interface Worth {
  errorNow: number;
  /** After the most helpful quarter of the points, the most helpful half, and all. */
  steps: { points: number; error: number }[];
  /** What no number of points removes: fading and noise. */
  floor: number;
  /** The share by which all the points should cut the error. */
  gain: number;
  unmeasuredShare: number;
  isWorthIt: boolean;
}

/** A smaller gain would not show in a validation, nor move a coverage edge. */
export const MIN_GAIN_SHARE = 0.05;
/** The forecast takes unmeasured ground to be like the rest. For this much of it, that is too much trust. */
const MAX_UNMEASURED_SHARE = 0.25;
const MAX_TARGETS = 800;

/** Kriging variance depends on where the samples are and not on their values, so it is known before the walk. */
export function worthOf(model: CoverageModel, { stops, ground, unmeasuredShare }: SurveyPlan): Worth {
  // Steps of the golden ratio pick cells evenly, with no stripes.
  const isTarget = (index: number): boolean => (index * 0.618034) % 1 < MAX_TARGETS / ground.cells.x.length;
  const targets = filterCells(ground.cells, isTarget);
  const ranked = stops.filter((stop) => stop.rank).sort((a, b) => Number(a.rank) - Number(b.rank));
  const errorWith = (count: number): number =>
    mean(model.maps.map((map) => expectedError(map, ranked.slice(0, count), targets)));
  const counts = new Set([0.25, 0.5, 1].map((share) => Math.ceil(share * ranked.length)));
  const steps = [...counts].map((points) => ({ points, error: errorWith(points) }));
  const errorNow = errorWith(0);
  const gain = Math.max(0, 1 - steps[steps.length - 1].error / errorNow || 0);
  return {
    errorNow,
    steps,
    floor: mean(model.maps.map((map) => Math.sqrt(map.variogram.nugget))),
    gain,
    unmeasuredShare,
    isWorthIt: gain >= MIN_GAIN_SHARE || unmeasuredShare >= MAX_UNMEASURED_SHARE,
  };
}

function expectedError(map: StationMap, added: Point[], targets: Points): number {
  const { x, y, value, noise } = map.observations;
  const extended = (column: Float64Array, more: (point: Point) => number): Float64Array =>
    Float64Array.from([...column, ...added.map(more)]);
  const observations = {
    x: extended(x, (point) => point.x),
    y: extended(y, (point) => point.y),
    value: extended(value, () => value[0]),
    noise: extended(noise, () => 1),
  };
  return rootMeanSquare(predictField({ ...map, observations }, targets).sd);
}
