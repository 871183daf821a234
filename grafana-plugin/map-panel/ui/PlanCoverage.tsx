import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { formatPercent } from '@remora/core/render/format';
import type { Drawing } from '../model/drawing';
import { rangeText, targetText } from '../model/summary';

/** The covered share before and after the plan. */
export function PlanCoverage({ drawing: { result, terms } }: { drawing: Drawing }): ReactElement | null {
  const styles = useStyles2(getStyles);
  if (!result?.covered || !result.planned) return null;
  const { after, nodes, heardByTwo } = result.planned;
  const gain = Math.round(100 * after.fraction) - Math.round(100 * result.covered.fraction);
  return (
    <div data-testid="remora-map-plan-coverage">
      <div className={styles.minor}>Area with {targetText(terms.target)}</div>
      <div className={styles.shares}>
        <span data-testid="remora-plan-before">{formatPercent(result.covered.fraction)}</span>
        <span className={styles.minor}>→</span>
        <span data-testid="remora-plan-after">{formatPercent(after.fraction)}</span>
        {gain !== 0 && (
          <small className={gain > 0 ? styles.gain : styles.loss}>{gain > 0 ? `+${gain}` : gain} points</small>
        )}
      </div>
      <div className={styles.minor}>
        {result.isUpperBound ? 'Upper bounds' : `Range ${rangeText(after)}`}
        {nodes && ` · nodes ${Math.round(nodes.before)} → ${Math.round(nodes.after)} of ${nodes.total}`}
      </div>
      {heardByTwo && (
        <div className={styles.minor}>
          Heard by two: {heardByTwo.before} → {heardByTwo.after} nodes
        </div>
      )}
    </div>
  );
}

const getStyles = ({
  colors,
  spacing,
  typography,
}: GrafanaTheme2): Record<'minor' | 'shares' | 'gain' | 'loss', string> => ({
  minor: css({ color: colors.text.secondary }),
  shares: css({
    ...typography.h3,
    display: 'flex',
    alignItems: 'baseline',
    gap: spacing(0.75),
    fontVariantNumeric: 'tabular-nums',
    small: { ...typography.bodySmall, marginLeft: 'auto', whiteSpace: 'nowrap' },
  }),
  gain: css({ color: colors.success.text }),
  loss: css({ color: colors.error.text }),
});
