import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { useStyles2 } from '@grafana/ui';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Link } from '../link';
import { VerdictBadge } from '../VerdictBadge';
import { COLUMNS, sortedBy, type Column } from './columns';
import { NodeAnchor } from './NodeAnchor';
import type { Targets } from './open-link';

interface Props {
  links: Link[];
  targets: Targets;
  width: number;
  height: number;
}

const ROW_PX = 28;
const SPARE_ROWS = 8;

function cellOf(column: Column, link: Link, targets: Targets): ReactNode {
  if (column.name === 'Verdict') return <VerdictBadge verdict={link.verdict} isShort />;
  if (column.name !== 'Node') return column.text(link);
  return (
    <NodeAnchor targets={targets(link)} label={link.node}>
      {link.node}
    </NodeAnchor>
  );
}

/** Only the rows in view are drawn, so that 10,000 links cost no more than 50. */
export function LinkTable({ links, targets, width, height }: Props): ReactElement {
  const style = useStyles2(getStyle);
  const [scrollPx, setScrollPx] = useState(0);
  const [sort, setSort] = useState<{ column: Column; direction: number }>();
  const rows = useMemo(() => (sort ? sortedBy(links, sort.column, sort.direction) : links), [links, sort]);
  const columns = COLUMNS.filter(({ fromPx }) => width >= fromPx);
  const totalPx = columns.reduce((sum, { widthPx }) => sum + widthPx, 0);

  const count = Math.ceil(height / ROW_PX) + 2 * SPARE_ROWS;
  const first = Math.max(0, Math.min(rows.length - count, Math.floor(scrollPx / ROW_PX) - SPARE_ROWS));
  const shown = rows.slice(first, first + count);

  const directionOf = (column: Column): number => (sort?.column === column ? sort.direction : 0);
  // Ascending, descending, and then worst first again.
  const cycle = (column: Column): void =>
    setSort(directionOf(column) === -1 ? undefined : { column, direction: directionOf(column) ? -1 : 1 });
  const align = ({ isNumber }: Column): { textAlign: 'right' | 'left' } => ({ textAlign: isNumber ? 'right' : 'left' });

  return (
    <div
      className={style}
      style={{ width, height }}
      data-testid="link-table"
      onScroll={(event) => setScrollPx(event.currentTarget.scrollTop)}
    >
      <table aria-rowcount={rows.length + 1}>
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
          {shown.map((link, index) => (
            <tr key={link.node} aria-rowindex={first + index + 2} data-testid="link-row">
              {columns.map((column) => (
                <td
                  key={column.name}
                  style={align(column)}
                  title={column.name === 'Diagnosis' ? link.fault?.text : column.text(link)}
                >
                  {cellOf(column, link, targets)}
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
    overflow: 'hidden auto',
    overflowAnchor: 'none',
    table: { width: '100%', tableLayout: 'fixed', fontSize: 13, fontVariantNumeric: 'tabular-nums' },
    'th, td': {
      height: ROW_PX,
      padding: '0 6px',
      whiteSpace: 'nowrap',
      overflow: 'hidden',
      textOverflow: 'ellipsis',
      boxShadow: `inset 0 -1px ${colors.border.weak}`,
    },
    'td[style*="right"] + td[style*="left"], th[style*="right"] + th[style*="left"]': { paddingLeft: 16 },
    th: { position: 'sticky', top: 0, background: colors.background.primary },
    button: {
      border: 0,
      padding: 0,
      background: 'none',
      color: colors.text.secondary,
      fontWeight: typography.fontWeightMedium,
    },
    a: { color: colors.text.link, '&:hover': { textDecoration: 'underline' } },
    'tbody tr:hover': { background: colors.action.hover },
  });
