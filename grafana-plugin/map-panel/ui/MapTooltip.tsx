import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Portal, useStyles2, VizTooltipContainer } from '@grafana/ui';
import { useEffect, useState, type ReactElement } from 'react';
import type { Point } from '@remora/core/geo/point';
import type { Hit } from '../map/hit';
import type { MapView } from '../map/map-view';
import type { Drawing } from '../model/drawing';
import { tooltipAt, type Row } from './tooltip';
import { ellipsis } from './layout';
import { SymbolIcon } from '../../components/SymbolIcon';

interface Props {
  view: MapView;
  drawing: Drawing;
  timeZone: string;
  pointer: { isPlacing: boolean; canDrag: boolean; canClick: boolean };
}

/** It holds the pointer's state itself, so that a moving mouse renders nothing else. */
export function MapTooltip({ view, drawing, timeZone, pointer }: Props): ReactElement | null {
  const styles = useStyles2(getStyles);
  const [hover, setHover] = useState<{ hit: Hit; client: Point } | null>(null);
  useEffect(() => void (view.handlers.onHover = setHover), [view]);
  const cursor = cursorOver(hover?.hit, pointer);
  useEffect(() => void (view.element.style.cursor = cursor), [view, cursor]);

  const content = hover && tooltipAt(hover.hit, drawing, timeZone);
  if (!hover || !content) return null;
  const { symbol, title, state, diagnosis, measured, mapped } = content;
  return (
    <Portal>
      <VizTooltipContainer position={hover.client} offset={{ x: 14, y: 14 }} className={styles.tooltip}>
        <div role="tooltip" data-testid="remora-map-tooltip">
          <div className={styles.title}>
            {symbol && <SymbolIcon name={symbol} />}
            <strong>{title}</strong>
            <span>{state}</span>
          </div>
          {diagnosis && (
            <div className={styles.diagnosis} data-testid="remora-map-diagnosis">
              {diagnosis}
            </div>
          )}
          <Rows rows={measured} />
          <Rows rows={mapped} heading={measured.length > 0 ? 'The map here' : undefined} />
        </div>
      </VizTooltipContainer>
    </Portal>
  );
}

function cursorOver(hit: Hit | undefined, { isPlacing, canDrag, canClick }: Props['pointer']): string {
  if (isPlacing) return 'crosshair';
  if (canDrag && hit?.transmitter) return 'move';
  return canClick && hit?.node ? 'pointer' : '';
}

function Rows({ rows, heading }: { rows: Row[]; heading?: string }): ReactElement | null {
  const styles = useStyles2(getStyles);
  if (rows.length === 0) return null;
  return (
    <div className={styles.rows}>
      {heading && <h6>{heading}</h6>}
      {rows.map(({ label, value, colour }, i) => (
        <div key={i} data-row={label}>
          <span>{label}</span> {colour && <i style={{ background: colour }} />}
          <b>{value}</b>
        </div>
      ))}
    </div>
  );
}

function getStyles({
  colors,
  spacing,
  typography,
}: GrafanaTheme2): Record<'tooltip' | 'title' | 'diagnosis' | 'rows', string> {
  const section = { padding: spacing(0.75, 1), borderTop: `1px solid ${colors.border.weak}` };
  const strong = { ...ellipsis, fontWeight: typography.fontWeightMedium, color: colors.text.primary };
  return {
    tooltip: css({
      ...typography.bodySmall,
      padding: 0,
      minWidth: 210,
      maxWidth: 290,
      border: `1px solid ${colors.border.weak}`,
    }),
    title: css({
      display: 'flex',
      alignItems: 'center',
      gap: spacing(0.75),
      padding: section.padding,
      strong,
      span: { ...ellipsis, marginLeft: 'auto', color: colors.text.secondary },
    }),
    diagnosis: css(section, { color: colors.warning.text, overflowWrap: 'anywhere' }),
    rows: css(section, {
      color: colors.text.secondary,
      h6: {
        margin: spacing(0, 0, 0.25),
        fontSize: 10,
        letterSpacing: '0.05em',
        textTransform: 'uppercase',
        color: 'inherit',
      },
      div: { display: 'flex', alignItems: 'center', gap: spacing(0.75) },
      span: { ...ellipsis, marginRight: 'auto', paddingRight: spacing(1) },
      i: { flex: 'none', width: 10, height: 10, borderRadius: 2 },
      b: { ...strong, fontVariantNumeric: 'tabular-nums' },
    }),
  };
}
