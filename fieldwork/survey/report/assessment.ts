import { diagnose, type Diagnostics } from '@remora/core/coverage/diagnostics';
import { predictGrid } from '@remora/core/coverage/predict';
import type { Prediction, Sample } from '@remora/core/coverage/types';
import { type DeadZone, deadZones } from '@remora/core/planning/dead-zones';
import { planningProblem } from '@remora/core/planning/network';
import { gridPlanner, type PlannedMap } from '@remora/core/planning/planner';
import { suggestRepeaters } from '@remora/core/planning/suggest';
import { thinned } from '@remora/core/thinned';
import { type Coverage, coverageOf, type WhatIf } from '../../map/forecast';
import type { Site } from '../../map/site';
import { validate, type Validation } from '../../map/validation';
import type { ReportOptions } from './options';

export interface Suggestion extends WhatIf {
  after: PlannedMap;
  /** With the first repeater, with the first two, and so on. */
  steps: Coverage[];
}

/** All that the report states, before it is put into words. */
export interface Assessment {
  site: Site;
  map: Prediction;
  coverage: Coverage | null;
  zones: DeadZone[];
  /** Null when none was looked for, or none would help. */
  suggestion: Suggestion | null;
  diagnostics: Diagnostics[];
  validation: Validation | null;
  warnings: string[];
}

/** A smaller patch, or gain, is within the map's own error. */
const MIN_SHARE = 0.002;
const MIN_REPEATER_GAIN = 0.01;
const HELD_BACK = 10;
const MIN_SAMPLES_PER_HELD_BACK = 5;

export function assess(site: Site, flags: ReportOptions): Assessment {
  const { model, grid, target, area } = site;
  const map = predictGrid(model, grid, { target });
  const coverage = coverageOf(site, map);
  const zones = map.probability ? deadZones(grid, map.probability, area) : [];
  const diagnostics = model.maps.map(diagnose);
  const suggestion = planningProblem(model) ? null : suggest(site, map, flags);
  return {
    site,
    map,
    coverage,
    zones: zones.filter(({ areaM2 }) => areaM2 >= MIN_SHARE * (coverage?.totalM2 ?? 0)),
    suggestion,
    diagnostics,
    validation: validate(site) ?? validateOnHeldBack(site),
    warnings: [...model.warnings, ...diagnostics.flatMap((each) => each.warnings)],
  };
}

function suggest(site: Site, map: Prediction, { suggest: count, shadowing }: ReportOptions): Suggestion | null {
  const { model, grid, target, area, nodes } = site;
  if (count === 0) return null;
  // One node is worth a repeater, however many others there are.
  const minGain = nodes ? 0.1 / nodes.length : MIN_REPEATER_GAIN;
  const repeaters = suggestRepeaters(model, {}, count, { target, area, nodes, shadowing, minGain });
  if (repeaters.length === 0) return null;
  const planner = gridPlanner(model, grid, { target, shadowing }, map);
  const steps = repeaters.flatMap(
    (_, i) => coverageOf(site, planner.evaluate({ repeaters: repeaters.slice(0, i + 1) })) ?? [],
  );
  return { plan: { repeaters }, shadowing, steps, after: planner.evaluate({ repeaters }) };
}

/** With no validation points, some of the survey's own places check a map that is fitted without them. */
function validateOnHeldBack({ samples, model, refit }: Site): Validation | null {
  const places = model.maps.flatMap(({ sampleIndex }) => Array.from(sampleIndex, (index) => samples[index]));
  const checks = thinned(places.slice(1), Math.min(HELD_BACK, Math.floor(places.length / MIN_SAMPLES_PER_HELD_BACK)));
  if (checks.length === 0) return null;
  const isHeldBack = ({ x, y }: Sample): boolean => checks.some((check) => check.x === x && check.y === y);
  return validate({ model: refit(samples.filter((sample) => !isHeldBack(sample))), checks });
}
