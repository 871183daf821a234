import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Icon, useStyles2 } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { countOf } from '@remora/core/render/format';
import { sinceText } from '../components/format';
import { SymbolIcon } from '../components/SymbolIcon';
import { troublesOf } from './troubles';
import type { ViewProps } from './view';

/** What is wrong, since when, for how many nodes, and what to do. A click picks those nodes out on the other panels. */
export function TroubleList({ network, clock, focusState: { key: chosen, choose } }: ViewProps): ReactElement | null {
  const styles = useStyles2(getStyles);
  const troubles = useMemo(() => troublesOf(network), [network]);
  if (troubles.length === 0) {
    const isWatched = network.watch.outages.length === 0 && network.nodes.some(({ state }) => state !== 'stale');
    return isWatched ? (
      <div className={styles.calm} role="status">
        <Icon name="check-circle" size="xl" /> No open problems
      </div>
    ) : null;
  }
  return (
    <div className={styles.list}>
      {troubles.map(({ key, symbol, title, subject, text, sinceMs, nodeCount }) => (
        <button
          key={key}
          type="button"
          className={styles.row}
          aria-pressed={key === chosen}
          data-testid="remora-trouble"
          onClick={() => choose?.(key === chosen ? '' : key)}
        >
          <SymbolIcon name={symbol} />
          <span className={styles.heading}>
            <span>
              <strong>{title}:</strong> {subject}
            </span>
            <span className={styles.facts}>
              {[nodeCount > 0 && countOf(nodeCount, 'node'), sinceMs && sinceText(sinceMs, clock)]
                .filter(Boolean)
                .join(' · ')}
            </span>
          </span>
          {text && <span className={styles.text}>{text}</span>}
        </button>
      ))}
    </div>
  );
}

type Part = 'calm' | 'list' | 'row' | 'heading' | 'facts' | 'text';

const getStyles = ({ colors, spacing, typography }: GrafanaTheme2): Record<Part, string> => ({
  calm: css({ ...typography.h4, margin: 'auto', color: colors.success.text }),
  list: css({ flex: 1, minHeight: 64, overflowY: 'auto' }),
  row: css({
    display: 'grid',
    gridTemplateColumns: 'auto minmax(0, 1fr)',
    gap: spacing(0, 1),
    width: '100%',
    padding: spacing(0.75, 0.5),
    border: 0,
    borderTop: `1px solid ${colors.border.weak}`,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
    textAlign: 'left',
    overflowWrap: 'anywhere',
    svg: { marginTop: 2 },
    strong: { color: colors.text.maxContrast },
    '&:hover': { background: colors.action.hover },
    '&[aria-pressed=true]': { background: colors.action.selected, boxShadow: `inset 2px 0 ${colors.primary.border}` },
  }),
  heading: css({
    display: 'flex',
    flexWrap: 'wrap',
    justifyContent: 'space-between',
    alignItems: 'baseline',
    columnGap: 12,
  }),
  facts: css({ ...typography.bodySmall, whiteSpace: 'nowrap' }),
  text: css({ ...typography.bodySmall, gridColumn: 2 }),
});
