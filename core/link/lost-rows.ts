import { columnName, findColumns } from '../text/column-names';
import { quoted } from '../text/messages';
import { isMissing, parseQuantity } from '../text/numbers';
import { findPlaceholders } from '../text/placeholder';

/** How a log that has a row for each frame sent, and so no holes in its counter, marks those that were lost. */
export interface LossMark {
  isLost(cells: string[]): boolean;
  description: string;
}

const ARRIVED = /^(is|was)?(received|rx|rxok|delivered|success|ok|acked|ackreceived|recebido|recibido|empfangen)$/;
const FAILED = /^(is|was)?(lost|loss|missed|timeout|perdido|verloren)$/;
const YES = /^(1|true|yes|y|ok|sim|si|ja)$/i;
const NO = /^(0|false|no|n|n[aã]o|nein)$/i;
const LOST_WORD = /^(lost|timeout|timed out|missed|fail(ed)?|no[ _]?(ack|reply|response|signal))$/i;

/** `hasHoles` tells that the counter skips values, so that an empty signal is more likely unknown than lost. */
export function lossMarkOf(header: string[], sample: string[][], hasHoles: boolean): LossMark | undefined {
  const cellsOf = (column: number): string[] => sample.map((cells) => cells[column] ?? '');
  const mark = (column: number, what: string, test: (cell: string) => boolean): LossMark => ({
    isLost: (cells) => test(cells[column] ?? ''),
    description: `${quoted(header[column])} ${what}`,
  });
  for (const [column, name] of header.entries()) {
    const { key } = columnName(name);
    const isFlag =
      (ARRIVED.test(key) || FAILED.test(key)) &&
      cellsOf(column).every((cell) => YES.test(cell) || NO.test(cell) || cell === '');
    if (isFlag && ARRIVED.test(key)) return mark(column, 'says so', (cell) => NO.test(cell));
    // Beside holes, "lost" counts the frames that went missing before the row.
    if (isFlag && !hasHoles) return mark(column, 'says so', (cell) => YES.test(cell));
    if (/^(status|result|outcome|rssi)$/.test(key) && cellsOf(column).some((cell) => LOST_WORD.test(cell)))
      return mark(column, 'says so', (cell) => LOST_WORD.test(cell));
  }
  const [signal] = findColumns(header, 'signal');
  if (signal === undefined) return undefined;
  const powerOf = (cell: string): number => parseQuantity(cell)?.value ?? NaN;
  const rowsByValue = new Map<number, number>();
  for (const dbm of cellsOf(signal).map(powerOf).filter(Number.isFinite))
    rowsByValue.set(dbm, (rowsByValue.get(dbm) ?? 0) + 1);
  const placeholder = findPlaceholders(rowsByValue).find(({ kind }) => kind === 'lost')?.value;
  if (placeholder !== undefined)
    return mark(signal, `has the placeholder ${placeholder}`, (cell) => powerOf(cell) === placeholder);
  const isHeard = [...rowsByValue.keys()].some((dbm) => dbm < 0);
  return isHeard && !hasHoles
    ? mark(signal, 'is empty or 0', (cell) => isMissing(cell) || powerOf(cell) === 0)
    : undefined;
}
