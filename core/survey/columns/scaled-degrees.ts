import { median } from '../../statistics';
import { columnName } from '../../text/column-names';
import { quoted } from '../../text/messages';
import { parseNumber } from '../../text/numbers';
import { shapeCheck } from '../../text/row-shape';
import { AmbiguousFile, type Choice, type DegreesForm } from '../read-options';
import type { PositionColumns } from './position-columns';
import type { Source } from './source';

const FORMS: Record<DegreesForm, { name: string; toDegrees(value: number): number }> = {
  e7: { name: 'degrees times 10^7', toDegrees: (value) => value / 1e7 },
  e6: { name: 'degrees times 10^6', toDegrees: (value) => value / 1e6 },
  e5: { name: 'degrees times 10^5', toDegrees: (value) => value / 1e5 },
  ddmm: {
    name: 'degrees and minutes (ddmm.mm)',
    toDegrees: (value) => (Math.abs(value % 100) < 60 ? Math.trunc(value / 100) + (value % 100) / 60 : NaN),
  },
};
/** About 100 km. The forms put a survey thousands of kilometres apart. */
const NEAR_DEGREES = 1;
/** No UTM northing is larger. */
const MAX_PROJECTED_M = 1e7;
/** Minutes as large as a plan's coordinates would be a survey of whole countries. */
const MAX_SPAN_MINUTES = 200;

export const IN_METRES: Choice = { label: 'Metres, or the units of a plan', options: { coordinates: 'metres' } };

export function toDegrees(value: number, form: DegreesForm): number {
  return FORMS[form].toDegrees(value);
}

/**
 * The form of coordinates that are too large for degrees, where their names or the station settle it. Otherwise it
 * asks. Undefined for plain degrees.
 */
export function degreesFormOf(
  { table, header, sample, options }: Source,
  { planar, x, y }: PositionColumns,
): DegreesForm | undefined {
  if (planar || x === y || options.degreesAs) return options.degreesAs;
  const misshapen = shapeCheck(table, sample);
  const pairs = sample
    .filter((cells) => !misshapen(cells))
    .map((cells) => [y, x].map((column) => parseNumber(cells[column] ?? '')))
    .filter(([lat, lon]) => lat && lon);
  const hasLetters = sample.some(
    (cells) => cells.some((cell) => /^[NS]$/.test(cell)) && cells.some((cell) => /^[EWO]$/.test(cell)),
  );
  const isDegrees = (pair: number[]): boolean =>
    Math.max(...pair.map(Math.abs)) <= 180 && Math.min(...pair.map(Math.abs)) <= 90;
  if (hasLetters || pairs.filter(isDegrees).length >= pairs.length / 2) return undefined;

  const [lat, lon] = [0, 1].map((axis) => median(pairs.map((pair) => pair[axis])));
  const isWhole = pairs.every((pair) => pair.every(Number.isInteger));
  const isCompact = median(pairs.map((pair) => Math.hypot(pair[0] - lat, pair[1] - lon))) < MAX_SPAN_MINUTES / 10;
  const largest = Math.max(Math.abs(lat), Math.abs(lon));
  const fitting = (Object.keys(FORMS) as DegreesForm[]).filter((form) => {
    const fits = pairs.filter((pair) => isDegrees(pair.map(FORMS[form].toDegrees))).length >= 0.9 * pairs.length;
    return (
      fits && (form === 'ddmm' ? !isWhole && isCompact && Math.abs(lat) > 100 : isWhole && toDegrees(largest, form) > 2)
    );
  });
  const { near } = options;
  const named = /e[567]$/.exec(columnName(header[y]).key.replace(/(latitude)i$/, '$1e7'))?.[0];
  const isNear = (form: DegreesForm): boolean =>
    !!near && Math.hypot(toDegrees(lat, form) - near.y, toDegrees(lon, form) - near.x) < NEAR_DEGREES;
  const settled = fitting.find((form) => form === named || isNear(form));
  if (settled) return settled;

  // The scale that leaves the most digits before the point is the likeliest: few surveys lie in the Gulf of Guinea.
  const forms = fitting.toReversed().map((form) => ({
    choice: { label: `In ${FORMS[form].name}`, options: { degreesAs: form } },
    advice: `If they are ${FORMS[form].name}, near ${[lat, lon].map((value) => toDegrees(value, form).toFixed(2)).join(', ')}, give --degrees-as ${form}.`,
  }));
  const metres = {
    choice: IN_METRES,
    advice: 'If they are metres, or positions on a floor plan, give --coordinates metres.',
  };
  const ways = largest > 2 * MAX_PROJECTED_M && forms.length > 0 ? forms : [...forms, metres];
  throw new AmbiguousFile(
    `Most of ${quoted(header[y])} and ${quoted(header[x])} cannot be degrees: typical values are ${lat} and ${lon}. ${ways.map(({ advice }) => advice).join(' ')}`,
    ways.map(({ choice }) => choice),
  );
}
