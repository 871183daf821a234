import { DELIMITERS, delimitedRows, type Row } from './delimited';
import { isUnit } from './column-names';
import { isMissing, parseQuantity } from './numbers';

export interface Table {
  header: string[];
  /** The lines above the header. */
  titles: string[];
  delimiter?: string;
  /** The lines under the last row. Filled in when `rows()` reaches the end. */
  footers: Row[];
  /** The rows under the header, without blank rows, comments, repeated headers and footers. Can be called again. */
  rows(): Iterable<Row>;
}

/** Tells whether these cells are the names of the columns that the caller needs. */
export type HeaderTest = (cells: string[]) => boolean;

/** How many rows may stand above the header. */
const MAX_TITLE_ROWS = 200;
const MAX_FOOTER_ROWS = 1000;
export const SNIFF_CHARACTERS = 1 << 17;
const SUMMARY =
  /^((grand |sub-?)?tota(l|ls|les|is)|sum|summe|gesamt|s[ou]ma|mean|average|avg|median|m[eé]dia|promedio|mittelwert|durchschnitt|(m[ií]n|m[aá]x)(im(um|o))?|count|stdev)[.:]?$/i;

/** Positions that are not plain numbers: WKT, `S 22 49.35`, `22°49'S` and `-22.82, -47.06`. */
const POSITION =
  /^point[ z]*\(|^[NSEWOL] ?\d+[.,°º ]\d|\d[°º] ?\d+[.,\d]*['′’]|^[([]?[-+]?\d+[.,]\d+[ °NS]*[,;/ ]+[-+]?\d+[.,]\d/i;

/**
 * Finds the delimiter and the header of CSV-like text from `decodeText`. Undefined when no row passes the test.
 * Where `text` is only the start, `whole` gives all of it.
 */
export function readTable(text: string, isHeader: HeaderTest, whole?: Iterable<string>): Table | undefined {
  const head = text.slice(0, SNIFF_CHARACTERS);
  for (const delimiter of rankDelimiters(head)) {
    const top = firstRows(delimitedRows(head, delimiter), MAX_TITLE_ROWS);
    const table = findTable(() => delimitedRows(whole ?? text, delimiter), isHeader, top);
    if (table) return { ...table, delimiter };
  }
  return undefined;
}

/** Reads text that has no header, or one to be ignored, under the given column names. */
export function readHeadlessTable(text: string, header: string[]): Table {
  const head = text.slice(0, SNIFF_CHARACTERS);
  const ranked = rankDelimiters(head);
  const delimiter = ranked.find((candidate) => usualWidth(head, candidate).width === header.length) ?? ranked[0];
  return { ...headlessTable(() => delimitedRows(text, delimiter), header), delimiter };
}

/** Finds the header among rows from any source, such as a spreadsheet. */
export function findTable(
  source: () => Iterable<Row>,
  isHeader: HeaderTest,
  top = firstRows(source(), MAX_TITLE_ROWS),
): Table | undefined {
  const uncommented = (row: Row): string[] => row.cells.with(0, row.cells[0].replace(/^#+\s*/, ''));
  // A comment may mention the columns, so it is the header only when no other line is.
  const headerRow =
    top.find((row) => !isComment(row) && isHeader(row.cells)) ?? top.findLast((row) => isHeader(uncommented(row)));
  if (!headerRow) return undefined;
  const at = top.indexOf(headerRow);
  const units = top[at + 1] && isUnitsRow(top[at + 1]) ? top[at + 1] : undefined;
  const header = uncommented(headerRow).map((name, column) => {
    const unit = units?.cells[column]?.replace(/[()[\]]/g, '');
    return unit && isUnit(unit) ? `${name} (${unit})` : name;
  });
  const titles = top.slice(0, at).map(titleOf);
  return { header, titles, ...body(source, (units ?? headerRow).line, headerRow.cells) };
}

export function headlessTable(source: () => Iterable<Row>, header: string[], numbersInRow = 2): Table {
  const top = firstRows(source(), MAX_TITLE_ROWS);
  const isData = (row: Row): boolean => !isComment(row) && countNumbers(row) >= Math.min(numbersInRow, header.length);
  const above = top.slice(0, Math.max(0, top.findIndex(isData)));
  return { header, titles: above.map(titleOf), ...body(source, above.at(-1)?.line ?? 0, header) };
}

export function firstRows(rows: Iterable<Row>, count: number): Row[] {
  const first: Row[] = [];
  for (const row of rows) if (first.push(row) >= count) break;
  return first;
}

export function countNumbers(row: Row): number {
  return row.cells.filter((cell) => parseQuantity(cell) || /^\W?\d+\s*[°º]/.test(cell)).length;
}

/** The likeliest delimiter first: the one that splits most lines into the same number of cells. */
export function rankDelimiters(text: string): string[] {
  const head = text.slice(0, SNIFF_CHARACTERS);
  const hinted = /^"?sep=(.)"?\n/i.exec(head)?.[1];
  // Commas and spaces also occur inside cells, so they lose a tie.
  const handicap: Record<string, number> = { ',': 0.9, ' ': 0.5 };
  const scores = DELIMITERS.map((delimiter) => ({
    delimiter,
    score: delimiter === hinted ? Infinity : usualWidth(head, delimiter).rows * (handicap[delimiter] ?? 1),
  }));
  return scores.sort((a, b) => b.score - a.score).map(({ delimiter }) => delimiter);
}

function usualWidth(text: string, delimiter: string): { width: number; rows: number } {
  const rowsByWidth = new Map<number, number>();
  for (const { cells } of firstRows(delimitedRows(text, delimiter), MAX_TITLE_ROWS)) {
    if (cells.length > 1) rowsByWidth.set(cells.length, (rowsByWidth.get(cells.length) ?? 0) + 1);
  }
  const [width, rows] = [...rowsByWidth].sort((a, b) => b[1] - a[1])[0] ?? [1, 0];
  return { width, rows };
}

/** A row that may be a footer is held back, and counts as data only if data follows it. */
function body(source: () => Iterable<Row>, afterLine: number, header: string[]): Pick<Table, 'rows' | 'footers'> {
  const width = header.filter(Boolean).length;
  const footers: Row[] = [];
  function* rows(): Generator<Row> {
    const held: Row[] = [];
    for (const row of source()) {
      if (row.line <= afterLine || isComment(row) || isRuler(row)) continue;
      if (header.every((name, column) => name === (row.cells[column] ?? ''))) continue;
      if (held.length < MAX_FOOTER_ROWS && (isSummary(row.cells) || isProse(row, width))) held.push(row);
      else if (held.length > 0) yield* [...held.splice(0), row];
      else yield row;
    }
    footers.length = 0;
    for (const row of held) footers.push(row);
  }
  return { rows, footers };
}

function titleOf(row: Row): string {
  return row.cells.filter(Boolean).join(' ');
}

/** `#12` or `#12 gate` in a full row is a point's label, and `#N/A` a spreadsheet error. */
function isComment({ cells }: Row): boolean {
  return (
    (cells[0].startsWith('#') || cells[0].startsWith('//')) && (cells.length === 1 || !/^#(\S+$|\d)/.test(cells[0]))
  );
}

function isRuler({ cells }: Row): boolean {
  return cells.every((cell) => /^([-=:+]{3,}|```)?$/.test(cell));
}

function isUnitsRow({ cells }: Row): boolean {
  const bare = cells.map((cell) => cell.replace(/[()[\]]/g, ''));
  const isWord = (cell: string): boolean => isUnit(cell) || /^[a-z]{1,3}$/i.test(cell);
  return bare.every((cell) => isMissing(cell) || isWord(cell)) && (bare.some(isUnit) || bare.includes('-'));
}

/** A row that starts with "Total", "Average" or the like. */
export function isSummary(cells: string[]): boolean {
  return SUMMARY.test(cells[0] || (cells.find(Boolean) ?? ''));
}

/** Words and at most one number, in a row that leaves columns empty: "Number of rows dumped: 12". */
function isProse(row: Row, width: number): boolean {
  const isFull = row.cells.length >= width && row.cells[0] !== '' && row.cells[width - 1] !== '';
  if (isFull && /^[-+]?\d/.test(row.cells[0])) return false;
  const filled = row.cells.filter(Boolean);
  const startsWithWords = /^\W*\p{L}{2}|^[-=*_]{3}/u.test(filled[0]) && !/^(nan|null)$/i.test(filled[0]);
  if (!startsWithWords) return false;
  const isWordy =
    filled.length < width
      ? filled.length <= 2 && countNumbers(row) <= 1
      : countNumbers(row) === 0 && filled.some((cell) => cell.includes(' '));
  return isWordy && !filled.some((cell) => POSITION.test(cell));
}
