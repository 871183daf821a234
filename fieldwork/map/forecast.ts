import { type CoveredArea, coveredArea, isUpperBound } from '@remora/core/coverage/area';
import { predictAt, predictGrid } from '@remora/core/coverage/predict';
import type { Prediction } from '@remora/core/coverage/types';
import { cellsInside } from '@remora/core/geo/grid';
import { polygonAreaM2 } from '@remora/core/geo/polygon';
import { type PlanNode, predictNodes } from '@remora/core/planning/nodes';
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

export function forecastAt({ model, target }: Site, points: PlanNode[], whatIf: WhatIf | null): Forecast {
  if (!whatIf) return { before: target ? predictNodes(model, points, target) : predictAt(model, points), after: null };
  const planner = pointPlanner(model, points, { target, shadowing: whatIf.shadowing });
  return { before: planner.before, after: planner.evaluate(whatIf.plan) };
}

/** What `bestServer` indexes. */
export function stationIdsOf({ model }: Site, { after }: Forecast): string[] {
  return after?.stationIds ?? model.maps.map(({ id }) => id);
}

export interface Coverage extends CoveredArea {
  /** The share of the area with no sample near, where only the trend is left. */
  unsampled: number;
  /** Set when nothing is known of the lost packets. `low` is then 0. */
  isUpperBound: boolean;
}

/** Past this much guesswork, a cell counts as having no sample near. */
export const MOSTLY_TREND = 0.9;

const coverages = new WeakMap<Prediction, Coverage | null>();

/** Null when there is no target. */
export function coverageOf(site: Site, prediction: Prediction): Coverage | null {
  if (!coverages.has(prediction)) coverages.set(prediction, measureCoverage(site, prediction));
  return coverages.get(prediction) ?? null;
}

function measureCoverage({ model, grid, area, target }: Site, prediction: Prediction): Coverage | null {
  if (!prediction.probability) return null;
  const covered = coveredArea(model, grid, prediction, area);
  if (covered.totalM2 === 0) throw new UserError('The service area holds no cell of the map. Give a larger --grid.');
  // Counting cells would turn a site of 9 ha into one of 8.9.
  const totalM2 = area ? polygonAreaM2(area) : covered.totalM2;
  const inside = cellsInside(grid, area);
  let [cells, guessed] = [0, 0];
  for (let cell = 0; cell < inside.length; cell++) {
    if (!inside[cell]) continue;
    cells++;
    if (prediction.guesswork[cell] > MOSTLY_TREND) guessed++;
  }
  const bound = isUpperBound(model, target) ? { isUpperBound: true, low: 0 } : { isUpperBound: false };
  return { ...covered, totalM2, areaM2: covered.fraction * totalM2, unsampled: guessed / cells, ...bound };
}
