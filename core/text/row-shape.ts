import { parseQuantity } from './numbers';
import type { Table } from './table';

/** A row with a delimiter too many or too few has its values under the wrong names. Gives the reason, if so. */
export function shapeCheck({ header, delimiter }: Table, sample: string[][]): (cells: string[]) => string | undefined {
  if (delimiter === undefined) return () => undefined;
  const named = header.findLastIndex(Boolean) + 1;
  const shortRows = sample.filter((cells) => cells.length < named).length;
  // Hand-typed files leave out empty cells at the end of many rows. One short row among full ones was cut.
  const mayBeShort = delimiter !== ' ' && shortRows > Math.max(1, sample.length / 20);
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
