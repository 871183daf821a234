import type { Coordinate } from 'ol/coordinate';
import type { Extent } from 'ol/extent';
import { fromEPSG4326, toEPSG4326 } from 'ol/proj/epsg3857';
import type { Plane } from '@remora/core/geo/plane';
import type { Bounds, Point } from '@remora/core/geo/point';
import { wrapLongitude } from '@remora/core/geo/projection';

// The map is always in Web Mercator. Its unit is a metre at the origin, so data in metres is drawn there as it is.

export function toMap(plane: Plane, point: Point): Coordinate {
  const { x, y } = plane.toPosition(point);
  if (!plane.origin) return [x, y];
  // Unwrapped, so that a site on the date line stays in one piece.
  return fromEPSG4326([plane.origin.lon + wrapLongitude(x - plane.origin.lon), y]);
}

export function fromMap(plane: Plane, coordinate: Coordinate): Point {
  const [x, y] = plane.origin ? toEPSG4326(coordinate) : coordinate;
  return plane.toLocal({ x: plane.origin ? wrapLongitude(x) : x, y });
}

export function toExtent(plane: Plane, { minX, minY, maxX, maxY }: Bounds): Extent {
  return [...toMap(plane, { x: minX, y: minY }), ...toMap(plane, { x: maxX, y: maxY })];
}

export function fromExtent(plane: Plane, [west, south, east, north]: Extent): Bounds {
  const [low, high] = [fromMap(plane, [west, south]), fromMap(plane, [east, north])];
  return { minX: low.x, minY: low.y, maxX: high.x, maxY: high.y };
}

export function metresPerMapUnit({ origin }: Plane): number {
  return origin ? Math.cos((origin.lat * Math.PI) / 180) : 1;
}

/** The longest round length, 1, 2 or 5 times a power of ten, that is at most this. */
export function roundLengthM(mostM: number): number {
  const power = 10 ** Math.floor(Math.log10(mostM));
  return power * ([5, 2].find((step) => step * power <= mostM) ?? 1);
}
