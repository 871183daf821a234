/** What a logger writes in place of a power. */
export interface Placeholder {
  value: number;
  rows: number;
  /** `lost` lies apart below every reading, `unknown` apart above, and `floor` heaps up at the low end. */
  kind: 'lost' | 'unknown' | 'floor';
}

/** No receiver hears anything weaker. */
export const MIN_DBM = -160;

const MIN_ROWS = 3;
const MIN_OTHER_VALUES = 5;
const MIN_GAP_DB = 10;
/** Among a few rows, an impossible value is a glitch. */
const MIN_SHARE_IMPOSSIBLE = 0.05;

/** Judges the ends of a column of powers, given the number of rows that have each value. */
export function findPlaceholders(rowsByValue: Map<number, number>): Placeholder[] {
  const total = [...rowsByValue.values()].reduce((sum, rows) => sum + rows, 0);
  const rowsOf = (value: number): number => rowsByValue.get(value) ?? 0;
  const as = (kind: Placeholder['kind'], value: number): Placeholder => ({ value, rows: rowsOf(value), kind });
  const all = Float64Array.from(rowsByValue.keys()).sort();
  const values = all.filter((value) => value >= MIN_DBM && value < 0);
  const found = [...all.filter((value) => value < MIN_DBM)]
    .filter((value) => rowsOf(value) >= Math.max(MIN_ROWS, MIN_SHARE_IMPOSSIBLE * total))
    .map((value) => as('lost', value));
  if (values.length <= MIN_OTHER_VALUES) return found;

  const [lowest, next] = values;
  const gapDb = next - lowest;
  const usualStepDb = (values[MIN_OTHER_VALUES] - next) / (MIN_OTHER_VALUES - 1);
  const isRepeated = rowsOf(lowest) >= MIN_ROWS && Number.isInteger(lowest);
  const mostNearby = Math.max(...[...values.subarray(1, MIN_OTHER_VALUES + 1)].map(rowsOf));
  const isHeap = isRepeated && rowsOf(lowest) >= Math.max(4 * mostNearby, 0.05 * total);
  const isApart = gapDb >= 3 * usualStepDb && gapDb >= (isHeap && lowest % 5 === 0 ? MIN_GAP_DB / 2 : MIN_GAP_DB);
  if (isApart && (isRepeated ? lowest <= -99 : lowest <= -150 && lowest % 10 === 0)) found.push(as('lost', lowest));
  else if (isHeap) found.push(as('floor', lowest));

  const [below, highest] = values.subarray(-2);
  if (highest >= -1 && highest - below >= 2 * MIN_GAP_DB) found.push(as('unknown', highest));
  return found;
}
