import { columnName, findColumns } from '../../text/column-names';
import { doubtfulMark, isMissing, parseNumber, parseQuantity } from '../../text/numbers';
import { quoted } from '../../text/messages';
import { AmbiguousFile } from '../read-options';
import type { SurveyPoint } from '../survey';
import { decimalMarkOf, sampleOf, type Source } from './source';

export type Success = Pick<SurveyPoint, 'psr' | 'sent' | 'received'>;

/** The row's packet success, or the reason why it cannot be right. */
export type SuccessReader = (cells: string[]) => Success | string;

const IMPOSSIBLE = 'impossible PSR or packet count';
const LOSS_OF_ANY_UNIT = /^(packetloss|perdadepacotes|perdidadepaquetes|paketverlust)$/;

export function successReader(source: Source): SuccessReader | undefined {
  const readRate = rateReader(source);
  const [readSent, readReceived] = countReaders(source);
  if (!readRate && !(readSent && readReceived)) return undefined;
  return (cells) => {
    const [sent, received] = [readSent?.(cells), readReceived?.(cells)];
    if (Number.isNaN(sent) || Number.isNaN(received)) return IMPOSSIBLE;
    if (sent !== undefined && received !== undefined) {
      if (received > sent || received < 0) return IMPOSSIBLE;
      return sent > 0 ? { psr: received / sent, sent, received } : {};
    }
    const psr = readRate?.(cells);
    if (psr === undefined) return {};
    if (!(psr >= 0 && psr <= 1)) return IMPOSSIBLE;
    return sent ? { psr, sent, received: Math.round(psr * sent) } : { psr };
  };
}

/** Undefined for an empty cell and NaN for a bad one. */
type CellReader = (cells: string[]) => number | undefined;

/** Sent and received. Where one is not in the file, the lost packets give it. */
function countReaders(source: Source): (CellReader | undefined)[] {
  const [sent, received, lost] = (['sent', 'received', 'lost'] as const).map((role) => countReader(source, role));
  const withLost = (other: CellReader | undefined, sign: number): CellReader | undefined =>
    other &&
    lost &&
    ((cells) => {
      const [count, lostCount] = [other(cells), lost(cells)];
      return count === undefined || lostCount === undefined ? undefined : count + sign * lostCount;
    });
  return [sent ?? withLost(received, 1), received ?? withLost(sent, -1)];
}

function countReader(source: Source, role: 'sent' | 'received' | 'lost'): CellReader | undefined {
  // "Received" can also head a column of times or of yes and no.
  const isNumeric = (column: number): boolean => source.sample.some((cells) => parseNumber(cells[column] ?? '') < 1e9);
  const isCount = (column: number): boolean =>
    columnName(source.header[column]).unit !== '%' && !sampleOf(source, column).some((cell) => cell.includes('%'));
  const column = findColumns(source.header, role).filter(isCount).find(isNumeric);
  if (column === undefined) return undefined;
  const mark = decimalMarkOf(source, [column]);
  return (cells) => {
    const text = cells[column] ?? '';
    if (isMissing(text)) return undefined;
    const count = parseNumber(text, mark ?? (doubtfulMark(text) === '.' ? ',' : '.'));
    return Number.isInteger(count) && count >= 0 ? count : NaN;
  };
}

function rateReader(source: Source): CellReader | undefined {
  const [psrColumn] = findColumns(source.header, 'psr');
  const column = psrColumn ?? findColumns(source.header, 'per')[0];
  if (column === undefined) return undefined;
  const isLoss = psrColumn === undefined;
  let fullScale: number | undefined;
  return (cells) => {
    const text = cells[column] ?? '';
    if (isMissing(text)) return undefined;
    const quantity = parseQuantity(text);
    if (!quantity || (quantity.unit !== '' && quantity.unit !== '%')) return NaN;
    const scale = quantity.unit === '%' ? 100 : (fullScale ??= findFullScale(source, column, isLoss));
    // Rounded, so that 98.6% and 0.986 give the very same number.
    return Number((isLoss ? 1 - quantity.value / scale : quantity.value / scale).toFixed(10));
  };
}

/** 1 or 100, judged on the whole column: one slip must not rescale it, and 0.9 among percentages is 0.9%. */
function findFullScale(source: Source, column: number, isLoss: boolean): number {
  const { table, header, options } = source;
  if (options.psrUnit) return options.psrUnit === 'percent' ? 100 : 1;
  if (couldCountLosses(source, column)) {
    throw new AmbiguousFile(
      `${quoted(header[column])} could hold percentages or count packets. Give --psr-unit percent, or name the column "lost".`,
      [{ label: 'As a percent', options: { psrUnit: 'percent' } }],
    );
  }
  let [small, large] = [0, 0];
  for (const { cells } of table.rows()) {
    const value = parseNumber(cells[column] ?? '');
    if (value > 0 && value <= 1) small++;
    else if (value > 1 && value <= 100) large++;
  }
  if (columnName(header[column]).unit === '%') {
    if (large > 0 || small === 0 || isLoss) return 100;
  } else {
    if (large === 0 || (!isLoss && small >= 4 * large)) return 1;
    if (large >= 2 * small) return 100;
  }
  throw new AmbiguousFile(
    `${quoted(header[column])} could hold fractions or percentages. Give --psr-unit fraction or --psr-unit percent.`,
    (['fraction', 'percent'] as const).map((psrUnit) => ({ label: `As a ${psrUnit}`, options: { psrUnit } })),
  );
}

/** Whole numbers under "packet loss", beside packets sent. Out of 100 packets, both readings agree. */
function couldCountLosses(source: Source, column: number): boolean {
  const { key, unit } = columnName(source.header[column]);
  const readSent = countReader(source, 'sent');
  if (!readSent || unit === '%' || !LOSS_OF_ANY_UNIT.test(key)) return false;
  const losses = sampleOf(source, column).map((cell) => parseNumber(cell));
  return (
    losses.every(Number.isInteger) &&
    losses.some((loss) => loss > 1) &&
    source.sample.some((cells) => readSent(cells) !== 100)
  );
}
