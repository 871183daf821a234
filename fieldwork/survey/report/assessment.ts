import { summedUp } from '@remora/core/text/messages';
import { diagnose, type Diagnostics } from '@remora/core/coverage/diagnostics';
import { predictGrid } from '@remora/core/coverage/predict';
import type { Prediction, Sample } from '@remora/core/coverage/types';
import { type DeadZone, deadZones } from '@remora/core/planning/dead-zones';
import { planningProblem } from '@remora/core/planning/network';
import type { Goal, Plan } from '@remora/core/planning/plan';
import { gridPlanner, type PlannedMap } from '@remora/core/planning/planner';
import { thinned } from '@remora/core/thinned';
import { failuresAt, type NamedFailure } from '../../map/failures';
import { type Coverage, coverageOf, type WhatIf } from '../../map/forecast';
import type { Site } from '../../map/site';
import { goalNodes, suggestFor } from '../../map/suggestions';
import { validate, type Validation } from '../../map/validation';
import type { ReportOptions } from './options';

export interface Suggestion extends WhatIf {
  after: PlannedMap;
  /** With the first site, with the first two, and so on. */
  steps: Coverage[];
}

/** A search for sites of one kind. */
export interface Advice {
  /** Null when none would help. */
  suggestion: Suggestion | null;
  /** Why there are not more. */
  shortfall: string | null;
  goal: Goal;
}

/** All that the report states, before it is put into words. */
export interface Assessment {
  site: Site;
  map: Prediction;
  coverage: Coverage | null;
  zones: DeadZone[];
  /** Null when none was looked for. */
  repeaters: Advice | null;
  gateways: Advice | null;
  failures: NamedFailure[] | null;
  diagnostics: Diagnostics[];
  validation: Validation | null;
  warnings: string[];
}

/** A smaller patch, or gain, is within the map's own error. */
const MIN_SHARE = 0.002;
const MIN_SITE_GAIN = 0.01;
const LORA_GATEWAYS = 3;
const HELD_BACK = 10;
const MIN_SAMPLES_PER_HELD_BACK = 5;

export function assess(site: Site, flags: ReportOptions): Assessment {
  const { model, grid, target, area } = site;
  const map = predictGrid(model, grid, { target });
  const coverage = coverageOf(site, map);
  const zones = map.probability ? deadZones(grid, map.probability, area) : [];
  const diagnostics = model.maps.map(diagnose);
  const isLora = model.maps.some(({ receiver }) => receiver.radio.kind === 'lora');
  return {
    site,
    map,
    coverage,
    zones: zones.filter(({ areaM2 }) => areaM2 >= MIN_SHARE * (coverage?.totalM2 ?? 0)),
    repeaters: advise(site, map, 'repeater', flags.suggest, flags),
    gateways: advise(
      site,
      map,
      'gateway',
      flags.suggestGateways ?? (isLora || flags.goal === 'two-gateways' ? LORA_GATEWAYS : 0),
      flags,
    ),
    failures: failuresAt(site, null),
    diagnostics,
    validation: validate(site) ?? validateOnHeldBack(site),
    warnings: summedUp([...model.warnings, ...diagnostics.flatMap((each) => each.warnings)]),
  };
}

function advise(
  site: Site,
  map: Prediction,
  kind: 'repeater' | 'gateway',
  count: number,
  flags: ReportOptions,
): Advice | null {
  const { model, grid, target } = site;
  if (count === 0 || model.quantity !== 'power') return null;
  const nodes = goalNodes(site, flags);
  const goal = kind === 'gateway' && flags.goal === 'two-gateways' ? flags.goal : nodes ? 'nodes' : 'area';
  const problem = planningProblem(model);
  if (problem) return { suggestion: null, shortfall: problem, goal };
  // One node is worth a repeater, however many others there are.
  const forNodes = nodes && kind === 'repeater' ? 0.1 / nodes.length : undefined;
  const { sites, shortfall } = suggestFor(site, {}, count, flags, { kind, minGain: nodes ? forNodes : MIN_SITE_GAIN });
  if (sites.length === 0) return { suggestion: null, shortfall, goal };
  const { shadowing } = flags;
  const planner = gridPlanner(model, grid, { target, shadowing }, map);
  const planOf = (some: typeof sites): Plan => (kind === 'gateway' ? { gateways: some } : { repeaters: some });
  const steps = sites.flatMap((_, i) => coverageOf(site, planner.evaluate(planOf(sites.slice(0, i + 1)))) ?? []);
  return {
    suggestion: { plan: planOf(sites), shadowing, steps, after: planner.evaluate(planOf(sites)) },
    shortfall,
    goal,
  };
}

/** A place is held back only if it was heard, so one packet's arrival there is no check of the PSR. */
const withoutLuck = (check: Sample): Sample => (check.sent === 1 ? { ...check, psr: undefined } : check);

/** With no validation points, some of the survey's own places check a map that is fitted without them. */
function validateOnHeldBack({ samples, model, refit }: Site): Validation | null {
  const places = model.maps.flatMap(({ sampleIndex }) => Array.from(sampleIndex, (index) => samples[index]));
  const checks = thinned(places.slice(1), Math.min(HELD_BACK, Math.floor(places.length / MIN_SAMPLES_PER_HELD_BACK)));
  if (checks.length === 0) return null;
  const isHeldBack = ({ x, y }: Sample): boolean => checks.some((check) => check.x === x && check.y === y);
  return validate({ model: refit(samples.filter((sample) => !isHeldBack(sample))), checks: checks.map(withoutLuck) });
}
