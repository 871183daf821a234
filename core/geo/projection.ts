import { median } from '../statistics';
import type { Point } from './point';

/** WGS 84 degrees. */
export interface LatLon {
  lat: number;
  lon: number;
}

/** Linear in both directions, so a rectangle in metres is a rectangle in degrees. */
export interface Projection {
  origin: LatLon;
  metresPerDegree: LatLon;
  toLocal(position: LatLon): Point;
  /** The longitude is within -180..180. */
  toLatLon(point: Point): LatLon;
}

const EQUATOR_RADIUS_M = 6378137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const RADIANS = Math.PI / 180;

export function wrapLongitude(lon: number): number {
  return Math.abs(lon) <= 180 ? lon : lon - 360 * Math.round(lon / 360);
}

/** The plane that has the ellipsoid's scale at the origin. It is continuous across the date line. */
export function localProjection(origin: LatLon): Projection {
  const w = Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(origin.lat * RADIANS) ** 2);
  const metresPerDegree = {
    lat: (RADIANS * EQUATOR_RADIUS_M * (1 - ECCENTRICITY_SQUARED)) / w ** 3,
    lon: (RADIANS * EQUATOR_RADIUS_M * Math.max(Math.cos(origin.lat * RADIANS), 1e-6)) / w,
  };
  return {
    origin,
    metresPerDegree,
    toLocal: ({ lat, lon }) => ({
      x: wrapLongitude(lon - origin.lon) * metresPerDegree.lon,
      y: (lat - origin.lat) * metresPerDegree.lat,
    }),
    toLatLon: ({ x, y }) => ({
      lat: origin.lat + y / metresPerDegree.lat,
      lon: wrapLongitude(origin.lon + x / metresPerDegree.lon),
    }),
  };
}

/** A good origin for one or more positions: their median, which a stray fix does not move. */
export function centreOf(positions: readonly LatLon[]): LatLon {
  let [east, north] = [0, 0];
  for (const { lon } of positions) {
    east += Math.cos(lon * RADIANS);
    north += Math.sin(lon * RADIANS);
  }
  const meanLon = Math.round(Math.atan2(north, east) / RADIANS);
  return {
    lat: median(positions.map(({ lat }) => lat)),
    lon: wrapLongitude(meanLon + median(positions.map(({ lon }) => wrapLongitude(lon - meanLon)))),
  };
}

/** About 50 m: further than a GPS fix wanders. */
const MOVED_DEGREES = 0.0005;

export const hasMoved = (from: LatLon, to: LatLon): boolean =>
  Math.hypot(to.lat - from.lat, to.lon - from.lon) > MOVED_DEGREES;
