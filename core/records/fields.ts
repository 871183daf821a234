import { isObject } from './json-scan';

const MAX_DEPTH = 32;
/** A longer list is a payload's bytes or a spectrum, not fields. */
const MAX_LISTED_FIELDS = 32;

/**
 * Hands over every plain value inside a JSON value by its path, as in `gps.lat` or `cells.0.rsrp`.
 * `apart` is left out, and its path is returned.
 */
export function forEachField(
  root: unknown,
  rootPath: string,
  take: (path: string, text: string) => void,
  apart?: unknown,
): string {
  let apartPath = '';
  const walk = (value: unknown, path: string, depth: number): void => {
    if (value === null || value === undefined) return;
    if (typeof value !== 'object') return take(path, String(value).trim());
    if (value === apart) return void (apartPath = path);
    if (depth > MAX_DEPTH || (Array.isArray(value) && value.length > MAX_LISTED_FIELDS)) return;
    const prefix = path && `${path}.`;
    const fields = pointFields(value) ?? (value as Record<string, unknown>);
    for (const key in fields) walk(fields[key], prefix + key, depth + 1);
  };
  walk(root, rootPath, 0);
  return apartPath;
}

/** Databases keep a position as a GeoJSON point inside the record. */
function pointFields(value: object): Record<string, unknown> | undefined {
  if (!isObject(value) || value.type !== 'Point' || !Array.isArray(value.coordinates)) return undefined;
  return { longitude: value.coordinates[0], latitude: value.coordinates[1] };
}
