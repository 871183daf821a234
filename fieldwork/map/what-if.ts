import type { Point } from '@remora/core/geo/point';
import { planningProblem } from '@remora/core/planning/network';
import { legalLimitWarning, type Plan } from '@remora/core/planning/plan';
import { pointPlanner } from '@remora/core/planning/planner';
import { UserError } from '@remora/core/user-error';
import { farWarnings } from './far-places';
import type { WhatIf } from './forecast';
import { positionOf, type TypedPlace } from '../input/places';
import type { MapOptions } from './options';
import type { Site } from './site';
import { suggestFor } from './suggestions';
import { idAmong } from '../input/stations';

/** The plan that the flags ask for, with any suggested sites last. Null when they ask for none. */
export function whatIfOf(site: Site, flags: MapOptions): { whatIf: WhatIf | null; warnings: string[] } {
  const { model, plane, survey } = site;
  const pointOf = (place: TypedPlace, flag: string): Point => plane.toLocal(positionOf(place, survey.planar, flag));
  checkSuggestionFlags(flags);
  const { move, repeater, powerChange, suggest, addGateway, removeGateway, suggestGateways } = flags;
  const isAsked = [move, repeater, powerChange, suggest, addGateway, removeGateway, suggestGateways].some(
    (flag) => flag !== undefined,
  );
  const problem = isAsked && planningProblem(model);
  if (problem) throw new UserError(model.quantity === 'power' ? `${problem} Give --station.` : problem);

  const ids = model.maps.filter(({ centre }) => centre).map(({ id }) => id);
  const allIds = model.maps.map(({ id }) => id);
  const plan = {
    moves: (move ?? []).map((place) => ({ id: idAmong(ids, place, '--move'), ...pointOf(place, '--move') })),
    powerChangeDb: powerChange ?? 0,
    repeaters: (repeater ?? []).map((place) => pointOf(place, '--repeater')),
    gateways: (addGateway ?? []).map((place) => pointOf(place, '--add-gateway')),
    removed: [...new Set((removeGateway ?? []).map((id) => idAmong(allIds, { id }, '--remove-gateway')))],
  };
  const warnings = [
    ...limitWarnings(plan, flags),
    ...farWarnings(model, plan.moves, () => 'The place in --move'),
    ...farWarnings(model, plan.gateways, () => 'The place in --add-gateway'),
  ];
  if (!isAsked) return { whatIf: null, warnings };
  for (const [kind, count, planned] of [
    ['gateway', suggestGateways, plan.gateways],
    ['repeater', suggest, plan.repeaters],
  ] as const) {
    if (!count) continue;
    const { sites, shortfall } = suggestFor(site, plan, count, flags, { kind });
    planned.push(...sites.map(({ x, y }) => ({ x, y })));
    if (shortfall) warnings.push(shortfall);
  }
  const { shadowing } = flags;
  warnings.push(...pointPlanner(model, plan.repeaters, { target: site.target, shadowing }).evaluate(plan).warnings);
  return { whatIf: { plan, shadowing }, warnings };
}

function checkSuggestionFlags({ goal, candidates, suggest, suggestGateways }: MapOptions): void {
  if (goal === 'two-gateways' && !suggestGateways)
    throw new UserError('--goal two-gateways needs --suggest-gateways K.');
  if ((goal ?? candidates) !== undefined && !suggest && !suggestGateways)
    throw new UserError(
      `${goal ? '--goal' : '--candidates'} needs --suggest-gateways K, or --suggest K for repeaters.`,
    );
}

function limitWarnings(plan: Plan, { txPower, legalLimit }: MapOptions): string[] {
  if (legalLimit === undefined) return [];
  if (txPower === undefined)
    throw new UserError('--legal-limit needs --tx-power, the transmit power during the survey.');
  const warning = legalLimitWarning(txPower, plan, legalLimit);
  return warning ? [warning] : [];
}
