import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { useStyles2 } from '@grafana/ui';
import { useMemo, useState, type ReactElement } from 'react';
import { fitting, measured, totalWidthPx, type Column, type Sorting } from './columns';

interface Props<Row> {
  /** In the order of `sorting`. */
  rows: Row[];
  /** The rows before any filter, so that filtering does not move the columns. */
  allRows?: Row[];
  columns: Column<Row>[];
  sorting: Sorting | undefined;
  onSort(sorting: Sorting | undefined): void;
  width: number;
  height: number;
  /** Test ids are made from it. */
  name: string;
}

const ROW_PX = 28;
const SPARE_ROWS = 4;
const SCROLL_BAR_PX = 12;

/** Only the rows in view are drawn, so that 10,000 cost no more than 50. What does not fit or give way scrolls sideways. */
export function DataTable<Row>(props: Props<Row>): ReactElement {
  const { rows, allRows = rows, sorting, width, height, name } = props;
  const style = useStyles2(getStyle);
  const [scrollPx, setScrollPx] = useState(0);
  const filled = useMemo(() => measured(props.columns, allRows), [props.columns, allRows]);
  const columns = fitting(filled, width - SCROLL_BAR_PX);
  const totalPx = totalWidthPx(columns);

  const count = Math.ceil(height / ROW_PX) + 2 * SPARE_ROWS;
  const first = Math.max(0, Math.min(rows.length - count, Math.floor(scrollPx / ROW_PX) - SPARE_ROWS));
  const shown = rows.slice(first, first + count);

  const directionOf = (column: Column<Row>): number => (sorting?.column === column.name ? sorting.direction : 0);
  // Ascending, descending, and then the rows' own order again.
  const cycle = (column: Column<Row>): void =>
    props.onSort(
      directionOf(column) === -1 ? undefined : { column: column.name, direction: directionOf(column) ? -1 : 1 },
    );
  const align = ({ isNumber }: Column<Row>): { textAlign: 'right' | 'left' } => ({
    textAlign: isNumber ? 'right' : 'left',
  });

  return (
    <div
      className={style}
      style={{ width, height }}
      data-testid={`${name}-table`}
      onScroll={(event) => setScrollPx(event.currentTarget.scrollTop)}
    >
      <table aria-rowcount={rows.length + 1} style={{ minWidth: totalPx }}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th
                key={column.name}
                style={{ ...align(column), width: `${(100 * column.widthPx) / totalPx}%` }}
                aria-sort={(['descending', 'none', 'ascending'] as const)[directionOf(column) + 1]}
              >
                <button type="button" title={column.meaning} onClick={() => cycle(column)}>
                  {column.name}
                  <span aria-hidden>{[' ↓', '', ' ↑'][directionOf(column) + 1]}</span>
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: first * ROW_PX }} />
          {shown.map((row, index) => (
            <tr key={(first + index) % count} aria-rowindex={first + index + 2} data-testid={`${name}-row`}>
              {columns.map((column) => (
                <td
                  key={column.name}
                  style={align(column)}
                  title={column.hint?.(row) ?? column.text(row)}
                  data-column={column.name}
                >
                  {column.cell?.(row) ?? column.text(row)}
                </td>
              ))}
            </tr>
          ))}
          <tr aria-hidden style={{ height: (rows.length - first - shown.length) * ROW_PX }} />
        </tbody>
      </table>
    </div>
  );
}

const getStyle = ({ colors, typography }: GrafanaTheme2): string =>
  css({
    overflow: 'auto',
    overflowAnchor: 'none',
    table: { width: '100%', tableLayout: 'fixed', fontSize: 13, fontVariantNumeric: 'tabular-nums' },
    'th, td': {
      height: ROW_PX,
      padding: '0 6px',
      whiteSpace: 'nowrap',
      overflow: 'hidden',
      textOverflow: 'ellipsis',
    },
    'th, tbody tr[aria-rowindex]': { boxShadow: `inset 0 -1px ${colors.border.weak}` },
    'td[style*="right"] + td[style*="left"], th[style*="right"] + th[style*="left"]': { paddingLeft: 16 },
    th: { position: 'sticky', top: 0, background: colors.background.primary },
    button: {
      border: 0,
      padding: 0,
      background: 'none',
      color: colors.text.secondary,
      fontWeight: typography.fontWeightMedium,
    },
    'td button': { fontWeight: 'inherit' },
    'a, td button': { color: colors.text.link, '&:hover': { textDecoration: 'underline' } },
    'tbody tr:hover': { background: colors.action.hover },
  });
