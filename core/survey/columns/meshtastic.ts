import { findNamedColumn } from '../../text/column-names';
import { parseNumber } from '../../text/numbers';
import { AmbiguousFile, type ReadOptions } from '../read-options';
import type { Profile } from './profile';
import { whereFilter } from './row-filter';
import type { Source } from './source';

/** About 50 m: a node whose fixes spread further than this was carried around. */
const MOVED_DEGREES = 0.0005;

/** A range test logs both ends of the link. The one that moved makes the survey; the other is the station. */
export function meshtastic(source: Source): Profile {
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
    stationColumns: carriedSender || from < 0 ? [] : [from],
    stationPosition: [findNamedColumn(header, `${fixed} lat`), findNamedColumn(header, `${fixed} long`)],
    addDetails(point, cells) {
      const counter = /^seq (\d+)$/.exec(cells[payload])?.[1];
      if (counter) Object.assign(point, { counter: Number(counter), device: cells[from] });
    },
    // Such packets may have come through a relay, whose signal this then is.
    reject: (cells) => (isOther(cells) ? 'not a range-test packet' : undefined),
  };
}
