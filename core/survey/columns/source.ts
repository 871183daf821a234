import { sampleRows, type RecordTable } from '../../records/record-table';
import { findNamedColumn } from '../../text/column-names';
import { doubtfulMark, findDecimalMark, parseQuantity, type DecimalMark, type Quantity } from '../../text/numbers';
import { UserError } from '../../user-error';
import { asFlag, listed, quoted } from '../../text/messages';
import { AmbiguousFile, type ReadOptions } from '../read-options';

/** A table about to be read, with the first rows, from which the meaning of its columns is judged. */
export interface Source {
  table: RecordTable;
  header: string[];
  sample: string[][];
  options: ReadOptions;
}

export function sourceOf(table: RecordTable, options: ReadOptions): Source {
  const sample = sampleRows(table);
  if (sample.length === 0) throw new UserError('There is a header, but no rows under it.');
  return { table, header: table.header, sample, options };
}

/** The first cells of a column that are not empty. */
export function sampleOf({ sample }: Source, column: number): string[] {
  return sample.map((cells) => cells[column]).filter(Boolean);
}

export function countValues(source: Source, column: number): number {
  return new Set(sampleOf(source, column)).size;
}

export function namedColumn({ header }: Source, name: string): number {
  const column = findNamedColumn(header, name);
  if (column >= 0) return column;
  throw new UserError(`There is no column ${quoted(name)}. The columns are ${listed(header.filter(Boolean), 30)}.`);
}

/** Asks the user to choose between columns. Two of one name are told apart by number. */
export function chooseColumn(
  { header }: Source,
  columns: number[],
  what: string,
  [option, flag]: [keyof ReadOptions, string],
): AmbiguousFile {
  const names = columns.map((column) => header[column]);
  const values = new Set(names).size === names.length ? names : columns.map((column) => String(column + 1));
  return new AmbiguousFile(
    `More than one column could be the ${what}: ${listed(names)}. Choose one, as in ${asFlag(flag, values[0])}.`,
    values.map((value, index) => ({ label: names[index], options: { [option]: value } })),
  );
}

/** The file's decimal mark, where the user or the numbers in it settle that. */
export function decimalMarkOf(source: Source, columns: number[]): DecimalMark | undefined {
  if (source.options.decimal) return source.options.decimal === 'comma' ? ',' : '.';
  const own = findDecimalMark(columns.flatMap((column) => sampleOf(source, column)));
  return own ?? findDecimalMark(source.sample.slice(0, 50).flat());
}

/** A parser for numbers that may pass 1,000, where `1.234` can mean two things. */
export function largeNumberParser(source: Source, columns: number[]): (text: string) => Quantity | undefined {
  const { delimiter } = source.table;
  const mark = decimalMarkOf(source, columns);
  return (text) => {
    const doubtful = mark ? undefined : doubtfulMark(text);
    if (doubtful === ',' || (doubtful === '.' && delimiter === ';')) {
      throw new AmbiguousFile(
        `${quoted(text)} could have decimals or thousands. Give --decimal comma or --decimal point.`,
        (['comma', 'point'] as const).map((decimal) => ({ label: `Decimal ${decimal}`, options: { decimal } })),
      );
    }
    return parseQuantity(text, mark);
  };
}
