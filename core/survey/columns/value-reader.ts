import { columnName, findColumns, hasRole, type ColumnRole } from '../../text/column-names';
import { isMissing, parseQuantity } from '../../text/numbers';
import { UserError } from '../../user-error';
import { asFlag, listed, quoted } from '../../text/messages';
import { AmbiguousFile } from '../read-options';
import type { Metric } from '../survey';
import { chooseColumn, largeNumberParser, namedColumn, sampleOf, type Source } from './source';

export interface ValueReader {
  metric: Metric;
  column: number;
  /** The row's value, or the reason why it has none. */
  read(cells: string[]): number | string;
}

const NO_SIGNAL = 'no signal value';

/** No receiver hears anything weaker. Loggers write -164, -200, -999 and 0 for "unknown". */
const MIN_DBM = -160;

const TO_DBM: Record<string, (value: number) => number> = {
  '': (value) => value,
  dbm: (value) => value,
  db: (value) => value,
  '-dbm': (value) => -Math.abs(value),
  dbw: (value) => value + 30,
  mw: (value) => 10 * Math.log10(value),
  w: (value) => 10 * Math.log10(value) + 30,
};

const OTHER_METRICS: ColumnRole[] = ['snr', 'lqi', 'psr', 'per'];

export function valueReader(source: Source): ValueReader {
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
  const readPower = powerReader(source, column);
  return { metric: { name: header, unit: 'dBm', isPower }, column, read: (cells) => readPower(cells[column] ?? '') };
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

export function powerReader({ header, options }: Source, column: number): (text: string) => number | string {
  const headerUnit = columnName(header[column]).unit;
  return (text) => {
    const quantity = parseQuantity(text);
    const unit = quantity?.unit || headerUnit;
    if (!quantity || !Object.hasOwn(TO_DBM, unit)) return isMissing(text) ? NO_SIGNAL : 'unreadable signal value';
    const dbm = options.negateSignal ? -Math.abs(quantity.value) : TO_DBM[unit](quantity.value);
    return dbm >= MIN_DBM && dbm < 0 ? dbm : 'impossible signal value';
  };
}

function metricReader(source: Source, column: number): ValueReader {
  const name = source.header[column];
  const parse = largeNumberParser(source, [column]);
  const unit = hasRole(name, 'snr') ? 'dB' : columnName(name).unit.replace('db', 'dB');
  const read = (cells: string[]): number | string => {
    const text = cells[column] ?? '';
    return parse(text)?.value ?? (isMissing(text) ? NO_SIGNAL : 'unreadable signal value');
  };
  return { metric: { name, unit, isPower: false }, column, read };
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
  if (candidates.length > 1 && !areCopies) throw chooseColumn(source, candidates, 'signal', ['signal', 'signal']);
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
    (name, column) => !/lat|lon|lng|^[xy]$/i.test(name) && shareOfPowers(source, column) > 0.5,
  );
  return new AmbiguousFile(
    `No signal column among ${listed(header.filter(Boolean), 20)}. Name the one in dBm with ${asFlag('signal', likely[0] ?? 'COLUMN')}, or any other with --metric.`,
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
