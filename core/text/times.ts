import { parseNumber } from './numbers';

const YEAR_FIRST =
  /^(\d{4})[-./](\d\d?)[-./](\d\d?)(?:[T _](\d\d?)[:.](\d\d)(?:[:.](\d\d(?:\.\d+)?))? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?)?$/;
const YEAR_LAST = /^(\d\d?)([-./ ])(\d\d?|[a-z]{3})\2(\d{4})/i;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const SPREADSHEET_DAYS_AT_1970 = 25_569;

/**
 * Reads times as ms since 1970. One with no zone is taken as UTC. `01/02/2024` stays unknown, unless other dates in
 * the sample show whether the day or the month comes first.
 */
export function timeParser(sample: string[]): (text: string) => number | undefined {
  const dates = sample.map((text) => YEAR_LAST.exec(text)).filter((match) => match !== null);
  const isDayFirst = dates.some(([, first, mark, second]) => Number(first) > 12 || mark === '.' || /\D/.test(second));
  const isMonthFirst = dates.some(([, , , second]) => Number(second) > 12);
  const yearFirst = (_: string, first: string, _mark: string, second: string, year: string): string =>
    isDayFirst
      ? `${year}-${MONTHS.indexOf(second.toLowerCase()) + 1 || second}-${first}`
      : `${year}-${first}-${second}`;
  return (text) =>
    fromText(isDayFirst === isMonthFirst ? text : text.replace(YEAR_LAST, yearFirst)) ?? fromNumber(text);
}

function fromText(text: string): number | undefined {
  const match = YEAR_FIRST.exec(text);
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  // A logger with no fix writes zeros, which Date would roll over into some other day.
  if (new Date(Date.UTC(part(1), part(2) - 1, part(3))).getUTCMonth() !== part(2) - 1) return undefined;
  const zoneMs = (Math.abs(part(7)) * 60 + part(8)) * (match[7]?.startsWith('-') ? -60_000 : 60_000);
  return Date.UTC(part(1), part(2) - 1, part(3), part(4), part(5)) + Math.round(part(6) * 1000) - zoneMs;
}

/** Seconds or milliseconds since 1970, or a spreadsheet's days, for this century. */
function fromNumber(text: string): number | undefined {
  const number = parseNumber(text);
  if (number >= 1e12 && number < 4e12) return Math.round(number);
  if (number >= 1e9 && number < 4e9) return Math.round(number * 1000);
  const isSpreadsheetDay = number > 36_526 && number < 73_050 && !Number.isInteger(number);
  return isSpreadsheetDay ? Math.round((number - SPREADSHEET_DAYS_AT_1970) * 86_400) * 1000 : undefined;
}
