import { DAY_MS } from '../durations';
import { decodeText } from '../text/decode';
import type { Row } from '../text/delimited';
import { UserError } from '../user-error';
import { descendants, forEachElement, type XmlElement } from '../text/xml';

// The cells of an xlsx workbook as text. read-excel-file would do this, but overflows its stack on a million rows.

export interface Sheet {
  name: string;
  rows(): Iterable<Row>;
}

type NumberFormat = (value: number) => string;

const MAX_COLUMNS = 1000;
/** An empty cell takes memory but no room in the file. Beyond these, and some for each filled cell, it is no table. */
const MAX_EMPTY_CELLS = 5_000_000;
const EMPTY_CELLS_PER_FILLED = 10;
/** The built-in formats that matter here, by their ids in ECMA-376. */
const BUILT_IN_FORMATS: Record<string, string> = { 9: '%', 10: '%', 14: 'd', 15: 'd', 16: 'd', 17: 'y', 22: 'd' };

/** `parts` holds the archive's files by path. */
export function workbookSheets(parts: Record<string, Uint8Array>): Sheet[] {
  const visit = (path: string, name: string, take: (element: XmlElement) => void): void => {
    if (parts[path]) forEachElement(decodeText(parts[path]), [name], take);
  };
  const all = (path: string, name: string): XmlElement[] => {
    const elements: XmlElement[] = [];
    visit(path, name, (element) => elements.push(element));
    return elements;
  };
  const links = all('xl/_rels/workbook.xml.rels', 'relationship').map((link) => link.attributes);
  const pathOf = (link?: Record<string, string>): string => link?.target.replace(/^(\/?xl\/|\.\/)?/, 'xl/') ?? '';
  const partOf = (type: string): string => pathOf(links.find((link) => link.type.endsWith(`/${type}`)));

  const strings: string[] = [];
  visit(partOf('sharedStrings'), 'si', (item) => strings.push(richText(item)));
  const is1904 = /^(1|true)$/.test(all('xl/workbook.xml', 'workbookpr')[0]?.attributes.date1904);
  const formats = numberFormats(all(partOf('styles'), 'stylesheet')[0], is1904);

  let emptyCellsLeft = MAX_EMPTY_CELLS;
  return all('xl/workbook.xml', 'sheet').map(({ attributes }) => {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const rows: Row[] = [];
    let line = 0;
    visit(pathOf(links.find((link) => link.id === id)), 'row', (row) => {
      line = Number(row.attributes.r) || line + 1;
      const cells = cellsOf(row, (cell) => cellText(cell, strings, formats));
      emptyCellsLeft += (EMPTY_CELLS_PER_FILLED + 1) * cells.filter(Boolean).length - cells.length;
      if (emptyCellsLeft < 0) {
        throw new UserError(
          `The sheet "${attributes.name}" has millions of empty cells before its values. Delete the empty columns.`,
        );
      }
      if (cells.length > 0) rows.push({ cells, line });
    });
    return { name: attributes.name, rows: () => rows };
  });
}

/** Empty cells are left out of the file, so each one says which column it is in. */
function cellsOf(row: XmlElement, textOf: (cell: XmlElement) => string): string[] {
  const cells: string[] = [];
  let column = 0;
  for (const cell of row.children) {
    const letters = /^[A-Z]+/.exec(cell.attributes.r ?? '')?.[0];
    column = letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) : column + 1;
    const text = textOf(cell).trim();
    if (text === '' || column > MAX_COLUMNS) continue;
    while (cells.length < column) cells.push('');
    cells[column - 1] = text;
  }
  return cells;
}

function cellText(cell: XmlElement, strings: string[], formats: (NumberFormat | undefined)[]): string {
  const { t: type = 'n', s: style = 0 } = cell.attributes;
  if (type === 'inlineStr') return richText(cell);
  const value = cell.children.find((child) => child.name === 'v')?.text ?? '';
  if (type === 's') return strings[Number(value)] ?? '';
  if (type !== 'n' || value === '') return value;
  return (formats[Number(style)] ?? String)(Number(value));
}

/** The runs of a text, without the reading aids that Japanese text may carry. */
function richText(element: XmlElement): string {
  if (element.name === 't') return element.text;
  return element.children.map((child) => (child.name === 'rph' ? '' : richText(child))).join('');
}

/** For each cell style, how to write a number that it shows as a date or a percentage. */
function numberFormats(styles: XmlElement | undefined, is1904: boolean): (NumberFormat | undefined)[] {
  if (!styles) return [];
  const custom = new Map(
    descendants(styles, 'numfmt').map(({ attributes }) => [attributes.numfmtid, attributes.formatcode]),
  );
  const dayZeroMs = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (descendants(styles, 'cellxfs')[0]?.children ?? []).map(({ attributes: { numfmtid } }) => {
    const code = (custom.get(numfmtid) ?? BUILT_IN_FORMATS[numfmtid] ?? '').replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
    if (code.includes('%')) return (share) => `${Number((100 * share).toPrecision(12))}%`;
    if (/[dy]/i.test(code))
      return (days) => new Date(dayZeroMs + Math.round((days * DAY_MS) / 1000) * 1000).toJSON() ?? '';
    return undefined;
  });
}
