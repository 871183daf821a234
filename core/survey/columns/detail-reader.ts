import { findColumns, type ColumnRole } from '../../text/column-names';
import { parseNumber, parseQuantity } from '../../text/numbers';
import type { SurveyPoint } from '../survey';
import type { Source } from './source';
import { powerReader } from './value-reader';

export type Details = Pick<SurveyPoint, 'upDbm' | 'downDbm' | 'snrDb' | 'sf' | 'timeMs' | 'label' | 'validation'>;

type Fill = (details: Details, cells: string[]) => void;

const TIMESTAMP =
  /^(\d{4})[-./](\d\d)[-./](\d\d)(?:[T _](\d\d)[:.](\d\d)(?:[:.](\d\d(?:\.\d+)?))? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?)?$/;
const SPREADSHEET_DAYS_AT_1970 = 25_569;

/** Fills in what a row may have beside its position and value. A bad cell here costs only itself. */
export function detailReader(source: Source): Fill {
  const fills: Fill[] = [];
  const add = <K extends keyof Details>(
    key: K,
    role: ColumnRole,
    parserFor: (column: number) => (text: string, cells: string[]) => Details[K],
  ): void => {
    const [column] = findColumns(source.header, role);
    if (column === undefined) return;
    const parse = parserFor(column);
    fills.push((details, cells) => {
      const value = cells[column] ? parse(cells[column], cells) : undefined;
      if (value !== undefined) details[key] = value;
    });
  };
  const power = (column: number): ((text: string) => number | undefined) => {
    const read = powerReader(source, column);
    return (text) => within(read(text), -Infinity, 0);
  };
  const [dateColumn] = findColumns(source.header, 'date');

  add('upDbm', 'up', power);
  add('downDbm', 'down', power);
  add('snrDb', 'snr', () => (text) => within(parseQuantity(text)?.value, -50, 100));
  add('sf', 'sf', () => (text) => within(Number(/^(?:SF ?)?(\d+)(?:\.0+|BW\d+)?$/i.exec(text)?.[1]), 6, 12));
  add('timeMs', 'date', () => parseTime);
  add('timeMs', 'time', () => (text, cells) => parseTime(text) ?? parseTime(`${cells[dateColumn]} ${text}`));
  add('label', 'label', () => (text) => text);
  add('validation', 'kind', () => (text) => /^(valida|check)/i.test(text) || undefined);
  return (details, cells) => fills.forEach((fill) => fill(details, cells));
}

function within(value: number | string | undefined, min: number, max: number): number | undefined {
  return typeof value === 'number' && value >= min && value <= max ? value : undefined;
}

/** A time with no zone is taken as UTC. `01/02/2024` could be two days, so it stays unknown. */
function parseTime(text: string): number | undefined {
  const match = TIMESTAMP.exec(text);
  if (match) {
    const [year, month, day, hour, minute, second, zoneHours, zoneMinutes] = match.slice(1).map((n) => Number(n ?? 0));
    const zoneMs = (Math.abs(zoneHours) * 60 + zoneMinutes) * (match[7]?.startsWith('-') ? -60_000 : 60_000);
    return Date.UTC(year, month - 1, day, hour, minute) + Math.round(second * 1000) - zoneMs;
  }
  const number = parseNumber(text);
  const asMs = (within(number, 1e9, 4e9) ?? NaN) * 1000 || within(number, 1e12, 4e12);
  if (asMs) return Math.round(asMs);
  const isSpreadsheetDay = within(number, 36_526, 73_050) !== undefined && !Number.isInteger(number);
  return isSpreadsheetDay ? Math.round((number - SPREADSHEET_DAYS_AT_1970) * 86_400) * 1000 : undefined;
}
