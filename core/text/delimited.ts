import Papa from 'papaparse';
import { TextWindow } from './text-window';

export interface Row {
  /** Trimmed. */
  cells: string[];
  /** From 1, as an editor or spreadsheet shows it. */
  line: number;
}

/** A space stands for any run of spaces and tabs. */
export const DELIMITERS = [',', ';', '\t', '|', ' '];

/** How far a quoted cell may run. Past that its quote is a stray one, which must not swallow the rows below. */
const MAX_LINES_IN_CELL = 30;

const MAX_LINE_CHARACTERS = 10_000_000;

/** The rows of delimited text whose lines end in `\n`, one at a time. Blank rows are left out. */
export function* delimitedRows(source: string | Iterable<string>, delimiter: string): Generator<Row> {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const window = new TextWindow(typeof source === 'string' ? [source] : source);
  const lineEnd = (from: number): number => window.lineEnd(from, MAX_LINE_CHARACTERS) + 1;
  // Papa takes a quote after a space as text. A quoted cell is matched whole, so nothing inside it is touched.
  const padded = new RegExp(`(^|[${delimiter}]) *("(?:[^"]|"")*"?)`, 'g');

  const parseQuoted = (record: string): string[] | 'open' | undefined => {
    const { data, errors } = parser.parse(
      (record.includes(' "') ? record.replace(padded, '$1$2') : record).replace(/" +$/, '"'),
      0,
      false,
    );
    if (errors.length === 0) return data.length === 1 ? data[0] : undefined;
    return errors[0].code === 'MissingQuotes' ? 'open' : undefined;
  };

  for (let start = 0, line = 1; window.has(start);) {
    start = window.forgetBefore(start);
    let end = lineEnd(start);
    let lines = 1;
    const first = window.text.slice(start, end - 1);
    let quoted = first.includes('"') ? parseQuoted(first) : undefined;
    while (quoted === 'open' && lines < MAX_LINES_IN_CELL && window.has(end)) {
      end = lineEnd(end);
      lines++;
      quoted = parseQuoted(window.text.slice(start, end - 1));
    }
    if (!Array.isArray(quoted) || (lines > 1 && swallowsRows(quoted, delimiter))) {
      [quoted, end, lines] = [undefined, lineEnd(start), 1];
    }
    const cells = quoted?.map((cell) => cell.trim()) ?? splitPlain(first, delimiter);
    if (cells.some((cell) => cell !== '')) yield { cells, line };
    start = end;
    line += lines;
  }
}

function splitPlain(line: string, delimiter: string): string[] {
  if (delimiter === ' ') return line.trim().split(/\s+/);
  // Twice as fast as split and map.
  const cells: string[] = [];
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = line.indexOf(delimiter, start);
    cells.push(line.slice(start, end < 0 ? undefined : end).trim());
  }
  return cells;
}

/** Two stray quotes on different lines look like one long cell, but that cell holds whole rows of numbers. */
function swallowsRows(cells: string[], delimiter: string): boolean {
  const numbersIn = (cell: string): number =>
    cell.split(new RegExp(`[${delimiter}\n]`)).filter((part) => /^\s*-?\d+([.,]\d+)?\s*$/.test(part)).length;
  return cells.some((cell) => cell.includes('\n') && cell.includes(delimiter) && numbersIn(cell) >= 3);
}
