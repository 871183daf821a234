import { parseQuantity, plainCharacters } from '../../text/numbers';

export interface Angle {
  /** Signed only by a minus sign, not by the letter. */
  degrees: number;
  /** Upper case; empty when there is none. */
  letter: string;
}

const MAX_CHARACTERS = 200;
const DECIMAL = /^-?\d{1,3}\.\d+$/;
const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(`^([+-]?) ?${PART}(?: ?[° :] ?(?:${PART}(?: ?[' :] ?(?:${PART} ?"?)?)?)?)?$`);

/** Decimal degrees, degrees and minutes, or degrees, minutes and seconds, with an optional compass letter. */
export function parseAngle(text: string): Angle | undefined {
  if (text.length > MAX_CHARACTERS) return undefined;
  if (DECIMAL.test(text)) return { degrees: Number(text), letter: '' };
  const quantity = parseQuantity(text);
  // Minutes of three digits would be a thousands group to parseQuantity, and brackets only mean minus on plain numbers.
  if (quantity?.unit === '' && !/\d[ ']\d/.test(text)) return { degrees: quantity.value, letter: '' };
  const tidy = plainCharacters(text.replace(/[º˚]/g, '°').replace(/[′’‘´`]/g, "'"))
    .toUpperCase()
    .replace(/D ?([\d.,]+)M(?: ?([\d.,]+)S)?/, (_, minutes: string, seconds = '') => `°${minutes}'${seconds}`)
    .replace(/DEG/, '°')
    .replace(/[”“]|''|′′/g, '"')
    .replace(/\s+/g, ' ');
  const [, before, digits, after] = /^([NSEWOL]?) ?(.*?) ?([NSEWOL]?)$/.exec(tidy) ?? [];
  const match = SEXAGESIMAL.exec(digits);
  if (!match || (before && after)) return undefined;
  const parts = match.slice(2).flatMap((part) => (part === undefined ? [] : Number(part.replace(',', '.'))));
  const isSound = parts.slice(0, -1).every(Number.isInteger) && parts.slice(1).every((part) => part <= 60);
  const size = parts.reduce((sum, part, index) => sum + part / 60 ** index, 0);
  return isSound ? { degrees: match[1] === '-' ? -size : size, letter: before || after } : undefined;
}

/** The two coordinates of one cell as [latitude, longitude]: `-22.8, -47.1`, or WKT, which has the longitude first. */
export function splitPosition(text: string): [lat: string, lon: string] | undefined {
  if (text.length > MAX_CHARACTERS) return undefined;
  const wkt = /^point\s*z?\s*\(\s*(\S+)\s+([^\s)]+)/i.exec(text);
  if (wkt) return [wkt[2], wkt[1]];
  const bare = text.replace(/^[([]|[)\]]$/g, '').trim();
  const separators = [/\s*[;/]\s*/, /,\s+/, /(?<=[NS]),?\s*(?=\d)/, /\s+(?=[EWOL]\s*\d)/, /\s+/, /,/];
  const isWhole = (parts: string[]): boolean => parts.length === 2 && parts.every((part) => /\d/.test(part));
  return separators.map((separator) => bare.split(separator)).find(isWhole) as [string, string] | undefined;
}
