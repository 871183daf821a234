import type { GeoJSON, Position } from 'geojson';
import type { SurveyPosition } from '@remora/core/geo/plane';
import { groupSamples } from '@remora/core/coverage/group-samples';
import { boundsOf, diagonalM, distanceM, padBounds, type Bounds, type Point } from '@remora/core/geo/point';
import { polygonAreaM2, type Polygon } from '@remora/core/geo/polygon';
import { messageOf, UserError } from '@remora/core/user-error';
import type { Scene } from '../../data/scene';
import { nonBlankLines, parsePosition, positionFormat } from '../../data/typed-places';

const MARGIN_SHARE = 0.05;
const LEAST_MARGIN_M = 2;
const LONE_PLACE_MARGIN_M = 50;
const FAR_M = 100_000;

export interface MapArea {
  /** Holds the data and the service area. */
  bounds: Bounds;
  serviceArea: Polygon | null;
  warnings: string[];
}

/** It takes in silent nodes too, so that a fault does not shrink the area that coverage is a share of. */
export function areaOf(scene: Scene, serviceAreaText = ''): MapArea {
  const bounds = dataBounds(scene);
  try {
    const serviceArea = parseServiceArea(serviceAreaText, scene, bounds);
    if (!serviceArea) return { bounds, serviceArea, warnings: [] };
    return { bounds: boundsOf([...cornersOf(bounds), ...serviceArea.flat()]), serviceArea, warnings: [] };
  } catch (error) {
    return { bounds, serviceArea: null, warnings: [`The service area is ignored. ${messageOf(error)}`] };
  }
}

export function cornersOf({ minX, minY, maxX, maxY }: Bounds): Point[] {
  return [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
}

function dataBounds({ nodes, points, site }: Scene): Bounds {
  const places = [...nodes, ...points].map(({ x, y }) => ({ x, y, value: 0 }));
  const strays = new Set(groupSamples(places, []).excluded);
  const kept = places.filter((_, i) => !strays.has(i));
  if (kept.length === 0) return padBounds(boundsOf([{ x: 0, y: 0 }]), LONE_PLACE_MARGIN_M);
  const stations = site.stations.filter((station) => distanceM(station, kept[0]) < FAR_M + diagonalM(boundsOf(kept)));
  const bounds = boundsOf([...kept, ...stations]);
  const sideM = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY);
  return padBounds(bounds, sideM > 0 ? Math.max(MARGIN_SHARE * sideM, LEAST_MARGIN_M) : LONE_PLACE_MARGIN_M);
}

function parseServiceArea(text: string, { site: { plane } }: Scene, data: Bounds): Polygon | null {
  if (text.trim() === '') return null;
  const rings = text.trim().startsWith('{') ? geoJsonRings(text) : [typedRing(text, plane.origin === null)];
  const polygon = rings.map((ring) => ring.map((corner) => plane.toLocal(corner)));
  if (!(polygonAreaM2(polygon) > 0)) throw new UserError('It needs a polygon of three or more corners.');
  if (distanceM(polygon[0][0], cornersOf(data)[0]) > FAR_M + diagonalM(data)) {
    throw new UserError('It lies far from the data. Are latitude and longitude swapped?');
  }
  return polygon;
}

function typedRing(text: string, planar: boolean): SurveyPosition[] {
  return nonBlankLines(text).map((line) => {
    const position = parsePosition(line, planar);
    if (!position) throw new UserError(`The corner “${line.trim()}” should be “${positionFormat(planar)}”.`);
    return position;
  });
}

function geoJsonRings(text: string): SurveyPosition[][] {
  try {
    return ringsOf(JSON.parse(text)).map((ring) => ring.map(([x, y]) => ({ x, y })));
  } catch {
    throw new UserError('It is not valid GeoJSON.');
  }
}

function ringsOf(shape: GeoJSON | null): Position[][] {
  switch (shape?.type) {
    case 'FeatureCollection':
      return shape.features.flatMap(ringsOf);
    case 'Feature':
      return ringsOf(shape.geometry);
    case 'MultiPolygon':
      return shape.coordinates.flat();
    case 'Polygon':
      return shape.coordinates;
    default:
      return [];
  }
}
