import { countOf } from '../render/format';
import { findPlaceholders, type Placeholder } from '../text/placeholder';
import type { ValueReader } from './columns/value-reader';
import type { ReadOptions } from './read-options';

/** What the rows of a survey say of the values that stand in for a power. */
export interface Placeholders {
  lost: number[];
  unknown: number[];
  warnings: string[];
}

export const NO_PLACEHOLDERS: Placeholders = { lost: [], unknown: [], warnings: [] };

const STUCK_SHARE = 0.4;

/** `hasNoLosses` is set for the export of a program that lists receptions only. */
export function placeholdersOf(
  { rowsByValue }: ValueReader,
  { lostValue }: ReadOptions,
  hasNoLosses: boolean,
): Placeholders {
  const found = findPlaceholders(rowsByValue).filter(
    ({ kind }) => kind === 'unknown' || (lostValue === undefined && !hasNoLosses),
  );
  const valuesOf = (kind: Placeholder['kind']): number[] =>
    found.filter((each) => each.kind === kind).map(({ value }) => value);
  const warnings = found.flatMap(({ value, rows, kind }) => {
    const rowsRead = `${countOf(rows, 'row')} read${rows === 1 ? 's' : ''} exactly ${value} dBm`;
    if (kind === 'unknown') return [];
    return kind === 'lost'
      ? `${rowsRead}, far below all the others. That was taken as a placeholder for a lost packet, so they are dead spots. If it is not, give --lost-value none.`
      : `${rowsRead}, the lowest value, and were mapped so. If that is a placeholder for a lost packet, give --lost-value=${value}.`;
  });
  const total = [...rowsByValue.values()].reduce((sum, rows) => sum + rows, 0);
  const [commonest, rows] = commonestOf(rowsByValue);
  if (
    total >= 20 &&
    rows > STUCK_SHARE * total &&
    commonest < 0 &&
    lostValue === undefined &&
    !found.some(({ value }) => value === commonest)
  ) {
    warnings.push(`${rows} of ${total} rows read exactly ${commonest} dBm. That may be a stuck or placeholder value.`);
  }
  const zeros = rowsByValue.get(0) ?? 0;
  if (zeros >= Math.max(3, 0.05 * total) && lostValue === undefined && !hasNoLosses) {
    warnings.push(
      `${zeros} rows read 0. If that is a placeholder for a lost packet, give --lost-value=0 to keep them as dead spots.`,
    );
  }
  return { lost: valuesOf('lost'), unknown: valuesOf('unknown'), warnings };
}

export function commonestOf(rowsByValue: Map<number, number>): [value: number, rows: number] {
  let commonest: [number, number] = [NaN, 0];
  for (const entry of rowsByValue) if (entry[1] > commonest[1]) commonest = entry;
  return commonest;
}
