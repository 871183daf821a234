import type { Point } from './point';
import { centreOf, localProjection, type LatLon, type Projection } from './projection';

/** In a geographic survey x is the longitude and y the latitude; in a planar one they are metres east and north. */
export interface SurveyPosition {
  x: number;
  y: number;
}

/** Between the data's own positions (longitude and latitude, or metres) and the local metres that the maths works in. */
export interface Plane {
  /** Null when the data is in metres already. */
  origin: LatLon | null;
  projection: Projection | null;
  toLocal(position: SurveyPosition): Point;
  toPosition(point: Point): SurveyPosition;
}

export const METRE_PLANE: Plane = {
  origin: null,
  projection: null,
  toLocal: ({ x, y }) => ({ x, y }),
  toPosition: ({ x, y }) => ({ x, y }),
};

const MAX_CENTRE_POSITIONS = 1000;

export function planeAround(positions: SurveyPosition[]): Plane {
  const step = Math.ceil(positions.length / MAX_CENTRE_POSITIONS);
  const some = positions.filter((_, i) => i % step === 0).map(({ x, y }) => ({ lat: y, lon: x }));
  const projection = localProjection(some.length > 0 ? centreOf(some) : { lat: 0, lon: 0 });
  return {
    origin: projection.origin,
    projection,
    toLocal: ({ x, y }) => projection.toLocal({ lat: y, lon: x }),
    toPosition(point) {
      const { lat, lon } = projection.toLatLon(point);
      return { x: lon, y: lat };
    },
  };
}
