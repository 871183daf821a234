import { counterReader } from '@remora/core/link/counter-columns';
import { signalOf } from '@remora/core/radio/signal';
import type { RowRecord } from '@remora/core/records/record';
import { columnName, findColumns, type ColumnRole } from '@remora/core/text/column-names';
import { isMissing, parseNumber } from '@remora/core/text/numbers';
import { timeParser } from '@remora/core/text/times';
import { UserError } from '@remora/core/user-error';
import {
  oneHearingEach,
  positionOf,
  rssiOf,
  snrOf,
  spreadingFactorOf,
  type Hearing,
} from '../sources/discovery/message';
import type { Entry, OnUnreadable } from './entry';

const ROLES = [
  'time',
  'date',
  'device',
  'counter',
  'gateway',
  'signal',
  'snr',
  'sf',
  'lat',
  'lon',
  'session',
  'stationLat',
  'stationLon',
] as const satisfies ColumnRole[];

type Columns = Record<(typeof ROLES)[number] | 'frequency', number>;

/** Gateways' clocks differ, but the rows of one frame lie this close. */
const SAME_FRAME_MS = 2000;
/** Enough rows to show whether the day or the month comes first. */
const SAMPLE_ROWS = 20_000;

export const isFrameHeader = (cells: string[]): boolean =>
  findColumns(cells, 'device').length > 0 && [...findColumns(cells, 'time'), ...findColumns(cells, 'date')].length > 0;

function columnsOf(header: string[]): Columns {
  const frequency = header.findIndex((name) => /^(freq|frequency)(in)?(hz|khz|mhz)?$/.test(columnName(name).key));
  const found = Object.fromEntries(ROLES.map((role) => [role, findColumns(header, role)[0] ?? -1]));
  if (!isFrameHeader(header)) {
    throw new UserError(`A table of frames needs the columns "time" and "device". This one has: ${header.join(', ')}.`);
  }
  return { ...found, frequency } as Columns;
}

/** Tables give it in Hz, kHz or MHz. */
function hertzOf(value: number): number | undefined {
  return [1, 1e3, 1e6].map((unit) => Math.round(value * unit)).find((hz) => hz >= 1e8 && hz < 1e10);
}

/** Turns a table with a row for each frame and gateway into frames. */
export class TableFrames {
  private readonly columns: Columns;
  private sample?: RowRecord[] = [];
  private parseTime = timeParser([]);
  private readCounter = counterReader([]);
  private open?: Entry;

  constructor(
    readonly header: string[],
    private readonly onUnreadable: OnUnreadable,
  ) {
    this.columns = columnsOf(header);
  }

  /** Yields the frames that this row completes. */
  *add(row: RowRecord): Generator<Entry> {
    if (!this.sample) return yield* this.take(row);
    if (this.sample.push(row) >= SAMPLE_ROWS) yield* this.endSample();
  }

  *finish(): Generator<Entry> {
    yield* this.endSample();
    if (this.open) yield this.open;
  }

  private *endSample(): Generator<Entry> {
    const rows = this.sample ?? [];
    if (this.sample) {
      this.parseTime = timeParser(rows.map(({ cells }) => this.timeText(cells)));
      this.readCounter = counterReader(rows.map(({ cells }) => cells[this.columns.counter] ?? ''));
    }
    this.sample = undefined;
    for (const row of rows) yield* this.take(row);
  }

  private timeText(cells: string[]): string {
    const [date = '', time = ''] = [cells[this.columns.date], cells[this.columns.time]];
    return time.length < 13 && time.includes(':') ? `${date} ${time}` : time || date;
  }

  private *take(row: RowRecord): Generator<Entry> {
    const entry = this.read(row.cells);
    if (typeof entry === 'string') return this.onUnreadable(entry, row.line);
    const { open } = this;
    const [uplink, more] = [open?.frame?.uplink, entry.frame?.uplink];
    const isSameFrame =
      open?.frame?.device.name === entry.frame?.device.name &&
      uplink?.counter === more?.counter &&
      Math.abs((open?.timeMs ?? 0) - (entry.timeMs ?? 0)) <= SAME_FRAME_MS;
    if (uplink && more && isSameFrame)
      return void (uplink.hearings = oneHearingEach([...uplink.hearings, ...more.hearings]));
    this.open = entry;
    if (open) yield open;
  }

  /** Or the reason why the row is unreadable. */
  private read(cells: string[]): Entry | string {
    const text = (role: keyof Columns): string | undefined => {
      const cell = cells[this.columns[role]];
      return cell === undefined || isMissing(cell) ? undefined : cell;
    };
    const number = (role: keyof Columns): number => {
      const cell = cells[this.columns[role]];
      return cell ? Number(cell) || parseNumber(cell) : NaN;
    };
    const timeMs = this.parseTime(this.timeText(cells));
    const [name, gateway] = [text('device'), text('gateway')];
    const counter = text('counter') === undefined ? undefined : this.readCounter(text('counter'));
    if (timeMs === undefined) return 'time missing, unreadable or ambiguous';
    if (name === undefined) return 'no device';
    if (Number.isNaN(counter)) return 'bad frame counter';
    const [rssiDbm, snrDb] = [rssiOf(number('signal')), snrOf(number('snr'))];
    const hearing: Hearing = {
      gateway: gateway === undefined ? undefined : { name: gateway },
      rssiDbm,
      signalDbm: rssiDbm === undefined ? undefined : signalOf(rssiDbm, snrDb),
      snrDb,
      position: positionOf(number('stationLat'), number('stationLon')),
    };
    const uplink = {
      counter,
      session: text('session'),
      spreadingFactor: spreadingFactorOf(Number(/^(?:SF)?(\d+)/i.exec(text('sf') ?? '')?.[1])),
      frequencyHz: hertzOf(number('frequency')),
      hearings: [hearing],
      decoded: {},
    };
    return { timeMs, frame: { device: { name }, position: positionOf(number('lat'), number('lon')), uplink } };
  }
}
