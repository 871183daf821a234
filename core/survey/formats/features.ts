import { hasRole } from '../../text/column-names';
import type { Row } from '../../text/delimited';
import type { Table } from '../../text/table';

/** Longitude and latitude, as the file spells them. */
export type Pair = [x: string, y: string];

/** What GeoJSON, GPX and KML have in common. */
export interface Feature {
  point?: Pair;
  /** Each polygon is its outline and then its holes. A line counts as an outline. */
  polygons?: Pair[][][];
  isLine?: boolean;
  properties: Record<string, string>;
}

const MAX_COLUMNS = 500;
const NOTE_KEYS = /^(name|desc|description|cmt|comment)$/i;
const NUMBER = String.raw`[-−+]?\d+(?:[.,]\d+)?`;
const NAMED_VALUE = new RegExp(
  String.raw`(\p{L}[\p{L}\d _()%]{0,40}?) *[:=] *(${NUMBER} ?(?:dBm|dB|%)(?!\w)|\S+)|\b(rssi|snr|psr) +(${NUMBER} ?%?)`,
  'giu',
);
/** In `P3 RSSI: -85`, the point's own name is no part of the field's. */
const NUMBERED_NAME = /^.*\d +(?=\p{L})/u;
const BARE_POWER = new RegExp(String.raw`(?<![\d.,])${NUMBER} ?dBm`, 'gi');

/** Features as rows, so that they pass the same checks as any table. Lines and polygons are not rows. */
export function featureTable(features: Feature[]): Table {
  const rows = features.filter((feature) => !feature.polygons);
  const hasGeometry = rows.some((feature) => feature.point);
  const isPosition = (key: string): boolean => (['lat', 'lon', 'x', 'y'] as const).some((role) => hasRole(key, role));
  const ownKeys = keysOf(rows);
  if (!ownKeys.some((key) => hasRole(key, 'signal'))) rows.forEach(addValuesFromNotes);
  const keys = keysOf(rows).filter((key) => !(hasGeometry && isPosition(key)));
  return {
    header: hasGeometry ? ['longitude', 'latitude', ...keys] : keys,
    titles: [],
    footers: [],
    *rows(): Generator<Row> {
      for (const [index, { point, properties }] of rows.entries()) {
        const values = keys.map((key) => (Object.hasOwn(properties, key) ? properties[key].trim() : ''));
        yield { line: index + 1, cells: hasGeometry ? [...(point ?? ['', '']), ...values] : values };
      }
    },
  };
}

function keysOf(features: Feature[]): string[] {
  const keys = new Set<string>();
  for (const { properties } of features) for (const key in properties) keys.add(key);
  return [...keys].slice(0, MAX_COLUMNS);
}

/** Handheld GPS units and Google Earth have no fields, so people write `RSSI: -85 dBm` in the description. */
function addValuesFromNotes({ properties }: Feature): void {
  const notes = Object.keys(properties)
    .filter((key) => NOTE_KEYS.test(key))
    .map((key) => properties[key].slice(0, 10_000))
    .join('\n')
    .replace(/:?\s*<\/t[dh]>\s*<td[^>]*>/gi, ':')
    .replace(/<\/?(b|i|strong|span)\b[^>]*>/gi, '')
    .replace(/<[^>]*>|[;|]|,(?!\d)/g, '\n');
  const named = [...notes.matchAll(NAMED_VALUE)].map((match) => [match[1] ?? match[3], match[2] ?? match[4]]);
  const isOneReading = named.filter(([key]) => hasRole(key, 'signal')).length === 1;
  for (const [key, value] of named) {
    const field = isOneReading && properties.name?.trim().startsWith(key) ? key.replace(NUMBERED_NAME, '') : key;
    properties[field.trim().toLowerCase()] ??= value;
  }
  const bare = new Set(notes.replace(NAMED_VALUE, '').match(BARE_POWER));
  if (bare.size === 1 && !named.some(([key]) => hasRole(key, 'signal'))) properties.rssi = [...bare][0];
}
