import { toColumns, type Point } from '../geo/point';
import { leaveOneOut } from '../kriging/leave-one-out';
import { toObservations } from '../kriging/observations';
import { normalCdf, normalDensity } from '../statistics';
import { predictField, problemOf, withFittedTrend } from './field';
import type { Field } from './types';

/** A place where nothing was heard, so that the signal is under the floor. */
export interface Silence extends Point {
  floorDbm: number;
}

/** What the map expects at a place from the other places alone. */
export interface Belief {
  meanDbm: number;
  sdDb: number;
}

/** Silence that is this many sd from what the others expect (a chance of 2%) is a fault of the node, not a weak signal. */
const FAULT_Z = -2.05;
/** This far under the floor, silence is no news. */
const NO_NEWS_Z = 4;
/** In nuggets: an observation that moves nothing. */
const IDLE_NOISE = 1e5;
const PASSES = 2;

interface StandIn extends Point {
  value: number;
  noise: number;
}

/** The observation that would move the belief just as "under the floor" does. */
function standInFor({ x, y, floorDbm }: Silence, { meanDbm, sdDb }: Belief, nugget: number, isFirst: boolean): StandIn {
  const apart = (floorDbm - meanDbm) / sdDb;
  // The heard samples alone are too hopeful to convict a node, so at first each silence counts.
  if ((apart < FAULT_Z && !isFirst) || apart > NO_NEWS_Z) return { x, y, value: meanDbm, noise: IDLE_NOISE };
  const z = Math.max(apart, FAULT_Z);
  const shift = normalDensity(z) / normalCdf(z);
  const narrowing = shift * (shift + z);
  const noise = 1 + (sdDb ** 2 * (1 / narrowing - 1)) / nugget;
  return { x, y, value: floorDbm - sdDb * (z + shift / narrowing), noise: Math.min(noise, IDLE_NOISE) };
}

function beliefsOf(field: Field): Belief[] {
  const problem = problemOf(field);
  const { value, noise } = problem.observations;
  const { error, variance } = leaveOneOut(problem);
  const { nugget } = field.variogram;
  return Array.from(value, (dbm, i) => ({
    meanDbm: dbm - error[i],
    sdDb: Math.sqrt(Math.max(nugget, variance[i] - (noise[i] - 1) * nugget)),
  }));
}

/**
 * Takes places where every packet was lost as censored samples, by expectation propagation. The beliefs are those at
 * the field's observations and then at the silences; there are none without a silence or a nugget.
 */
export function withUnheard(field: Field, silences: Silence[]): { field: Field; beliefs: Belief[] | null } {
  const { nugget } = field.variogram;
  if (silences.length === 0 || nugget === 0) return { field, beliefs: null };
  const { estimate, sd } = predictField(field, toColumns(silences));
  let standIns = silences.map((silence, i) => standInFor(silence, { meanDbm: estimate[i], sdDb: sd[i] }, nugget, true));
  let beliefs: Belief[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    beliefs = beliefsOf({ ...field, unheard: toObservations(standIns) });
    const own = beliefs.slice(-silences.length);
    standIns = silences.map((silence, i) => standInFor(silence, own[i], nugget, false));
  }
  const telling = standIns.filter(({ noise }) => noise < IDLE_NOISE);
  return {
    field: telling.length > 0 ? withFittedTrend({ ...field, unheard: toObservations(telling) }) : field,
    beliefs,
  };
}
