import { planningProblem } from '@remora/core/planning/network';
import { pointPlanner } from '@remora/core/planning/planner';
import { cutOff, failuresOf } from '@remora/core/planning/redundancy';
import type { Forecast, WhatIf } from './forecast';
import type { Site } from './site';

export interface NamedFailure {
  station: string;
  cutOff: string[];
}

/** The nodes that each station's failure would cut off. Null without nodes, or with only one station. */
export function failuresAt({ model, nodes, target }: Site, whatIf: WhatIf | null): NamedFailure[] | null {
  if (!nodes || model.maps.length + (whatIf?.plan.gateways?.length ?? 0) < 2 || planningProblem(model)) return null;
  const planner = pointPlanner(model, nodes, { target, shadowing: whatIf?.shadowing });
  return failuresOf(planner, whatIf?.plan).map((failure) => ({
    ...failure,
    cutOff: failure.cutOff.map((i) => nodes[i].label),
  }));
}

/** The nodes that a plan cuts off. `atNodes` is the forecast at the site's nodes. */
export function cutOffBy({ nodes }: Site, atNodes: Forecast | null): string[] | null {
  return nodes && atNodes?.after ? cutOff(atNodes.before, atNodes.after).map((i) => nodes[i].label) : null;
}
