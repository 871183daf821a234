import type { Position } from '../source';
import { isJson, type Json } from './json';
import { positionOf } from './message';

const MAX_DEPTH = 4;
const MAX_FIELDS = 200;
const LATITUDE = /^(gps_?)?lat(itude)?(_?deg)?$/i;
const LONGITUDE = /^(gps_?)?(lng|lon|long|longitude)(_?deg)?$/i;
const FIX = /^(gps_?)?(has_?)?fix$/i;
/** One test that most fields fail, in place of three. */
const PLACE_HINT = /lat|fix/i;
/** Decoders also write numbers as text with a unit: "3.384 V". */
const QUANTITY = /^\s*([+-]?\d{1,15}(?:\.\d+)?)(?:\s+[\p{L}°%][^\d\s]{0,6}[23]?|[°%]\p{L}{0,2}|m?V)?\s*$/u;

function numberOf(value: unknown): number | undefined {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  const match = typeof value === 'string' && value.length < 40 ? QUANTITY.exec(value) : null;
  return match ? Number(match[1]) : undefined;
}

/** Every field that can be read as a number, by its path with dots. */
export function numericFields(
  decoded: object,
  prefix = '',
  depth = 1,
  fields = new Map<string, number>(),
): Map<string, number> {
  for (const [key, value] of Object.entries(decoded)) {
    if (fields.size >= MAX_FIELDS) break;
    const number = numberOf(value);
    if (number !== undefined) fields.set(prefix + key, number);
    else if (typeof value === 'object' && value !== null && depth < MAX_DEPTH) {
      numericFields(value, `${prefix}${key}.`, depth + 1, fields);
    }
  }
  return fields;
}

export function isCoordinate(path: string): boolean {
  const key = path.slice(path.lastIndexOf('.') + 1);
  return LATITUDE.test(key) || LONGITUDE.test(key);
}

/** The position in a decoded payload, under any of the usual names, unless the payload says that there is no fix. */
export function payloadPosition(decoded: Json, depth = 1): Position | undefined {
  const keys = Object.keys(decoded);
  let position: Position | undefined;
  if (keys.length === 0) return undefined;
  if (keys.some((key) => PLACE_HINT.test(key))) {
    const valueOf = (pattern: RegExp): unknown => decoded[keys.find((key) => pattern.test(key)) ?? ''];
    if (numberOf(valueOf(FIX)) === 0) return undefined;
    position = positionOf(valueOf(LATITUDE), valueOf(LONGITUDE));
  }
  for (const key of depth < MAX_DEPTH ? keys : []) {
    const value = decoded[key];
    if (isJson(value)) position ??= payloadPosition(value, depth + 1);
  }
  return position;
}
