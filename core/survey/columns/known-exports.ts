import { findNamedColumn } from '../../text/column-names';
import { parseNumber } from '../../text/numbers';
import { UserError } from '../../user-error';
import { AmbiguousFile, type ReadOptions } from '../read-options';
import { WALK_VERSION, WALK_VERSION_COLUMN } from '../walk/walk-rows';
import { isMeshtastic } from './position-columns';
import { whereFilter } from './row-filter';
import type { Source } from './source';

/** What the columns of a known program's export mean. The user's own options come first. */
export interface Profile {
  options?: ReadOptions;
  /** The columns that together name the station. Empty when there is only one. */
  stationIdColumns?: string[];
  stationPosition?: [lat: string, lon: string];
  /** The reason why a row is no measurement, if it is not. */
  reject?(cells: string[]): string | undefined;
}

/** About 50 m: a node whose fixes spread further than this was carried around. */
const MOVED_DEGREES = 0.0005;

export function profileOf(source: Source): Profile {
  const has = (...names: string[]): boolean => names.every((name) => findNamedColumn(source.header, name) >= 0);
  if (parseNumber(source.sample[0][findNamedColumn(source.header, WALK_VERSION_COLUMN)] ?? '') > WALK_VERSION) {
    throw new UserError('This walk was written by a newer Remora. Upgrade this one.');
  }
  if (isMeshtastic(source.header)) return meshtastic(source);
  // G-NetTrack: its other power columns are of the whole band or of neighbouring cells.
  if (has('NetworkTech', 'Level')) {
    return { options: { signal: 'Level' }, stationIdColumns: ['Node', 'CellID'].filter((name) => has(name)) };
  }
  // TTN Mapper for Android.
  if (has('GatewayId', 'Rssi', 'SignalRssi')) return { options: { signal: 'Rssi' } };
  // WiGLE.
  if (has('MAC', 'SSID', 'RSSI')) return { stationIdColumns: ['MAC'] };
  return {};
}

/** A range test logs both ends of the link. The one that moved makes the survey; the other is the station. */
function meshtastic(source: Source): Profile {
  const { header, options } = source;
  const rows = [...source.table.rows()].map((row) => row.cells).filter(whereFilter(source));
  const [from, payload] = ['from', 'payload'].map((name) => findNamedColumn(header, name));
  const isRangeTest = rows.some((cells) => /^seq \d/.test(cells[payload]));
  const isOther = (cells: string[]): boolean => isRangeTest && /^<\w+>$/.test(cells[payload]);
  const tests = rows.filter((cells) => !isOther(cells) && cells.length <= header.length + 1);

  const hasMoved = (end: string, nodeOf: (cells: string[]) => string): boolean => {
    const columns = [`${end} lat`, `${end} long`].map((name) => findNamedColumn(header, name));
    const starts = new Map<string, number[]>();
    return tests.some((cells) => {
      const [lat, lon] = columns.map((column) => parseNumber(cells[column] ?? ''));
      if (!lat || !lon || cells.slice(header.length).some(Boolean)) return false;
      const start = starts.get(nodeOf(cells)) ?? [lat, lon];
      starts.set(nodeOf(cells), start);
      return Math.hypot(lat - start[0], lon - start[1]) > MOVED_DEGREES;
    });
  };
  const ends = { rx: hasMoved('rx', () => ''), sender: hasMoved('sender', (cells) => cells[from]) };
  const columnsOf = (end: string): ReadOptions => ({ latColumn: `${end} lat`, lonColumn: `${end} long` });
  if (ends.rx && ends.sender && !options.latColumn) {
    throw new AmbiguousFile(
      "Both the sender and the receiver moved. Name the end that you carried, as in --lat-column 'rx lat', or keep one sender with --where from=NODE.",
      ['rx', 'sender'].map((end) => ({
        label: `I carried the ${end === 'rx' ? 'receiver' : end}`,
        options: columnsOf(end),
      })),
    );
  }
  const carriedSender = options.latColumn
    ? findNamedColumn(header, options.latColumn) === findNamedColumn(header, 'sender lat')
    : !ends.rx && hasMoved('sender', () => '');
  const [carried, fixed] = carriedSender ? ['sender', 'rx'] : ['rx', 'sender'];
  return {
    options: columnsOf(carried),
    stationIdColumns: carriedSender || from < 0 ? [] : ['from'],
    stationPosition: [`${fixed} lat`, `${fixed} long`],
    // Such packets may have come through a relay, whose signal this then is.
    reject: (cells) => (isOther(cells) ? 'not a range-test packet' : undefined),
  };
}
