import { findNamedColumn } from '../text/column-names';
import { firstRows } from '../text/table';
import type { RecordRow, RecordTable } from './record-table';

/** Whether this is the header of a Meshtastic range test. */
export function isMeshtastic(header: string[]): boolean {
  return ['sender lat', 'sender long', 'rx lat', 'rx long'].every((name) => findNamedColumn(header, name) >= 0);
}

/** Some firmware ends the line before it writes `rx rssi`, which so lands at the start of the next line. */
export function unshifted(table: RecordTable): RecordTable {
  const { header } = table;
  const startsWithRssi = ({ cells }: RecordRow): boolean => /^(-\d+|0)$/.test(cells[0]);
  const isLast = findNamedColumn(header, 'rx rssi') === header.length - 1 && isMeshtastic(header);
  if (!isLast || !firstRows(table.rows(), 5).some(startsWithRssi)) return table;
  function* rows(): Generator<RecordRow> {
    let open: RecordRow | undefined;
    for (const row of table.rows()) {
      const cells = [...row.cells];
      const rssi = startsWithRssi(row) ? cells.shift() : '';
      if (open) yield { ...open, cells: open.cells.length < header.length ? [...open.cells, rssi ?? ''] : open.cells };
      open = cells.some(Boolean) ? { ...row, cells } : undefined;
    }
    if (open) yield { ...open, cells: [...open.cells, ''] };
  }
  return { ...table, rows };
}
