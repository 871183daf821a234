import type { DataFrame, Field } from '@grafana/data';
import type { Collector } from './collector';
import { cellNumber, numberColumn, rowTimes, type NumberColumn, type Role, type RoleFinder } from './columns';
import { setReading, type Measurement, type Place } from './panel-input';
import { toSeries } from './read-series';

interface Table {
  source: string;
  rows: number[];
  timeAt(row: number): number;
  byRole: Map<Role, Field>;
  numbers: NumberColumn[];
}

/**
 * A table with a place in each row, or with the name of a node whose place another query gives.
 * A name that stays at one place is a node; the rows of one that moves, as a tracker does, are survey points.
 */
export function readTable(frame: DataFrame, roleOf: RoleFinder, out: Collector): void {
  const table = openTable(frame, roleOf, out);
  if (!table) return;
  const places = readPlaces(table, out);
  const rows = places ? table.rows.filter((row) => places[row]) : table.rows;
  readStations(table, rows, out);
  for (const [name, ownRows] of groupByNode(table, rows)) {
    const place = places?.[ownRows[0]];
    const staysPut = ownRows.every((row) => places?.[row]?.x === place?.x && places?.[row]?.y === place?.y);
    if (name !== undefined && staysPut) addNode(table, name, ownRows, place, out);
    else if (places) ownRows.forEach((row) => out.measurements.push(measurement(table, row, places[row] as Place)));
  }
}

function openTable(frame: DataFrame, roleOf: RoleFinder, out: Collector): Table | undefined {
  const source = frame.name ?? (frame.refId ? `query ${frame.refId}` : 'the table');
  const byRole = new Map<Role, Field>();
  const fields = frame.fields.filter(({ type }) => type !== 'time');
  for (const field of fields) {
    const role = roleOf(field.name);
    const first = role && byRole.get(role);
    if (role && !first) byRole.set(role, field);
    if (first && role === 'power') {
      out.warnings.add(`“${first.name}” is mapped, but “${field.name}” could be the power too. Choose under Fields.`);
    }
  }
  if (!placeFields(byRole) && !byRole.has('node')) return undefined;
  const numbers = fields.flatMap((field) => {
    const role = roleOf(field.name);
    const isFirst = role && byRole.get(role) === field;
    return numberColumn(field, { name: field.name, role: isFirst ? role : undefined, source }, out) ?? [];
  });
  const rows = Array.from({ length: Math.max(...fields.map(({ values }) => values.length)) }, (_, row) => row);
  return { source, rows, timeAt: rowTimes(frame), byRole, numbers };
}

function placeFields(byRole: Table['byRole']): { x: Field; y: Field; planar: boolean } | undefined {
  const [lon, lat, x, y] = (['lon', 'lat', 'x', 'y'] as const).map((role) => byRole.get(role));
  if (lon && lat) return { x: lon, y: lat, planar: false };
  return x && y && { x, y, planar: true };
}

const numberAt = (field: Field | undefined, row: number): number => cellNumber(field?.values[row]) ?? NaN;

function textAt({ byRole }: Table, role: Role, row: number): string | undefined {
  const cell = byRole.get(role)?.values[row];
  return cell === null || cell === undefined || cell === '' ? undefined : String(cell);
}

function readPlaces({ byRole, rows, source }: Table, out: Collector): (Place | undefined)[] | undefined {
  const fields = placeFields(byRole);
  if (!fields) return undefined;
  return rows.map((row) => out.checkedPlace(numberAt(fields.x, row), numberAt(fields.y, row), fields.planar, source));
}

function readStations(table: Table, rows: number[], out: Collector): void {
  const [lon, lat] = [table.byRole.get('stationLon'), table.byRole.get('stationLat')];
  if (!lon || !lat) return;
  for (const row of rows) {
    const [x, y] = [numberAt(lon, row), numberAt(lat, row)];
    const id = textAt(table, 'station', row) ?? 'station';
    if (!Number.isNaN(x + y) && !out.stations.get(id)?.place) {
      out.addStation(id, out.checkedPlace(x, y, false, table.source));
    }
  }
}

function groupByNode(table: Table, rows: number[]): Map<string | undefined, number[]> {
  const groups = new Map<string | undefined, number[]>();
  for (const row of rows) {
    const name = textAt(table, 'node', row);
    if (!groups.get(name)?.push(row)) groups.set(name, [row]);
  }
  return groups;
}

function addNode(table: Table, name: string, rows: number[], place: Place | undefined, out: Collector): void {
  const node = out.node(name);
  const station = textAt(table, 'station', rows[0]);
  node.place ??= place;
  node.station ??= station;
  const ownRows = rows.filter((row) => textAt(table, 'station', row) === station);
  node.series.push(...table.numbers.map((column) => toSeries(column, ownRows, table.timeAt)));
  if (!place) return;
  // What other stations heard of the node belongs on their own maps.
  for (const row of rows) {
    if (textAt(table, 'station', row) !== station) out.measurements.push(measurement(table, row, place));
  }
}

function measurement(table: Table, row: number, place: Place): Measurement {
  const timeMs = table.timeAt(row);
  const point: Measurement = {
    ...place,
    station: textAt(table, 'station', row),
    label: textAt(table, 'label', row) ?? textAt(table, 'node', row),
    timeMs: Number.isFinite(timeMs) ? timeMs : undefined,
  };
  for (const { meaning, values } of table.numbers) {
    if (Number.isFinite(values[row])) setReading(point, meaning, values[row]);
  }
  return point;
}
