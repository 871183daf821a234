import { countNumbers } from '../text/table';
import type { SourceTable } from './columns/content-table';
import { listed, quoted } from '../text/messages';
import type { Survey } from './survey';

/** No Western European word has four accented letters in a row, but other alphabets look so in Windows-1252. */
const GARBLED = /[\x80-\xffŒ-ˆ‘-›]{4}/;

/** A footer with numbers in it might have been meant as a row. */
export function footerWarnings({ footers, rowWord }: SourceTable): string[] {
  return footers
    .filter((row) => countNumbers(row) >= 2)
    .map(({ cells, line }) => `Left out ${rowWord} ${line} as a summary: ${quoted(cells.join(' | '))}.`);
}

/** In a list of places, a last row that has only its name so far looks just like a footer. */
export function lastPlaceWarnings({ footers, rowWord }: SourceTable): string[] {
  const names = footers.map(({ cells }) => cells.filter(Boolean).join(' | '));
  return names.length > 0 ? [`Left out as a footer, from ${rowWord} ${footers[0].line}: ${listed(names)}.`] : [];
}

/** Warnings about what is possible row by row, but not credible as a whole. */
export function suspicions(survey: Survey): string[] {
  return [stuckValue(survey), garbledName(survey)].filter((warning) => warning !== undefined);
}

function stuckValue({ points, metric }: Survey): string | undefined {
  if (!metric.isPower || points.length < 20) return undefined;
  const rowsByValue = new Map<number | null, number>();
  for (const { value } of points) rowsByValue.set(value, (rowsByValue.get(value) ?? 0) + 1);
  const stuck = [...rowsByValue].find(([value, rows]) => value !== null && rows > 0.4 * points.length);
  return (
    stuck &&
    `${stuck[1]} of ${points.length} rows read exactly ${stuck[0]} dBm. That may be a stuck or placeholder value.`
  );
}

function garbledName({ points }: Survey): string | undefined {
  const names = points.slice(0, 1000).flatMap(({ label = '', station = '' }) => [label, station]);
  const garbled = names.find((name) => GARBLED.test(name));
  return (
    garbled && `The name ${quoted(garbled)} looks garbled. Give the file's code page, as in --encoding windows-1251.`
  );
}
