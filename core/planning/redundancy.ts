import { chanceOfAtLeast } from '../coverage/best-of';
import type { Prediction } from '../coverage/types';
import type { Plan } from './plan';
import type { Planner } from './planner';

/** A station hears a place when at least half of the packets from there reach it. */
export const HEARD = { minPsr: 0.5 };
/** A node that delivers less than this has no service to lose. */
const LEAST_PSR = 0.1;

/** How many stations hear each place. */
export function hearingCount({ stations, sd }: Prediction): Uint16Array {
  const counts = new Uint16Array(sd.length);
  for (const { psr } of stations) psr?.forEach((share, i) => share >= HEARD.minPsr && counts[i]++);
  return counts;
}

/** The chance that two stations meet the prediction's target, which is `HEARD` as a rule. */
export function chanceOfTwo({ stations }: Prediction, others: Float64Array[] = []): Float64Array {
  return chanceOfAtLeast(2, [...stations.flatMap(({ probability }) => (probability ? [probability] : [])), ...others]);
}

/** The indexes of the places that lose over half of what they delivered, and so are no longer heard. */
export function cutOff(before: Prediction, after: Prediction): number[] {
  const [was, is] = [before.psr ?? [], after.psr ?? []];
  return [...was.keys()].filter((i) => was[i] >= LEAST_PSR && is[i] < Math.min(HEARD.minPsr, was[i] / 2));
}

export interface Failure {
  station: string;
  /** Indexes of the planner's places. */
  cutOff: number[];
}

/** For each surveyed station that the plan keeps, what its failure would cut off. The worst comes first. */
export function failuresOf(planner: Planner, plan: Plan = {}): Failure[] {
  const { removed = [] } = plan;
  const working = planner.evaluate(plan);
  return planner.network.model.maps
    .filter(({ id }) => !removed.includes(id))
    .map(({ id }) => ({
      station: id,
      cutOff: cutOff(working, planner.evaluate({ ...plan, removed: [...removed, id] })),
    }))
    .sort((a, b) => b.cutOff.length - a.cutOff.length);
}
