import { distanceM, type Point, type Points } from '../geo/point';
import type { FieldPrediction } from './field';
import type { FitOptions, StationMap } from './types';

/** Each district has a level of its own, which a fit to the other districts cannot show. */
const DISTRICT_SD_DB = 3;
/** Beyond the sampled distances the slope may differ: most of all towards the mast, where the antenna's pattern rules. */
const DB_PER_DECADE = { inward: 20, outward: 10 };
const MAX_SLOPE_SD_DB = 15;
/** A station's own position is no better than this. */
const NEAREST_M = 10;

/** A map's `sampledM`. A model that the user or the dissertation gives keeps its own variance. */
export function sampledDistances(places: Point[], centre: Point | null, options: FitOptions): StationMap['sampledM'] {
  const isGiven = (options.p0Dbm ?? options.beta ?? options.sill) !== undefined || options.method === 'thesis';
  if (isGiven || options.quantity === 'other') return null;
  if (!centre) return [0, Infinity];
  let [near, far] = [Infinity, NEAREST_M];
  for (const place of places) {
    near = Math.min(near, distanceM(place, centre));
    far = Math.max(far, distanceM(place, centre));
  }
  return [near, far];
}

/** Kriging trusts its model everywhere. This widens `sd`, in place, where nobody walked. */
export function widenUnwalked(
  { centre, sampledM }: StationMap,
  { x, y }: Points,
  { sd, guesswork }: FieldPrediction,
): void {
  if (!sampledM) return;
  const [near, far] = sampledM;
  for (let i = 0; i < sd.length; i++) {
    const awayM = centre ? Math.max(NEAREST_M, Math.sqrt((x[i] - centre.x) ** 2 + (y[i] - centre.y) ** 2)) : near;
    let slopeDb = 0;
    if (awayM < near) slopeDb = DB_PER_DECADE.inward * Math.log10(near / awayM);
    else if (awayM > far) slopeDb = DB_PER_DECADE.outward * Math.log10(awayM / far);
    sd[i] = Math.sqrt(sd[i] ** 2 + (DISTRICT_SD_DB * guesswork[i]) ** 2 + Math.min(slopeDb, MAX_SLOPE_SD_DB) ** 2);
  }
}
