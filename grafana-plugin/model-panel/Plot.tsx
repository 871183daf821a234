import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Icon, Tooltip, useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { PLOT_EXPLANATIONS } from '@remora/core/coverage/model-charts';
import { ChartView } from './ChartView';
import type { Tile } from './layout';
import type { ModelView } from './model-job';
import { VIEW_TITLES } from './options';
import { SurfaceView } from './SurfaceView';

const HEADING_PX = 22;
const SURFACE_EXPLANATION =
  'The map as a landscape, higher where the signal is stronger. Drag it, or use the arrow keys, to turn it.';

interface Props {
  tile: Tile;
  view: ModelView;
  hasHeading: boolean;
}

export function Plot({ tile: { plot, ...box }, view, hasHeading }: Props): ReactElement {
  const styles = useStyles2(getStyles);
  const size = { width: box.width, height: box.height - (hasHeading ? HEADING_PX : 0) };
  const chart = plot === 'surface' ? null : view.charts[plot];
  const lack =
    plot === 'trend' && !view.surface.station
      ? 'Give the station’s position under Fields to see the trend.'
      : 'Too few samples for this plot.';
  return (
    <section className={styles.tile} style={box} data-testid={`remora-plot-${plot}`}>
      {hasHeading && (
        <div className={styles.heading}>
          {chart?.title ?? VIEW_TITLES[plot]}
          <Tooltip content={plot === 'surface' ? SURFACE_EXPLANATION : PLOT_EXPLANATIONS[plot]}>
            <Icon name="info-circle" size="sm" tabIndex={0} aria-label="How to read this plot" />
          </Tooltip>
        </div>
      )}
      {plot === 'surface' && <SurfaceView surface={view.surface} quantity={view.quantity} {...size} />}
      {plot !== 'surface' &&
        (chart ? <ChartView chart={chart} {...size} /> : <div className={styles.lack}>{lack}</div>)}
    </section>
  );
}

const getStyles = (theme: GrafanaTheme2): Record<'tile' | 'heading' | 'lack', string> => ({
  tile: css({ position: 'absolute', display: 'flex', flexDirection: 'column' }),
  heading: css({
    ...theme.typography.bodySmall,
    fontWeight: theme.typography.fontWeightMedium,
    display: 'flex',
    alignItems: 'center',
    gap: theme.spacing(0.5),
    height: HEADING_PX,
    paddingLeft: theme.spacing(1),
    whiteSpace: 'nowrap',
    svg: { color: theme.colors.text.disabled },
  }),
  lack: css({
    ...theme.typography.bodySmall,
    margin: 'auto',
    padding: theme.spacing(1),
    textAlign: 'center',
    color: theme.colors.text.secondary,
  }),
});
