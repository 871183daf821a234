import { isMeshtastic } from '../../records/range-test';
import { columnName, findColumns, findNamedColumn, hasRole } from '../../text/column-names';
import { parseNumber } from '../../text/numbers';
import { AmbiguousFile, type ReadOptions } from '../read-options';
import { noPosition } from './header-advice';
import { chooseColumn, countValues, namedColumn, sampleOf, type Source } from './source';

export interface PositionColumns {
  planar: boolean;
  /** The same column for both when one cell holds the pair. */
  x: number;
  y: number;
}

/** Whether these cells are a header: they name a position, one way or another. */
export function namesPosition(cells: string[], { latColumn, lonColumn }: ReadOptions): boolean {
  const has = (role: 'lat' | 'lon' | 'x' | 'y' | 'position'): boolean => cells.some((cell) => hasRole(cell, role));
  // Columns given by number fit any row, so then the header is the first row with no number in it.
  const isNamed = (name: string): boolean =>
    findNamedColumn(cells, name) >= 0 &&
    (!/^\d+$/.test(name) || cells.every((cell) => Number.isNaN(parseNumber(cell))));
  const hasLat = latColumn === undefined ? has('lat') : isNamed(latColumn);
  const hasLon = lonColumn === undefined ? has('lon') : isNamed(lonColumn);
  if (isMeshtastic(cells)) return true;
  if (latColumn !== undefined || lonColumn !== undefined) return hasLat && hasLon;
  if ((hasLat && hasLon) || (has('x') && has('y'))) return true;
  return has('position') && (cells.filter(Boolean).length === 1 ? /wkt/i.test(cells[0]) : !cells.some(isCoordinate));
}

function isCoordinate(cell: string): boolean {
  return /\d[.,°]\d/.test(cell);
}

export function positionColumns(source: Source): PositionColumns {
  const { header, options } = source;
  const named = (name: string | undefined, role: 'lat' | 'lon'): number[] =>
    name === undefined ? candidates(source, role) : [namedColumn(source, name)];
  const [lats, lons] = [named(options.latColumn, 'lat'), named(options.lonColumn, 'lon')];
  const [xs, ys] = [findColumns(header, 'x'), findColumns(header, 'y')];
  const hasPlane = xs.length > 0 && ys.length > 0 && options.latColumn === undefined;
  const wantsMetres = options.coordinates === 'metres';

  if (lats.length > 0 && lons.length > 0 && !(hasPlane && wantsMetres)) {
    return { planar: wantsMetres, y: single(source, lats, 'latitude'), x: single(source, lons, 'longitude') };
  }
  if (hasPlane) {
    const [x, y] = [single(source, xs, 'longitude'), single(source, ys, 'latitude')];
    return { planar: options.coordinates ? wantsMetres : areMetres(source, [x, y]), x, y };
  }
  const [pair] = findColumns(header, 'position');
  if (pair !== undefined) return { planar: wantsMetres, x: pair, y: pair };
  throw noPosition(header, source.sample, options);
}

/** A record's own position comes before nested ones, unless those move more: then it is the whole survey's. */
function candidates(source: Source, role: 'lat' | 'lon'): number[] {
  const top = findColumns(source.header, role);
  const nested = [...source.header.keys()].filter(
    (column) => !top.includes(column) && hasRole(source.header[column], role),
  );
  if (nested.length === 0 || source.table.isUplinkLog) return top;
  const most = Math.max(...top.map((column) => countValues(source, column)));
  return [...top, ...nested.filter((column) => countValues(source, column) > most)];
}

/** Of several columns for one coordinate, empty ones and copies do not count. */
function single(source: Source, columns: number[], what: 'latitude' | 'longitude'): number {
  const contentOf = (column: number): string => sampleOf(source, column).join('\n');
  const contents = columns.map(contentOf);
  const distinct = columns.filter((_, index) => contents[index] !== '' && contents.indexOf(contents[index]) === index);
  if (distinct.length <= 1) return distinct[0] ?? columns[0];
  throw chooseColumn(
    source,
    // The one that moves is likelier to be the point's than the station's.
    distinct.sort((a, b) => countValues(source, b) - countValues(source, a)),
    what,
    what === 'latitude' ? ['latColumn', 'lat-column'] : ['lonColumn', 'lon-column'],
  );
}

/** GIS programs also write degrees under the names X and Y. */
function areMetres(source: Source, columns: number[]): boolean {
  const { unit } = columnName(source.header[columns[0]]);
  if (unit) return !/^(°|deg|gra|dd|wgs)/.test(unit);
  const looksLikeDegrees = columns.every((column) => {
    const values = sampleOf(source, column)
      .map((cell) => parseNumber(cell))
      .filter((value) => Number.isFinite(value) && value !== 0)
      .sort((a, b) => a - b);
    const [low, high] = [0.1, 0.9].map((share) => values[Math.floor(share * values.length)]);
    const hasManyDecimals = values.some((value) => Number(value.toFixed(2)) !== value);
    return high - low < 2 && Math.abs(high) <= 180 && hasManyDecimals;
  });
  if (!looksLikeDegrees) return true;
  throw new AmbiguousFile(
    'The x and y columns look like degrees, not metres. Give --coordinates degrees or --coordinates metres.',
    (['degrees', 'metres'] as const).map((coordinates) => ({ label: `In ${coordinates}`, options: { coordinates } })),
  );
}
