import { columnName, findColumns, hasRole, type ColumnRole } from '../../text/column-names';
import { isMissing, parseNumber, parseQuantity } from '../../text/numbers';
import { MIN_DBM } from '../../text/placeholder';
import { UserError } from '../../user-error';
import { asFlag, listed, quoted } from '../../text/messages';
import { AmbiguousFile } from '../read-options';
import type { Metric } from '../survey';
import { holdsPowers } from './header-advice';
import { chooseColumn, largeNumberParser, namedColumn, sampleOf, type Source } from './source';

export interface ValueReader {
  metric: Metric;
  column: number;
  /** Of a power: the rows read so far, by the number that they hold, possible or not. */
  rowsByValue: Map<number, number>;
  /** Whether `read` may give `LOST`. */
  marksLosses: boolean;
  /** The row's value, or the reason why it has none. */
  read(cells: string[]): number | string;
}

const NO_SIGNAL = 'no signal value';

export const LOST = 'a placeholder for a lost packet';

const TO_DBM: Record<string, (value: number) => number> = {
  '': (value) => value,
  dbm: (value) => value,
  db: (value) => value,
  '-dbm': (value) => -Math.abs(value),
  dbw: (value) => value + 30,
  mw: (value) => 10 * Math.log10(value),
  w: (value) => 10 * Math.log10(value) + 30,
};

const OTHER_METRICS: ColumnRole[] = ['loss', 'snr', 'lqi', 'psr', 'per'];
/** Negative numbers of a power's size that are none. */
const NEVER_POWER =
  /^[xyz]$|lat|lon|lng|angle|bearing|azimut|heading|course|yaw|pitch|roll|tilt|phase|elev|alt|height|depth|temp|offset|noise|rsrq|diff|delta|err|dist/i;

export function valueReader(source: Source, placeholders: { lost: number[]; unknown: number[] }): ValueReader {
  const { metric, signal } = source.options;
  const name = metric ?? signal;
  const column = name === undefined ? findSignal(source) : columnOrRole(source, name);
  const header = source.header[column];
  const isPower =
    metric === undefined
      ? !OTHER_METRICS.some((role) => hasRole(header, role))
      : isPowerName(header) && Object.hasOwn(TO_DBM, columnName(header).unit) && shareOfPowers(source, column) > 0.5;
  if (!isPower) return metricReader(source, column);
  checkPowerColumn(source, column);
  const rowsByValue = new Map<number, number>();
  const readPower = powerReader(source, column, (dbm) => rowsByValue.set(dbm, (rowsByValue.get(dbm) ?? 0) + 1));
  const isLost = lossTest(source, placeholders.lost);
  const read = (cells: string[]): number | string => {
    const text = cells[column] ?? '';
    if (isLost?.(text)) return LOST;
    const dbm = readPower(text);
    return placeholders.unknown.includes(dbm as number) ? 'a placeholder for no value' : dbm;
  };
  return {
    metric: { name: header, unit: 'dBm', isPower },
    column,
    rowsByValue,
    marksLosses: isLost !== undefined,
    read,
  };
}

function lossTest(
  { options: { lostValue = 'none', negateSignal } }: Source,
  found: number[],
): ((text: string) => boolean) | undefined {
  if (lostValue === 'none' && found.length === 0) return undefined;
  if (lostValue === 'empty') return isMissing;
  const numberOf = (text: string): number => {
    const value = parseQuantity(text)?.value ?? NaN;
    return negateSignal ? -Math.abs(value) : value;
  };
  const lost = [...found, numberOf(lostValue)];
  return (text) =>
    lost.some((value) => value === numberOf(text)) ||
    (lostValue !== 'none' && text.toLowerCase() === lostValue.toLowerCase());
}

export function isPowerName(header: string): boolean {
  return (['signal', 'up', 'down'] as const).some((role) => hasRole(header, role));
}

/** `--metric snr` also finds a column called `rx snr`. */
function columnOrRole(source: Source, name: string): number {
  const role = [...OTHER_METRICS, 'up' as const, 'down' as const].find((other) => other === name.toLowerCase());
  const columns = role ? findColumns(source.header, role) : [];
  return columns.length === 1 ? columns[0] : namedColumn(source, name);
}

export function powerReader(
  { header, options }: Source,
  column: number,
  count?: (dbm: number) => void,
): (text: string) => number | string {
  const headerUnit = columnName(header[column]).unit;
  return (text) => {
    const quantity = parseQuantity(text);
    const unit = quantity?.unit || headerUnit;
    if (!quantity || !Object.hasOwn(TO_DBM, unit)) return isMissing(text) ? NO_SIGNAL : 'unreadable signal value';
    const dbm = options.negateSignal ? -Math.abs(quantity.value) : TO_DBM[unit](quantity.value);
    if (Number.isFinite(dbm)) count?.(dbm);
    return dbm >= MIN_DBM && dbm < 0 ? dbm : 'impossible signal value';
  };
}

function metricReader(source: Source, column: number): ValueReader {
  const name = source.header[column];
  const parse = largeNumberParser(source, [column]);
  const unit = hasRole(name, 'snr') || hasRole(name, 'loss') ? 'dB' : columnName(name).unit.replace('db', 'dB');
  const read = (cells: string[]): number | string => {
    const text = cells[column] ?? '';
    return parse(text)?.value ?? (isMissing(text) ? NO_SIGNAL : 'unreadable signal value');
  };
  const isLowerBetter = source.options.lowerIsBetter || hasRole(name, 'loss') || hasRole(name, 'per');
  const metric: Metric = { name, unit, isPower: false, ...(isLowerBetter && { isLowerBetter }) };
  return { metric, column, rowsByValue: new Map(), marksLosses: false, read };
}

function findSignal(source: Source): number {
  const { header } = source;
  const plain = findColumns(header, 'signal');
  const directed = [...findColumns(header, 'down'), ...findColumns(header, 'up')];
  // A column called "power" or "level" may hold something else, so the numbers have a say.
  const credible = (columns: number[]): number[] => columns.filter((column) => shareOfPowers(source, column) > 0);
  const candidates = [credible(plain), credible(directed), plain, directed].find((columns) => columns.length > 0);
  if (!candidates) throw noSignal(source);
  const contents = new Set(candidates.map((column) => source.sample.map((cells) => cells[column]).join('\n')));
  const areCopies =
    contents.size === 1 && source.sample.length > 20 && candidates.every((c) => /rssi/i.test(header[c]));
  // In a cellular network the RSSI is of the whole band, with every other cell in it.
  const rank = (column: number): number =>
    /neighbo|^n_?r/i.test(header[column]) ? 2 : /rsrp|rscp/i.test(header[column]) ? 0 : 1;
  const ranked = candidates.toSorted((a, b) => rank(a) - rank(b));
  if (candidates.length > 1 && !areCopies) throw chooseColumn(source, ranked, 'signal', ['signal', 'signal']);
  return candidates[0];
}

function noSignal(source: Source): UserError {
  const { header } = source;
  const others = OTHER_METRICS.flatMap((role) => findColumns(header, role)).map((column) => header[column]);
  if (others.length > 0) {
    return new AmbiguousFile(
      `There is no column of signal power (RSSI), only ${listed(others)}. To map that instead, give ${asFlag('metric', others[0])}.`,
      others.map((metric) => ({ label: metric, options: { metric } })),
    );
  }
  const likely = header.filter(
    (name, column) =>
      !NEVER_POWER.test(name) &&
      holdsPowers(
        sampleOf(source, column)
          .map((cell) => parseNumber(cell))
          .filter(Number.isFinite),
      ),
  );
  const advice =
    likely.length > 0
      ? `If ${quoted(likely[0])} is the power in dBm, give ${asFlag('signal', likely[0])}.`
      : 'None holds what looks like dBm.';
  return new AmbiguousFile(
    `No signal column among ${listed(header.filter(Boolean), 20)}. ${advice} --metric maps any column as it is.`,
    likely.map((signal) => ({ label: signal, options: { signal } })),
  );
}

function shareOfPowers(source: Source, column: number): number {
  const read = powerReader(source, column);
  const cells = sampleOf(source, column);
  return cells.filter((cell) => typeof read(cell) === 'number').length / Math.max(1, cells.length);
}

/** A column that is not in dBm at all must not be read as the few rows that happen to look like it. */
function checkPowerColumn(source: Source, column: number): void {
  const name = source.header[column];
  const { unit } = columnName(name);
  const asMetric = { label: 'Map the numbers as they are', options: { metric: name } };
  const advice = `To map the numbers as they are, give ${asFlag('metric', name)}.`;
  if (!Object.hasOwn(TO_DBM, unit)) throw new AmbiguousFile(`${quoted(name)} is not in dBm. ${advice}`, [asMetric]);
  const values = sampleOf(source, column).flatMap((cell) => parseQuantity(cell)?.value || []);
  const positives = values.filter((value) => value > 0 && value <= -MIN_DBM);
  const isOften =
    positives.length > values.length / 2 || (positives.length > values.length / 5 && new Set(positives).size > 5);
  if (isOften && shareOfPowers(source, column) < 0.8) {
    throw new AmbiguousFile(
      `${quoted(name)} holds positive numbers such as ${positives[0]}, but received power in dBm is negative. ` +
        `If the minus sign was left out, give --negate-signal. ${advice}`,
      [{ label: 'The minus sign was left out', options: { negateSignal: true } }, asMetric],
    );
  }
}
