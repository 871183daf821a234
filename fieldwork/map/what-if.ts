import type { Point } from '@remora/core/geo/point';
import { planningProblem } from '@remora/core/planning/network';
import { legalLimitWarning, type Plan } from '@remora/core/planning/plan';
import { pointPlanner } from '@remora/core/planning/planner';
import { suggestRepeaters } from '@remora/core/planning/suggest';
import { countOf } from '@remora/core/render/format';
import { UserError } from '@remora/core/user-error';
import { farWarnings } from './far-places';
import type { WhatIf } from './forecast';
import { positionOf, type TypedPlace } from '../input/places';
import type { MapOptions } from './options';
import type { Site } from './site';
import { idAmong } from '../input/stations';

/** The plan that the flags ask for, with any suggested repeaters last. Null when they ask for none. */
export function whatIfOf(site: Site, flags: MapOptions): { whatIf: WhatIf | null; warnings: string[] } {
  const { model, plane, survey } = site;
  const pointOf = (place: TypedPlace, flag: string): Point => plane.toLocal(positionOf(place, survey.planar, flag));
  const isAsked = [flags.move, flags.repeater, flags.powerChange, flags.suggest].some((flag) => flag !== undefined);
  const problem = isAsked && planningProblem(model);
  if (problem) throw new UserError(model.quantity === 'power' ? `${problem} Give --station.` : problem);

  const ids = model.maps.filter(({ centre }) => centre).map(({ id }) => id);
  const plan = {
    moves: (flags.move ?? []).map((place) => ({ id: idAmong(ids, place, '--move'), ...pointOf(place, '--move') })),
    powerChangeDb: flags.powerChange ?? 0,
    repeaters: (flags.repeater ?? []).map((place) => pointOf(place, '--repeater')),
  };
  const warnings = [...limitWarnings(plan, flags), ...farWarnings(model, plan.moves, () => 'The place in --move')];
  if (!isAsked) return { whatIf: null, warnings };
  const options = { target: site.target, area: site.area, nodes: site.nodes, shadowing: flags.shadowing };
  if (flags.suggest) {
    const suggested = suggestRepeaters(model, plan, flags.suggest, options);
    plan.repeaters.push(...suggested);
    if (suggested.length < flags.suggest)
      warnings.push(`Placed ${countOf(suggested.length, 'repeater')}: more would add no coverage.`);
  }
  warnings.push(...pointPlanner(model, plan.repeaters, options).evaluate(plan).warnings);
  return { whatIf: { plan, shadowing: flags.shadowing }, warnings };
}

function limitWarnings(plan: Plan, { txPower, legalLimit }: MapOptions): string[] {
  if (legalLimit === undefined) return [];
  if (txPower === undefined)
    throw new UserError('--legal-limit needs --tx-power, the transmit power during the survey.');
  const warning = legalLimitWarning(txPower, plan, legalLimit);
  return warning ? [warning] : [];
}
