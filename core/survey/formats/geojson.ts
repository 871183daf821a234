import { messageOf, UserError } from '../../user-error';
import type { Feature, Pair } from './features';

type Json = Record<string, unknown>;

const MAX_PROPERTY_DEPTH = 2;

/** GeoJSON, one feature a line, or a plain list of records. */
export function geoJsonFeatures(text: string): Feature[] {
  return listOf(parse(text)).flatMap((item) => {
    if (!isObject(item)) return [{ properties: {} }];
    if (!('geometry' in item) && !('coordinates' in item && 'type' in item)) return [{ properties: flatten(item) }];
    const properties = isObject(item.properties) ? flatten(item.properties) : {};
    return shapesOf('geometry' in item ? item.geometry : item).map((shape) => ({ ...shape, properties }));
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      return text.match(/^.*\S.*$/gm)?.map((line) => JSON.parse(line));
    } catch {
      const at = /position (\d+)/.exec(messageOf(error))?.[1];
      const where = at ? ` near line ${text.slice(0, Number(at)).split('\n').length}` : '';
      throw new UserError(`The JSON is damaged or cut short${where}: ${messageOf(error).replace(/\s+/g, ' ')}.`);
    }
  }
}

function listOf(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  return isObject(json) && Array.isArray(json.features) ? json.features : [json];
}

function shapesOf(geometry: unknown): Omit<Feature, 'properties'>[] {
  if (!isObject(geometry)) return [{}];
  const coordinates = arrayOf(geometry.coordinates);
  const ring = (positions: unknown): Pair[] => arrayOf(positions).map(pairOf);
  switch (String(geometry.type).toLowerCase()) {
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
      return arrayOf(geometry.geometries).flatMap(shapesOf);
    default:
      return [{}];
  }
}

function pairOf(position: unknown): Pair {
  const [x, y] = arrayOf(position);
  return [String(x ?? ''), String(y ?? '')];
}

function flatten(object: Json, prefix = '', depth = 0, flat: Record<string, string> = {}): Record<string, string> {
  for (const [key, value] of Object.entries(object)) {
    if (value === null) continue;
    if (typeof value !== 'object') flat[prefix + key] = String(value);
    else if (depth < MAX_PROPERTY_DEPTH) flatten(value as Json, `${prefix}${key}.`, depth + 1, flat);
  }
  return flat;
}

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function arrayOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
