import { distanceM } from '../../geo/point';
import { localProjection, type LatLon } from '../../geo/projection';
import { formatDistance } from '../../render/format';

/** A position and whatever the receiver says of its quality. */
export interface Fix extends LatLon {
  hdop?: number;
  satellites?: number;
  accuracyM?: number;
}

const MIN_SATELLITES = 4;
/** A receiver's error in metres is roughly this many times its HDOP. */
const METRES_PER_HDOP = 3;
const COMPASS = ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'];

/** Why the fix is too poor to use, if it is. */
export function fixProblem({ lat, lon, hdop, satellites, accuracyM }: Fix, maxHdop: number): string | undefined {
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180) || (lat === 0 && lon === 0)) return 'no fix';
  if (satellites !== undefined && satellites < MIN_SATELLITES)
    return `only ${satellites} satellites (${MIN_SATELLITES} needed)`;
  if (hdop !== undefined && hdop > maxHdop) return `HDOP ${hdop} (--max-hdop is ${maxHdop})`;
  if (accuracyM !== undefined && accuracyM > maxHdop * METRES_PER_HDOP) return `accurate only to ${accuracyM} m`;
  return undefined;
}

export function metresBetween(from: LatLon, to: LatLon): number {
  return distanceM({ x: 0, y: 0 }, localProjection(from).toLocal(to));
}

/** For example "42 m north-east". */
export function directionsTo(from: LatLon, to: LatLon): string {
  const { x, y } = localProjection(from).toLocal(to);
  const eighths = Math.round((Math.atan2(x, y) * 4) / Math.PI);
  return `${formatDistance(Math.round(Math.hypot(x, y)))} ${COMPASS.at(eighths)}`;
}
