import type { Point } from '../geo/point';
import { round } from '../render/format';

/** Changes to the surveyed network. An empty plan gives the surveyed map. */
export interface Plan {
  /** New places for stations, by the id of their map. */
  moves?: (Point & { id: string })[];
  /** Applies to every transmitter, repeaters included. */
  powerChangeDb?: number;
  repeaters?: Point[];
}

export const SHADOWING = ['kept', 'unknown'] as const;

/** What is assumed of the obstacles on a path that was never measured: from a repeater or a moved station. */
export type Shadowing = (typeof SHADOWING)[number];

const SHADOWING_ASSUMPTIONS: Record<Shadowing, string> = {
  kept: 'Shadowing is assumed to belong to the place: a spot that was weak in the survey is as weak from a repeater or a moved station.',
  unknown:
    'Shadowing on the paths from a repeater or a moved station is assumed to be unknown, with the spread that the survey found.',
};

/** To be shown beside any planned coverage. */
export function assumptionOf(shadowing: Shadowing = 'kept'): string {
  return `${SHADOWING_ASSUMPTIONS[shadowing]} A repeater has the station's power, antenna and height.`;
}

export function isEmptyPlan({ moves = [], powerChangeDb = 0, repeaters = [] }: Plan): boolean {
  return moves.length === 0 && powerChangeDb === 0 && repeaters.length === 0;
}

/** Null while the planned transmit power is legal. */
export function legalLimitWarning(surveyedDbm: number, { powerChangeDb = 0 }: Plan, limitDbm: number): string | null {
  const excessDb = round(surveyedDbm + powerChangeDb - limitDbm, 2);
  if (excessDb <= 0) return null;
  return `A transmit power of ${round(surveyedDbm + powerChangeDb, 2)} dBm is ${excessDb} dB over the legal limit of ${limitDbm} dBm.`;
}
