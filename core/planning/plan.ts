import type { Point } from '../geo/point';
import { round } from '../render/format';

/** Changes to the surveyed network. An empty plan gives the surveyed map. */
export interface Plan {
  /** New places for stations, by the id of their map. */
  moves?: (Point & { id: string })[];
  /** Applies to every transmitter, repeaters included. */
  powerChangeDb?: number;
  repeaters?: Point[];
  /** New stations, each with a backhaul of its own. */
  gateways?: Point[];
  /** The ids of stations that are taken away, or fail. */
  removed?: string[];
}

export const SHADOWING = ['fades', 'kept', 'unknown'] as const;

/** What is assumed of the obstacles on a path that was never measured: from a repeater, or a new or moved station. */
export type Shadowing = (typeof SHADOWING)[number];

const SHADOWING_ASSUMPTIONS: Record<Shadowing, string> = {
  fades:
    'Shadowing is assumed to depend on the direction: a new path is like a surveyed one only where they run close together.',
  kept: 'Shadowing is assumed to belong to the place: a spot that was weak in the survey is as weak from a repeater, or a new or moved station.',
  unknown:
    'Shadowing on the paths from a repeater, or a new or moved station, is assumed to be unknown, with the spread that the survey found.',
};

/** To be shown beside any planned coverage. */
export function assumptionOf(shadowing: Shadowing = 'fades'): string {
  return `${SHADOWING_ASSUMPTIONS[shadowing]} A repeater has its station's power, antenna and height, and a new gateway those of the typical one.`;
}

export function isEmptyPlan({
  moves = [],
  powerChangeDb = 0,
  repeaters = [],
  gateways = [],
  removed = [],
}: Plan): boolean {
  return powerChangeDb === 0 && [moves, repeaters, gateways, removed].every(({ length }) => length === 0);
}

export const gatewayName = (index: number): string => `G${index + 1}`;

/** What suggested sites are to improve: the covered area, the covered nodes, or what two stations hear. */
export const GOALS = ['area', 'nodes', 'two-gateways'] as const;
export type Goal = (typeof GOALS)[number];

/** Null while the planned transmit power is legal. */
export function legalLimitWarning(surveyedDbm: number, { powerChangeDb = 0 }: Plan, limitDbm: number): string | null {
  const excessDb = round(surveyedDbm + powerChangeDb - limitDbm, 2);
  if (excessDb <= 0) return null;
  return `A transmit power of ${round(surveyedDbm + powerChangeDb, 2)} dBm is ${excessDb} dB over the legal limit of ${limitDbm} dBm.`;
}
