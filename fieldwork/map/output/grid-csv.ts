import { cellCentre } from '@remora/core/geo/grid';
import { writeCsv } from '@remora/core/render/csv';
import { placeColumns } from '../../input/places';
import type { Site } from '../site';
import { type Column, columnsOf } from './columns';
import type { Drawing } from './drawing';

const [NEWLINE, COMMA, MINUS, POINT, ZERO] = Buffer.from('\n,-.0');
/** With a sign and an exponent. */
const MAX_NUMBER_BYTES = 25;

/** Writes the number as `String(round(value, decimals))` would, and gives the end. Strings would take five times as long. */
function writeNumber(bytes: Buffer, start: number, value: number, decimals: number, scale: number): number {
  const scaled = Math.round(Math.abs(value) * scale);
  if (!(scaled < 2 ** 31))
    return Number.isFinite(value) ? start + bytes.write(String(Number(value.toFixed(decimals))), start) : start;
  let [at, units, places] = [start, scaled | 0, decimals];
  if (value < 0 && units > 0) bytes[at++] = MINUS;
  for (; places > 0 && units % 10 === 0; places--) units = (units / 10) | 0;
  let digits = 1;
  for (let limit = 10; limit <= units || digits <= places; limit *= 10) digits++;
  const end = at + digits + Number(places > 0);
  for (let digit = 0, to = end; digit < digits; digit++, units = (units / 10) | 0) {
    if (digit === places && places > 0) bytes[--to] = POINT;
    bytes[--to] = ZERO + (units % 10);
  }
  return end;
}

/** The local plane is linear in degrees, so a row has one latitude and a column one longitude. */
function positionColumns({ plane, grid }: Site): Column[] {
  const { columns, rows } = grid;
  const [x, y] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
  const top = Array.from({ length: columns }, (_, column) => plane.toPosition(cellCentre(grid, column)).x);
  for (let cell = 0; cell < x.length; cell += columns) {
    x.set(top, cell);
    y.fill(plane.toPosition(cellCentre(grid, cell)).y, cell, cell + columns);
  }
  const values = plane.origin ? [y, x] : [x, y];
  return placeColumns(plane).map((name, i) => ({ name, values: values[i], decimals: plane.origin ? 7 : 2 }));
}

/** A row for each cell, from the north-west corner, with every layer. */
export function toGridCsv({ site, forecast }: Drawing): Uint8Array {
  const all = [...positionColumns(site), ...columnsOf(site, forecast)];
  const columns = all.map(({ values, decimals, texts }) => ({
    values: values instanceof Float64Array ? values : Float64Array.from(values),
    decimals,
    scale: 10 ** decimals,
    texts: texts?.map((text) => Buffer.from(writeCsv([text], []).slice(0, -1))),
  }));
  const rowBytes = columns.reduce(
    (sum, { texts = [] }) => sum + 1 + Math.max(MAX_NUMBER_BYTES, ...texts.map(({ length }) => length)),
    0,
  );
  const { length } = forecast.before.estimate;
  const bytes = Buffer.allocUnsafe(rowBytes * (length + 1) + Buffer.byteLength(site.quantity.name) * 2);
  let at = bytes.write(
    writeCsv(
      all.map(({ name }) => name),
      [],
    ),
  );
  for (let cell = 0; cell < length; cell++) {
    for (let i = 0; i < columns.length; i++) {
      const { values, decimals, scale, texts } = columns[i];
      at = texts ? at + texts[values[cell]].copy(bytes, at) : writeNumber(bytes, at, values[cell], decimals, scale);
      bytes[at++] = i < columns.length - 1 ? COMMA : NEWLINE;
    }
  }
  return bytes.subarray(0, at);
}
