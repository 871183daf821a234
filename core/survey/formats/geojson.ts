import { forEachField } from '../../records/fields';
import { isObject } from '../../records/json-scan';
import { overLimit } from '../../records/limits';
import type { JsonRecord, Unreadable } from '../../records/record';
import { UserError } from '../../user-error';
import { MAX_FEATURES, type Feature, type Pair } from './features';

type Records = Iterable<JsonRecord | Unreadable>;

const MAX_COLLECTIONS_DEEP = 16;
/** Other lists may come before the features. */
const MAX_RECORDS_BEFORE = 100;

export function isGeoJson(records: Records): boolean {
  let left = MAX_RECORDS_BEFORE;
  for (const record of records) {
    if (record.kind === 'json' && isFeature(record.value)) return true;
    if (--left === 0) break;
  }
  return false;
}

/** A collection, a list of features, or one feature a line. */
export function geoJsonFeatures(records: Records): Feature[] {
  const features: Feature[] = [];
  for (const record of records) {
    if (record.kind === 'unreadable') features.push({ properties: {}, problem: record.reason });
    else if (isFeature(record.value)) {
      const { value } = record;
      const properties: Record<string, string> = {};
      if (isObject(value.properties)) forEachField(value.properties, '', (path, text) => (properties[path] = text));
      for (const shape of shapesOf('geometry' in value ? value.geometry : value, 0))
        features.push({ ...shape, properties });
    } else if (record.list === undefined || record.list === 'features') features.push({ properties: {} });
    if (features.length > MAX_FEATURES) throw overLimit(MAX_FEATURES, 'points');
  }
  return features;
}

function isFeature(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  if ('geometry' in value)
    return (
      'properties' in value ||
      value.type === 'Feature' ||
      (isObject(value.geometry) && 'type' in value.geometry && Object.keys(value).length === 1)
    );
  return (
    typeof value.type === 'string' &&
    ('coordinates' in value || 'geometries' in value) &&
    /^(multi)?(point|linestring|polygon)$|^geometrycollection$/i.test(value.type)
  );
}

function shapesOf(geometry: unknown, depth: number): Omit<Feature, 'properties'>[] {
  if (!isObject(geometry)) return [{}];
  const coordinates = arrayOf(geometry.coordinates);
  const ring = (positions: unknown): Pair[] => arrayOf(positions).map(pairOf);
  switch (typeof geometry.type === 'string' && geometry.type.toLowerCase()) {
    case 'point':
      return [{ point: pairOf(coordinates) }];
    case 'multipoint':
      return ring(coordinates).map((point) => ({ point }));
    case 'linestring':
      return [{ polygons: [[ring(coordinates)]], isLine: true }];
    case 'multilinestring':
      return [{ polygons: coordinates.map((line) => [ring(line)]), isLine: true }];
    case 'polygon':
      return [{ polygons: [coordinates.map(ring)] }];
    case 'multipolygon':
      return [{ polygons: coordinates.map((polygon) => arrayOf(polygon).map(ring)) }];
    case 'geometrycollection':
      if (depth === MAX_COLLECTIONS_DEEP) throw new UserError('The GeometryCollections are nested too deeply.');
      return arrayOf(geometry.geometries).flatMap((inner) => shapesOf(inner, depth + 1));
    default:
      return [{}];
  }
}

function pairOf(position: unknown): Pair {
  const [x, y] = arrayOf(position);
  return [textOf(x), textOf(y)];
}

function textOf(value: unknown): string {
  return typeof value === 'number' || typeof value === 'string' ? String(value) : '';
}

function arrayOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
