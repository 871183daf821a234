import type { RecordRow, RecordTable } from '../../records/record-table';
import { hasRole } from '../../text/column-names';
import { parseNumber } from '../../text/numbers';
import type { HeaderTest } from '../../text/table';
import { UserError } from '../../user-error';
import { addValuesFromNotes } from './notes';

/** Longitude and latitude, as the file spells them. */
export type Pair = [x: string, y: string];

/** What GeoJSON, GPX and KML have in common. */
export interface Feature {
  point?: Pair;
  /** Each polygon is its outline and then its holes. A line counts as an outline. */
  polygons?: Pair[][][];
  isLine?: boolean;
  properties: Record<string, string>;
  /** Why it could not be read. */
  problem?: string;
}

const MAX_COLUMNS = 500;
/** A feature takes several times the memory of a row. */
export const MAX_FEATURES = 2_000_000;
/** A marker drawn as a square, a hexagon or a stretch of track. A larger shape is a contour or a zone. */
const MAX_MARKER_DEGREES = 0.02;
const MAX_MARKER_CORNERS = 40;

/**
 * Features as rows, so that they pass the same checks as any table. Lines and polygons are not rows, unless they are
 * small and hold the readings that `isWanted` asks for, and the points do not.
 */
export function featureTable(features: Feature[], isWanted?: HeaderTest): RecordTable {
  const withNotes = (some: Feature[]): Feature[] => {
    if (!keysOf(some).some((key) => hasRole(key, 'signal')))
      for (const { properties } of some) addValuesFromNotes(properties);
    return some;
  };
  const points = withNotes(features.filter((feature) => !feature.polygons));
  const markers = !isWanted || isWanted(keysOf(points)) ? [] : withNotes(features.flatMap(markerOf));
  const rows = markers.length > 0 && isWanted?.(keysOf(markers)) ? points.concat(markers) : points;
  if (rows.length === 0 && features.length > 0) {
    throw new UserError(
      `The file holds no points, only polygons or lines (${features.length}). Such a shape counts as a point if it is under 2 km across and has a reading.`,
    );
  }
  const hasGeometry = rows.some((feature) => feature.point);
  const isPosition = (key: string): boolean => (['lat', 'lon', 'x', 'y'] as const).some((role) => hasRole(key, role));
  const keys = keysOf(rows).filter((key) => !(hasGeometry && isPosition(key)));
  return {
    header: hasGeometry ? ['longitude', 'latitude', ...keys] : keys,
    rowWord: 'point',
    titles: [],
    footers: [],
    *rows(): Generator<RecordRow> {
      for (const [index, { point, properties, problem }] of rows.entries()) {
        const values = keys.map((key) => (Object.hasOwn(properties, key) ? properties[key].trim() : ''));
        yield { line: index + 1, cells: hasGeometry ? [...(point ?? ['', '']), ...values] : values, problem };
      }
    },
  };
}

function keysOf(features: Feature[]): string[] {
  const keys = new Set<string>();
  for (const { properties } of features) for (const key in properties) keys.add(key);
  return [...keys].slice(0, MAX_COLUMNS);
}

function markerOf({ polygons = [], properties }: Feature): Feature[] {
  const ring = polygons[0]?.[0] ?? [];
  if (polygons.length !== 1 || ring.length < 2 || ring.length > MAX_MARKER_CORNERS) return [];
  const ranges = [0, 1].map((axis) =>
    [Math.min, Math.max].map((end) => end(...ring.map((pair) => parseNumber(pair[axis])))),
  );
  if (!ranges.every(([low, high]) => high - low <= MAX_MARKER_DEGREES)) return [];
  return [{ point: ranges.map(([low, high]) => String((low + high) / 2)) as Pair, properties }];
}
