import { columnName } from '../../text/column-names';
import { parseQuantity } from '../../text/numbers';
import { UserError } from '../../user-error';
import { quoted } from '../messages';
import { namesPosition } from './position-columns';
import { namedColumn, type Source } from './source';

/** `--where`: any of the values given for a column, and all of the columns. */
export function whereFilter(source: Source): (cells: string[]) => boolean {
  const wanted = new Map<number, string[]>();
  for (const filter of source.options.where ?? []) {
    const [, name, value] = /^([^=]+)=(.*)$/.exec(filter) ?? [];
    if (name === undefined) throw new UserError(`Write --where as COLUMN=VALUE, not ${quoted(filter)}.`);
    const column = namedColumn(source, name.trim());
    wanted.set(column, [...(wanted.get(column) ?? []), value.trim().toLowerCase()]);
  }
  const filters = [...wanted];
  return (cells) => filters.every(([column, values]) => values.includes((cells[column] ?? '').toLowerCase()));
}

/** A row with a delimiter too many or too few has its values under the wrong names. Gives the reason, if so. */
export function shapeCheck({ table, header, sample }: Source): (cells: string[]) => string | undefined {
  if (table.delimiter === undefined) return () => undefined;
  const named = header.findLastIndex(Boolean) + 1;
  const shortRows = sample.filter((cells) => cells.length < named).length;
  // Hand-typed files leave out empty cells at the end of many rows. One short row among full ones was cut.
  const mayBeShort = table.delimiter !== ' ' && shortRows > Math.max(1, sample.length / 20);
  return (cells) => {
    if (cells.length < named && !mayBeShort) return 'fewer cells than the header';
    if (cells.length <= header.length) return undefined;
    const extra = cells.slice(header.length).filter(Boolean);
    // Words after a row of nothing but numbers are a remark.
    const isRemark = (): boolean =>
      cells.slice(0, header.length).every((cell) => !/\p{L}{2}/u.test(cell)) &&
      !extra.some((cell) => parseQuantity(cell));
    return extra.length === 0 || isRemark() ? undefined : 'more cells than the header';
  };
}

/** Files pasted together need not have their columns in one order. Call it for each row that could not be read. */
export function checkNoNewTable({ table, header, options }: Source, cells: string[], line: number): void {
  if (cells.some((cell) => /^[-+]?\d/.test(cell)) || !namesPosition(cells, options)) return;
  const keys = (names: string[]): string =>
    names
      .map((name) => columnName(name).key)
      .join(' ')
      .trim();
  if (keys(cells) === keys(header)) return;
  throw new UserError(
    `Another table, with other columns, starts at ${table.rowWord} ${line}. Put each in a file of its own.`,
  );
}
