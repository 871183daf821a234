import Papa from 'papaparse';

export type CsvCell = string | number | boolean | null | undefined;

// Papa's own pattern misses a formula that runs over several lines or follows a space.
const FORMULA_START = /^(\s*[=+\-@]|[\t\r])/;

/**
 * CSV text that ends with a line feed. Text that a spreadsheet would run as a formula gets a leading apostrophe, so
 * pass numbers as numbers. Null and NaN become empty cells.
 */
export function writeCsv(header: string[], rows: CsvCell[][]): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? '' : cell)));
  return `${Papa.unparse([header, ...cells], { escapeFormulae: FORMULA_START, newline: '\n' })}\n`;
}
