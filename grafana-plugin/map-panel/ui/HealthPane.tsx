import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { isTroubled, NODE_STATE_NAMES, NODE_STATES } from '@remora/core/alarms/node-state';
import type { Point } from '@remora/core/geo/point';
import { formatPercent } from '@remora/core/render/format';
import { StateCounts } from '../../components/StateCounts';
import { byName } from '../../components/table/columns';
import { valueOf } from '../../data/samples';
import { dropDbOf } from '../../data/states';
import type { RatedNode } from '../model/drawing';
import { ellipsis, paneStyle } from './layout';
import { SymbolIcon } from '../../components/SymbolIcon';

const MAX_ROWS = 50;
const TELLING_DROP_DB = 5;

interface Props {
  nodes: RatedNode[];
  /** The node to ring on the map. */
  onPoint(name: string | null): void;
  onClick?(node: RatedNode, client: Point): void;
}

const hasCause = ({ report }: RatedNode): boolean => report?.diagnosis?.text !== undefined;

/** A diagnosed fault is news; a node that is merely far away has always been weak. */
const worstFirst = (a: RatedNode, b: RatedNode): number =>
  Number(hasCause(b)) - Number(hasCause(a)) ||
  NODE_STATES.indexOf(a.state) - NODE_STATES.indexOf(b.state) ||
  byName(a.name, b.name);

export function HealthPane({ nodes, onPoint, onClick }: Props): ReactElement {
  const styles = useStyles2(getStyles);
  const problems = nodes.filter(({ state }) => isTroubled(state)).sort(worstFirst);
  return (
    <section className={useStyles2(paneStyle)} aria-label="Node health" data-testid="remora-map-problems">
      <div className={styles.counts} data-testid="remora-map-health">
        <StateCounts states={NODE_STATES} of={nodes} />
      </div>
      {problems.slice(0, MAX_ROWS).map((node) => (
        <button
          key={node.name}
          className={styles.row}
          style={{ cursor: onClick ? 'pointer' : 'default' }}
          title={node.text ?? NODE_STATE_NAMES[node.state]}
          onMouseEnter={() => onPoint(node.name)}
          onMouseLeave={() => onPoint(null)}
          onFocus={() => onPoint(node.name)}
          onBlur={() => onPoint(null)}
          onClick={({ currentTarget }) => {
            const { left, bottom } = currentTarget.getBoundingClientRect();
            onClick?.(node, { x: left, y: bottom });
          }}
        >
          <SymbolIcon name={node.state} />
          <strong>{node.name}</strong>
          <span className={styles.reason}>{node.cause}</span>
          <span className={styles.figure}>{figureOf(node)}</span>
        </button>
      ))}
      {problems.length > MAX_ROWS && <div className={styles.counts}>and {problems.length - MAX_ROWS} more</div>}
    </section>
  );
}

/** The one number that says most about the trouble. */
function figureOf(node: RatedNode): string {
  if (node.state !== 'critical' && node.state !== 'degraded') return '';
  const dropDb = dropDbOf(node);
  const [psr, powerDbm] = [valueOf(node, 'psr'), valueOf(node, 'power')];
  if (dropDb >= TELLING_DROP_DB) return `-${dropDb.toFixed(0)} dB`;
  if (hasCause(node) && psr !== undefined) return formatPercent(psr);
  return powerDbm === undefined ? '' : `${powerDbm.toFixed(0)} dBm`;
}

const getStyles = (theme: GrafanaTheme2): Record<'counts' | 'row' | 'reason' | 'figure', string> => ({
  counts: css({ display: 'flex', flexWrap: 'wrap', gap: 4, padding: theme.spacing(0.75, 1) }),
  row: css({
    display: 'flex',
    alignItems: 'center',
    gap: theme.spacing(0.75),
    width: '100%',
    padding: theme.spacing(0.5, 1),
    border: 'none',
    borderTop: `1px solid ${theme.colors.border.weak}`,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
    textAlign: 'left',
    '&:hover': { background: theme.colors.action.hover },
    strong: { ...ellipsis, flex: 'none', maxWidth: '42%', fontWeight: theme.typography.fontWeightMedium },
  }),
  reason: css({ flex: 1 }),
  figure: css({ color: theme.colors.text.secondary, whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' }),
});
