import { trendAt } from '../coverage/trend';
import type { Target } from '../coverage/types';
import { diagonalM, type Bounds } from '../geo/point';
import { Propagation } from './propagation';

/** A station with fewer places than this share of the best-known one's says too little about path loss. */
const LEAST_SHARE = 0.2;

/** The middle one by its signal a quarter of the way across the map. */
function typicalOf(placed: Propagation[], bounds: Bounds): Propagation {
  const places = ({ map }: Propagation): number => map.observations.x.length;
  const most = Math.max(...placed.map(places));
  const levelOf = ({ map }: Propagation): number =>
    trendAt(map.trend, diagonalM(bounds) / 4) - map.receiver.sensitivityDbm;
  const known = placed.filter((each) => places(each) >= LEAST_SHARE * most).sort((a, b) => levelOf(a) - levelOf(b));
  return known[(known.length - 1) >> 1];
}

/**
 * A new gateway has the path loss of the typical station. Each place's shadowing is that from its nearest station:
 * the strongest would be the luckiest.
 */
export function newGatewayPropagation(stations: Propagation[], bounds: Bounds, target: Target): Propagation {
  const placed = stations.filter(({ map }) => map.centre);
  const { map, curve, places } = typicalOf(placed, bounds);
  const nearest = Array.from(places.x, (x, i) => {
    const squared = ({ known: { from } }: Propagation): number => (from.x[i] - x) ** 2 + (from.y[i] - places.y[i]) ** 2;
    return placed.reduce((a, b) => (squared(b) < squared(a) ? b : a)).known;
  });
  const known = {
    from: { x: places.x.map((_, i) => nearest[i].from.x[i]), y: places.x.map((_, i) => nearest[i].from.y[i]) },
    shadowingDb: places.x.map((_, i) => nearest[i].shadowingDb[i]),
    sd: places.x.map((_, i) => nearest[i].sd[i]),
    guesswork: places.x.map((_, i) => nearest[i].guesswork[i]),
  };
  return new Propagation(map, curve, places, known, target);
}
