import { css } from '@emotion/css';
import { colorManipulator, type GrafanaTheme2 } from '@grafana/data';
import { IconButton, useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { formatDistance } from '@remora/core/render/format';
import type { BaseMapState } from '../hooks/use-base-map';
import type { DrawingState } from '../hooks/use-drawing';
import { roundLengthM } from '../map/coordinates';
import type { MapView, Viewport } from '../map/map-view';
import { floating, type Layout } from './layout';

const SCALE_BAR_PIXELS = 110;
const TOO_FEW = 'A map needs a station’s position, or nodes at three places.';

interface Props {
  view: MapView;
  viewport: Viewport | null;
  state: DrawingState;
  layout: Layout;
  hasSurface: boolean;
  isTooFew: boolean;
  credit: BaseMapState['credit'];
}

/** The zoom buttons, the scale bar, the tiles' credit, and why there is no surface when there is none. */
export function MapOverlays({
  view: { camera },
  viewport,
  state,
  layout,
  hasSurface,
  isTooFew,
  credit,
}: Props): ReactElement {
  const styles = useStyles2(getStyles);
  const barM = viewport && roundLengthM(SCALE_BAR_PIXELS * viewport.metresPerPixel * (layout.isTiny ? 0.5 : 1));
  const message = hasSurface && (isTooFew ? TOO_FEW : messageOf(state));
  return (
    <>
      <div className={styles.zoom}>
        {!layout.isTiny && <IconButton name="plus" aria-label="Zoom in" onClick={() => camera.zoomBy(1)} />}
        {!layout.isTiny && <IconButton name="minus" aria-label="Zoom out" onClick={() => camera.zoomBy(-1)} />}
        <IconButton name="capture" tooltip="Fit to the data" tooltipPlacement="right" onClick={() => camera.goHome()} />
      </div>
      {viewport && barM && (
        <div className={styles.scale} style={{ width: barM / viewport.metresPerPixel }} data-testid="remora-map-scale">
          {formatDistance(barM)}
        </div>
      )}
      {credit && (
        <a className={styles.credit} href={credit.href} target="_blank" rel="noreferrer">
          {credit.text}
        </a>
      )}
      {message && (
        <div className={styles.message} role="status" data-testid="remora-map-message">
          {message}
        </div>
      )}
    </>
  );
}

function messageOf({ drawing, error, isBusy }: DrawingState): string | null {
  if (error) return error;
  if (drawing?.result?.overview) return null;
  if (!drawing || isBusy) return 'Fitting the map…';
  return (
    drawing.result?.emptyReason ??
    drawing.source.emptyReason ??
    `There is no measurement to draw “${drawing.source.title}” from.`
  );
}

function getStyles(theme: GrafanaTheme2): Record<'zoom' | 'scale' | 'credit' | 'message', string> {
  const { colors, spacing } = theme;
  const note = {
    position: 'absolute',
    fontSize: 10,
    background: colorManipulator.alpha(colors.background.primary, 0.7),
  } as const;
  return {
    zoom: css(floating(theme), {
      top: spacing(1),
      left: spacing(1),
      display: 'grid',
      gap: spacing(1),
      padding: 5,
      button: { margin: 0 },
    }),
    scale: css(note, {
      left: spacing(1),
      bottom: spacing(1),
      textAlign: 'center',
      whiteSpace: 'nowrap',
      border: `1px solid ${colors.text.secondary}`,
      borderTop: 'none',
      pointerEvents: 'none',
    }),
    credit: css(note, { right: 0, bottom: 0, padding: spacing(0, 0.5), color: colors.text.secondary }),
    message: css(floating(theme), {
      ...theme.typography.bodySmall,
      left: '50%',
      bottom: spacing(4),
      transform: 'translateX(-50%)',
      padding: spacing(0.5, 1.5),
      pointerEvents: 'none',
    }),
  };
}
