import type { CoverageModel } from '../coverage/types';
import { type PlanNode, predictNodes } from './nodes';
import type { Plan, Shadowing } from './plan';
import { pointPlanner } from './planner';

/** A PSR that can be written into a contract. */
export interface ServiceLevel {
  psr: number;
  /** The chance that a node there reaches it. */
  confidence: number;
}

export const SERVICE_LEVELS = [0.99, 0.98, 0.95, 0.9, 0.8, 0.7, 0.5];

/** For each place, the highest level that it reaches with at least this confidence; null if not even the lowest. */
export function serviceLevels(
  model: CoverageModel,
  places: readonly PlanNode[],
  minConfidence: number,
  whatIf?: { plan: Plan; shadowing: Shadowing },
): (ServiceLevel | null)[] {
  const levels = SERVICE_LEVELS.map((psr) => {
    const options = { target: { minPsr: psr }, shadowing: whatIf?.shadowing };
    const { probability } = whatIf
      ? pointPlanner(model, places, options).evaluate(whatIf.plan)
      : predictNodes(model, places, options.target);
    return { psr, probability };
  });
  return places.map(
    (_, i) =>
      levels
        .map(({ psr, probability }) => ({ psr, confidence: probability?.[i] ?? 0 }))
        .find(({ confidence }) => confidence >= minConfidence) ?? null,
  );
}
