import { columnName } from '../../text/column-names';
import { UserError } from '../../user-error';
import { quoted } from '../../text/messages';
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
