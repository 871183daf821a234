import type { SurveyPosition } from '../../geo/plane';
import { columnName, findColumns } from '../../text/column-names';
import { isMissing, parseNumber } from '../../text/numbers';
import { AmbiguousFile } from '../read-options';
import { parseAngle, splitPosition } from './degrees';
import type { PositionColumns } from './position-columns';
import { toDegrees } from './scaled-degrees';
import { largeNumberParser, sampleOf, type Source } from './source';

/** Gives the row's position, or the reason why it has none. */
export type PositionReader = (cells: string[]) => SurveyPosition | string;

type CoordinateReader = (text: string, cells: string[]) => number;

const NO_FIX = 'no position fix';
/** Degrees and minutes with nothing between them. */
const NMEA = { lat: /^(\d\d)(\d\d[.,]\d+)$/, lon: /^(\d\d\d?)(\d\d[.,]\d+)$/ };
const METRES_PER: Record<string, number> = { '': 1, m: 1, km: 1000, cm: 0.01, mm: 0.001, ft: 0.3048 };
/** More than any map projection gives. */
const MAX_METRES = 1e8;
const NO_FIX_STATUS = /^(0|v|no|none|no ?fix|false|invalid)$/i;

export function positionReader(source: Source, columns: PositionColumns): PositionReader {
  const { planar } = columns;
  const swap = source.options.swapCoordinates === true;
  const [xColumn, yColumn] = swap ? [columns.y, columns.x] : [columns.x, columns.y];
  const readX = planar ? metresReader(source, xColumn, columns) : degreesReader(source, xColumn, 'lon');
  const readY = planar ? metresReader(source, yColumn, columns) : degreesReader(source, yColumn, 'lat');
  const [fixColumn] = findColumns(source.header, 'fix');

  return (cells) => {
    let [yText, xText] = [cells[yColumn] ?? '', cells[xColumn] ?? ''];
    if (xColumn === yColumn) {
      const pair = splitPosition(xText) ?? [xText && '?!', xText && '?!'];
      // In degrees the latitude is written first, in metres the x.
      [yText, xText] = swap !== (planar && !/^point/i.test(xText)) ? [pair[1], pair[0]] : pair;
    }
    if (fixColumn !== undefined && NO_FIX_STATUS.test(cells[fixColumn] ?? '')) return NO_FIX;
    const [x, y] = [readX(xText, cells), readY(yText, cells)];
    if (Number.isNaN(x + y)) return isMissing(xText) || isMissing(yText) ? NO_FIX : 'unreadable position';
    if (planar) return Math.max(Math.abs(x), Math.abs(y)) < MAX_METRES ? { x, y } : 'impossible position';
    if (x === 0 && y === 0) return NO_FIX;
    return Math.abs(y) <= 90 && Math.abs(x) <= 180 ? { x, y } : 'impossible position';
  };
}

function metresReader(source: Source, column: number, { x, y }: PositionColumns): CoordinateReader {
  const parse = largeNumberParser(source, [x, y]);
  const { unit } = columnName(source.header[column]);
  return (text) => {
    const quantity = parse(text);
    return quantity ? quantity.value * METRES_PER[quantity.unit || unit] : NaN;
  };
}

/** The compass letter may stand in the cell, in a column of its own, or in the header. */
function degreesReader(source: Source, column: number, axis: 'lat' | 'lon'): CoordinateReader {
  const letterColumn = letterColumnOf(source, column, axis);
  const isOwnLetter = (letter: string): boolean => (axis === 'lat' ? 'NS' : 'EWOL').includes(letter);
  const headerLetter = /^(?:°|deg\w*|gra\w+)? ?([nsew])$/.exec(columnName(source.header[column]).unit)?.[1] ?? '';
  const { degreesAs } = source.options;
  let oIsWest: boolean | undefined;

  return (text, cells) => {
    const scaled = degreesAs ? toDegrees(parseNumber(text), degreesAs) : undefined;
    const angle =
      scaled === undefined
        ? parseAngle(letterColumn === undefined ? text : text.replace(NMEA[axis], '$1°$2'))
        : { degrees: scaled, letter: '' };
    if (!angle) return NaN;
    const beside = (cells[letterColumn ?? -1] ?? '').toUpperCase();
    const letter = angle.letter || (isOwnLetter(beside) ? beside : '');
    if (letter === '') return headerLetter === 's' || headerLetter === 'w' ? -Math.abs(angle.degrees) : angle.degrees;
    if (!isOwnLetter(letter)) return NaN;
    const isNegative = letter === 'O' ? (oIsWest ??= meansWest(source)) : letter === 'S' || letter === 'W';
    if (isNegative) return -Math.abs(angle.degrees);
    return angle.degrees < 0 ? NaN : angle.degrees;
  };
}

/**
 * The next column, as NMEA has it. Further off, S and N might be "sim" and "não", so there the other axis must have
 * its letters too.
 */
function letterColumnOf(source: Source, column: number, axis: 'lat' | 'lon'): number | undefined {
  const holds = (index: number, letters: RegExp): boolean => {
    const cells = sampleOf(source, index);
    return cells.every((cell) => letters.test(cell) || isMissing(cell)) && cells.some((cell) => letters.test(cell));
  };
  const [lat, lon] = [/^[NS]$/i, /^[EWOL]$/i].map((letters) =>
    [...source.header.keys()].filter((i) => holds(i, letters)),
  );
  if (lat.length === 1 && lon.length === 1) return { lat, lon }[axis][0];
  return holds(column + 1, /^[NSEWOL]$/i) ? column + 1 : undefined;
}

/** O is oeste (west) or Ost (east), so the language of the header decides. */
function meansWest({ header, options }: Source): boolean {
  if (options.letterO) return options.letterO === 'west';
  const keys = header.map((name) => columnName(name).key).join(' ');
  const isGerman = /breite|lae?nge|pegel|stae?rke|leistung/.test(keys);
  const isIberian = /l\w+itud\b|potencia|sinal|senal|nivel|intensidad|p[ou]nto|coordenadas/.test(keys);
  if (isGerman !== isIberian) return isIberian;
  throw new AmbiguousFile(
    'The letter O in a longitude is west in Portuguese and Spanish, but east in German. Give --letter-o west or --letter-o east.',
    (['west', 'east'] as const).map((letterO) => ({ label: `O is ${letterO}`, options: { letterO } })),
  );
}
