import type { SurveyPosition } from '@remora/core/geo/plane';
import { parseNumber } from '@remora/core/text/numbers';

/** `LAT, LON` as people type it, or `X, Y` when planar. Null when it is neither. */
export function parsePosition(text: string, planar: boolean): SurveyPosition | null {
  // With a semicolon between the numbers, commas are decimal marks.
  const parts = text.trim().split(text.includes(';') ? ';' : /\s*,\s*|\s+/);
  const [first, second] = parts.map((part) => parseNumber(part));
  if (parts.length !== 2 || Number.isNaN(first + second)) return null;
  if (planar) return { x: first, y: second };
  return Math.abs(first) <= 90 && Math.abs(second) <= 180 ? { x: second, y: first } : null;
}

export const positionFormat = (planar: boolean): string => (planar ? 'x, y' : 'latitude, longitude');

export const nonBlankLines = (text: string): string[] => text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
