import { type CoveredArea, coveredArea } from '@remora/core/coverage/area';
import { predictAt, predictGrid } from '@remora/core/coverage/predict';
import type { Prediction } from '@remora/core/coverage/types';
import { cellsInside } from '@remora/core/geo/grid';
import type { Point } from '@remora/core/geo/point';
import { polygonAreaM2 } from '@remora/core/geo/polygon';
import { mean } from '@remora/core/statistics';
import type { Plan, Shadowing } from '@remora/core/planning/plan';
import { gridPlanner, type PlannedMap, pointPlanner } from '@remora/core/planning/planner';
import { UserError } from '@remora/core/user-error';
import type { Site } from './site';

export interface WhatIf {
  plan: Plan;
  shadowing: Shadowing;
}

/** The network as surveyed and, if there is a plan, under it. */
export interface Forecast {
  before: Prediction;
  after: PlannedMap | null;
}

export function forecastGrid({ model, grid, target }: Site, whatIf: WhatIf | null): Forecast {
  const before = predictGrid(model, grid, { target });
  return {
    before,
    after: whatIf && gridPlanner(model, grid, { target, shadowing: whatIf.shadowing }, before).evaluate(whatIf.plan),
  };
}

export function forecastAt({ model, target }: Site, points: Point[], whatIf: WhatIf | null): Forecast {
  if (!whatIf) return { before: predictAt(model, points, { target }), after: null };
  const planner = pointPlanner(model, points, { target, shadowing: whatIf.shadowing });
  return { before: planner.before, after: planner.evaluate(whatIf.plan) };
}

export interface Coverage extends CoveredArea {
  /** The share of the area with no sample near, where only the trend is left. */
  unsampled: number;
}

/** Past this much guesswork, a cell counts as having no sample near. */
export const MOSTLY_TREND = 0.9;

/** Null when there is no target. */
export function coverageOf({ model, grid, area }: Site, prediction: Prediction): Coverage | null {
  if (!prediction.probability) return null;
  const covered = coveredArea(model, grid, prediction, area);
  if (covered.totalM2 === 0) throw new UserError('The service area holds no cell of the map. Give a larger --grid.');
  // Counting cells would turn a site of 9 ha into one of 8.9.
  const totalM2 = area ? polygonAreaM2(area) : covered.totalM2;
  const inside = cellsInside(grid, area);
  const unsampled = mean(
    prediction.guesswork.filter((_, cell) => inside[cell]).map((share) => Number(share > MOSTLY_TREND)),
  );
  return { ...covered, totalM2, areaM2: covered.fraction * totalM2, unsampled };
}
