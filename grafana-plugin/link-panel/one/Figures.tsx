import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Tooltip, useStyles2, useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import type { WindowStats } from '@remora/core/report/report';
import { colourOf } from '../colours';
import { fixed, percent, rate, whole } from '../../components/format';
import { DIRECTIONS } from './Timeline';

const FIGURES: { id: string; name: string; meaning: string; of(stats: WindowStats): string }[] = [
  { id: 'psr', name: 'PSR', meaning: 'Packet success rate', of: ({ psr }) => percent(psr) },
  { id: 'per', name: 'PER', meaning: 'Packet error rate', of: ({ per }) => percent(per) },
  {
    id: 'packets',
    name: 'Packets',
    meaning: 'Received / sent',
    of: (it) => `${whole(it.received)} / ${whole(it.sent)}`,
  },
  { id: 'p', name: 'p', meaning: 'The chance that a received packet is followed by a loss', of: ({ p }) => rate(p) },
  { id: 'r', name: 'r', meaning: 'The chance that a loss is followed by a received packet', of: ({ r }) => rate(r) },
  { id: 'piGood', name: 'π good', meaning: 'The long-run share of the good state', of: ({ piGood }) => rate(piGood) },
  { id: 'piBad', name: 'π bad', meaning: 'The long-run share of the bad state', of: ({ piBad }) => rate(piBad) },
  {
    id: 'mu',
    name: 'μ',
    meaning: 'Memory, 1 − p − r: near −1 alternation, near 0 random loss, near 1 long runs. A perfect link has 1 too',
    of: ({ mu }) => fixed(mu, 3),
  },
  { id: 'burst', name: 'Mean burst', meaning: 'Losses in a row, 1 / r', of: ({ r }) => fixed(r ? 1 / r : null, 1) },
];

export function Figures({ stats }: { stats: WindowStats }): ReactElement {
  const { figures } = useStyles2(getStyles);
  return (
    <dl className={figures}>
      {FIGURES.map(({ id, name, meaning, of }) => (
        <Tooltip key={id} content={meaning}>
          <div>
            <dt>{name}</dt>
            <dd data-testid={`link-${id}`}>{of(stats)}</dd>
          </div>
        </Tooltip>
      ))}
    </dl>
  );
}

/** It is also the legend of the power chart. */
export function PowerTable({ stats }: { stats: WindowStats }): ReactElement {
  const theme = useTheme2();
  const { table } = useStyles2(getStyles);
  const columns = ['mean', 'min', 'max', 'sd'] as const;
  return (
    <table className={table}>
      <thead>
        <tr>
          <th>Power, dBm</th>
          {columns.map((column) => (
            <th key={column}>{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {DIRECTIONS.map(([key, name]) => (
          <tr key={key}>
            <td>
              <span style={{ color: colourOf(theme, key) }}>━</span> {name}
            </td>
            {columns.map((column) => (
              <td key={column} data-testid={`link-${key}-${column}`}>
                {fixed(stats[key][column], 1)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export const getStyles = (theme: GrafanaTheme2): Record<'figures' | 'table', string> => ({
  figures: css({
    display: 'flex',
    flexWrap: 'wrap',
    gap: theme.spacing(0.5, 2),

    margin: 0,
    dt: { ...theme.typography.bodySmall, color: theme.colors.text.secondary },
    dd: { ...theme.typography.h5, margin: 0, whiteSpace: 'nowrap' },
  }),
  table: css({
    ...theme.typography.bodySmall,
    width: '100%',
    fontVariantNumeric: 'tabular-nums',
    'th, td': { padding: '1px 0', textAlign: 'right' },
    'th + th, td + td': { paddingLeft: 6, whiteSpace: 'nowrap' },
    th: { color: theme.colors.text.secondary, fontWeight: 400 },
    'th:first-of-type': { color: theme.colors.text.primary, fontWeight: 500 },
    'th:first-of-type, td:first-of-type': { textAlign: 'left' },
  }),
});
