import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Icon, useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { NODE_STATES, type NodeState } from '@remora/core/alarms/node-state';
import { STATION_STATES } from '@remora/core/alarms/station-state';
import { countOf } from '@remora/core/render/format';
import { outageText } from '../components/outage-text';
import { StateCounts } from '../components/StateCounts';
import { focusKey } from '../data/focus';
import type { ViewProps } from './view';

/** One message for each source that is away, in place of a fault on each of its nodes. */
export function Banner({ network, clock }: ViewProps): ReactElement {
  const { banner } = useStyles2(getStyles);
  const messages = network.watch.outages.map((outage) => {
    const { title, advice } = outageText(outage, clock);
    return (
      <div key={title} role="alert" className={banner} data-testid="remora-banner">
        <Icon name="exclamation-triangle" size="lg" />
        <div>
          <strong>{title}.</strong> {advice}
        </div>
      </div>
    );
  });
  return <>{messages}</>;
}

export function Totals({ network: { nodes, stations }, focusState: { key, choose } }: ViewProps): ReactElement {
  const { totals } = useStyles2(getStyles);
  const noun = stations.some(({ status }) => status.kind === 'gateway') ? 'gateway' : 'station';
  const chosen = NODE_STATES.find((state) => focusKey('state', state) === key);
  const onChoose = choose && ((state?: NodeState): void => choose(state ? focusKey('state', state) : ''));
  return (
    <div className={totals}>
      {stations.length > 0 && (
        <div data-testid="remora-station-totals">
          <strong>{countOf(stations.length, noun)}</strong>
          <StateCounts states={STATION_STATES} of={stations} />
        </div>
      )}
      {nodes.length > 0 && (
        <div data-testid="remora-node-totals">
          <strong>{countOf(nodes.length, 'node')}</strong>
          <StateCounts states={NODE_STATES} of={nodes} chosen={chosen} onChoose={onChoose} />
        </div>
      )}
    </div>
  );
}

const getStyles = ({ colors, shape, spacing, typography }: GrafanaTheme2): Record<'banner' | 'totals', string> => ({
  banner: css({
    display: 'flex',
    gap: spacing(1),
    padding: spacing(1),
    borderRadius: shape.radius.default,
    border: `1px solid ${colors.error.border}`,
    background: colors.error.transparent,
    overflowWrap: 'anywhere',
    svg: { flex: 'none', color: colors.error.text },
  }),
  totals: css({
    display: 'flex',
    flexWrap: 'wrap',
    gap: spacing(0.75, 3),
    '> div': { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: spacing(0.5) },
    strong: { ...typography.h5, fontWeight: typography.fontWeightMedium, marginRight: spacing(0.5) },
  }),
});
