import { median } from '../../statistics';
import { columnName, hasRole } from '../../text/column-names';
import { asFlag, listed } from '../../text/messages';
import { parseNumber } from '../../text/numbers';
import { UserError } from '../../user-error';
import { AmbiguousFile, type ReadOptions } from '../read-options';

const OF_STATION = /gateway|gw|station|base|bts|tower|cell|site/;

function numbersIn(rows: string[][], column: number): number[] {
  return rows.map((cells) => parseNumber(cells[column] ?? '')).filter((value) => Number.isFinite(value) && value !== 0);
}

function holdsDegrees(values: number[]): boolean {
  const isFine = (value: number): boolean => Math.abs(value) <= 180 && Number(value.toFixed(2)) !== value;
  return (
    values.filter(isFine).length > values.length / 2 && median(values.map((value) => Math.abs(value - values[0]))) < 1
  );
}

/** Levels as receivers report them, unlike an angle, a temperature or a longitude. */
export function holdsPowers(values: number[]): boolean {
  const isPower = (value: number): boolean => value <= -20 && value >= -160;
  return (
    values.filter(isPower).length > 0.6 * values.length &&
    median(values) <= -40 &&
    !holdsDegrees(values) &&
    values.filter((value) => value > 0).length <= 0.1 * values.length
  );
}

/** Proposes names for a file that has none, from what each column holds. */
export function noHeader(rows: string[][]): AmbiguousFile {
  const width = median(rows.map((cells) => cells.length));
  const columns = Array.from({ length: width }, (_, column) => numbersIn(rows, column));
  const powers = columns.filter(holdsPowers);
  const power = powers.length === 1 ? powers[0] : undefined;
  const degrees = columns.filter(holdsDegrees);
  const pair =
    degrees.length >= 2
      ? degrees.slice(0, 2)
      : width === 3
        ? columns.filter((column) => column !== (power ?? columns[2]))
        : [];
  const isLonFirst = pair[0]?.some((value) => Math.abs(value) > 90);
  const orders = degrees.length < 2 ? ['x,y', 'lat,lon'] : isLonFirst ? ['lon,lat'] : ['lat,lon', 'lon,lat'];
  const lists = orders.map((order) =>
    columns.map(
      (column, at) =>
        order.split(',')[pair.indexOf(column)] ?? (column === power || width === 3 ? 'rssi' : `c${at + 1}`),
    ),
  );
  const isComplete = pair.length === 2 && lists[0].includes('rssi');
  const advice = isComplete
    ? `as in ${lists.map((names) => `--columns ${names}`).join(' or ')}`
    : `with --columns: ${width} names, with lat, lon and rssi among them`;
  return new AmbiguousFile(
    `There is no header, so the meaning of the columns is unknown. Name them all in order, ${advice}.`,
    isComplete ? lists.map((names) => ({ label: String(names), options: { columns: names } })) : [],
  );
}

/** Proposes the two columns whose names come close to a position, the pair that moves first. */
export function noPosition(header: string[], rows: string[][], { latColumn, lonColumn }: ReadOptions): UserError {
  const named = [latColumn, lonColumn].filter((name) => name !== undefined);
  const wanted = named.length > 0 ? listed(named) : 'latitude and longitude (or x and y)';
  const cause = `No ${wanted} among the columns ${listed(header.filter(Boolean), 20)}.`;
  const spread = (column: number): number => new Set(numbersIn(rows, column)).size;
  const like = (pattern: RegExp): number[] =>
    [...header.keys()]
      .filter((column) => pattern.test(header[column]) && spread(column) > 0)
      .filter((column) => !OF_STATION.test(columnName(header[column]).key) || spread(column) > rows.length / 4)
      .filter((column) => !hasRole(header[column], 'stationLat') && !hasRole(header[column], 'stationLon'))
      .sort((a, b) => spread(b) - spread(a));
  const inDegrees = [like(/(?<![ep])lat(?!enc|e\b|ion)/i), like(/lon|lng/i)];
  const onPlan = [like(/(^|[\W_])[yY]($|[\W_])|[a-z]Y$/), like(/(^|[\W_])[xX]($|[\W_])|[a-z]X$/)];
  const byName = [inDegrees, onPlan].find((pair) => pair.every((columns) => columns.length > 0));
  const fine = like(/./)
    .filter((column) => holdsDegrees(numbersIn(rows, column)))
    .sort((a, b) => a - b);
  // GeoJSON's lists have the longitude first.
  const isLonFirst =
    /coordinates\.0$/.test(header[fine[0]]) || numbersIn(rows, fine[0]).some((value) => Math.abs(value) > 90);
  const [y, x] = byName?.map(([first]) => first) ?? (fine.length !== 2 ? [] : isLonFirst ? fine.reverse() : fine);
  if (x === undefined || y === undefined || x === y) {
    return new UserError(
      `${cause} If two of them give the place of each reading, name them with --lat-column and --lon-column.`,
    );
  }
  const isPlanar = byName === onPlan && !holdsDegrees(numbersIn(rows, y));
  const flags = `${asFlag('lat-column', header[y])} ${asFlag('lon-column', header[x])}${isPlanar ? ' --coordinates metres' : ''}`;
  const options: ReadOptions = {
    latColumn: header[y],
    lonColumn: header[x],
    ...(isPlanar && { coordinates: 'metres' }),
  };
  return new AmbiguousFile(`${cause} Name the two, as in ${flags}${byName ? '' : ', or the other way round'}.`, [
    { label: `${header[y]} and ${header[x]}`, options },
  ]);
}
