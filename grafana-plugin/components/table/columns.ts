import type { ReactNode } from 'react';
import { writeCsv } from '@remora/core/render/csv';

export interface Column<Row> {
  name: string;
  meaning?: string;
  /** Its heading in an export, which should carry the unit. */
  csvName?: string;
  /** The least; without it, as wide as its longest text. */
  widthPx?: number;
  /** Marks a column that a narrow table can spare. The highest goes first. */
  spare?: number;
  isNumber?: true;
  /** For sorting and for export. Null sorts last in both directions. */
  value(row: Row): string | number | null;
  text(row: Row): string;
  /** Takes the place of the text. */
  cell?(row: Row): ReactNode;
  hint?(row: Row): string | undefined;
}

export interface Sorting {
  column: string;
  direction: 1 | -1;
}

const CHARACTER_PX = 7.6;
/** Digits are set wider, and a gateway's id differs from the next in its last. */
const DIGIT_EXTRA_PX = 0.8;
const PADDING_PX = 24;
const WIDEST_PX = 230;

type Reading<Row> = Pick<Column<Row>, 'isNumber' | 'value' | 'text'>;

export function numeric<Row>(
  value: (row: Row) => number | null | undefined,
  format: (value: number) => string,
): Reading<Row> {
  const text = (row: Row): string => {
    const number = value(row) ?? null;
    return number === null ? '–' : format(number);
  };
  return { isNumber: true, value: (row) => value(row) ?? null, text };
}

export function textual<Row>(value: (row: Row) => string | null | undefined): Reading<Row> {
  return { value: (row) => value(row) ?? null, text: (row) => value(row) ?? '' };
}

function widthFor<Row>({ name, text }: Column<Row>, rows: Row[]): number {
  const longest = rows.map((row) => text(row)).reduce((most, each) => (each.length > most.length ? each : most), name);
  const digits = longest.replace(/\D/g, '').length;
  return Math.min(WIDEST_PX, PADDING_PX + CHARACTER_PX * longest.length + DIGIT_EXTRA_PX * digits);
}

/** The columns that hold anything, each with its width. */
export function measured<Row>(columns: Column<Row>[], rows: Row[]): (Column<Row> & { widthPx: number })[] {
  return columns
    .filter((column) => rows.some((row) => column.value(row) !== null))
    .map((column) => {
      return { ...column, widthPx: column.widthPx ?? widthFor(column, rows) };
    });
}

export function fitting<Wide extends { widthPx: number; spare?: number }>(columns: Wide[], widthPx: number): Wide[] {
  const sparest = columns.reduce((a, b) => ((b.spare ?? 0) > (a.spare ?? 0) ? b : a), columns[0]);
  if (!sparest?.spare || totalWidthPx(columns) <= widthPx) return columns;
  return fitting(
    columns.filter((column) => column !== sparest),
    widthPx,
  );
}

export const totalWidthPx = (columns: { widthPx: number }[]): number =>
  columns.reduce((sum, { widthPx }) => sum + widthPx, 0);

const natural = new Intl.Collator('en', { numeric: true });

export const byName = (a: string, b: string): number => natural.compare(a, b);

/** Equal rows keep their order. */
export function sortedBy<Row>(rows: Row[], columns: Column<Row>[], sorting: Sorting | undefined): Row[] {
  const column = columns.find(({ name }) => name === sorting?.column);
  if (!column || !sorting) return rows;
  const keyed = rows.map((row) => ({ row, key: column.value(row) }));
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sorting.direction * (typeof a === 'number' && typeof b === 'number' ? a - b : byName(`${a}`, `${b}`));
  });
  return keyed.map(({ row }) => row);
}

/** Numbers go out as numbers, and all else as it is shown. */
export function csvOf<Row>(rows: Row[], columns: Column<Row>[]): string {
  const cell = (column: Column<Row>, row: Row): string | number | null => {
    const value = column.isNumber ? column.value(row) : column.text(row);
    return typeof value === 'number' ? Number(value.toFixed(2)) : value;
  };
  return writeCsv(
    columns.map(({ name, csvName = name }) => csvName),
    rows.map((row) => columns.map((column) => cell(column, row))),
  );
}
