import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Checkbox, useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { countOf } from '@remora/core/render/format';
import type { Planning } from '../hooks/use-planning';
import type { Drawing } from '../model/drawing';
import { ellipsis } from './layout';

/** Takes stations out of the plan, and lists the nodes that would be cut off. */
export function Failures({
  planning: { plan, setPlan },
  drawing,
}: {
  planning: Planning;
  drawing: Drawing;
}): ReactElement | null {
  const styles = useStyles2(getStyles);
  const planned = drawing.result?.planned;
  if (!planned || planned.failures.length + plan.gateways.length < 2) return null;
  const { removed } = plan;
  const toggle = (id: string): void =>
    setPlan({ ...plan, removed: removed.includes(id) ? removed.filter((other) => other !== id) : [...removed, id] });
  const hasNodes = planned.nodes !== null;
  return (
    <div data-testid="remora-map-failures">
      What if this one fails?
      <div className={styles.list}>
        {planned.failures.map(({ station, cutOff }) => (
          <label key={station} className={styles.station} title={station}>
            <Checkbox
              aria-label={`${station} fails`}
              value={removed.includes(station)}
              onChange={() => toggle(station)}
            />
            <span className={styles.name}>{station}</span>
            {hasNodes && <small>cuts off {cutOff}</small>}
          </label>
        ))}
      </div>
      {hasNodes && (removed.length > 0 || planned.cutOff.length > 0) && (
        <div className={styles.list} role="status" data-testid="remora-map-cut-off">
          {planned.cutOff.length > 0
            ? `${countOf(planned.cutOff.length, 'node')} cut off: ${planned.cutOff.join(', ')}`
            : 'No node is cut off.'}
        </div>
      )}
    </div>
  );
}

const getStyles = ({ colors, spacing }: GrafanaTheme2): Record<'list' | 'station' | 'name', string> => ({
  list: css({ maxHeight: 112, overflowY: 'auto', overflowWrap: 'anywhere' }),
  station: css({
    display: 'flex',
    alignItems: 'center',
    gap: spacing(0.75),
    padding: spacing(0.25),
    cursor: 'pointer',
    small: { color: colors.text.secondary, whiteSpace: 'nowrap' },
  }),
  name: css(ellipsis, { flex: 1 }),
});
