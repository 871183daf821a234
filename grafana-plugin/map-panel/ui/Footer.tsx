import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { useStyles2 } from '@grafana/ui';
import type { ComponentProps, ReactElement } from 'react';
import { NODE_STATES } from '@remora/core/alarms/node-state';
import { StateCounts } from '../../components/StateCounts';
import type { Drawing } from '../model/drawing';
import type { MapOptions } from '../options/options';
import type { Layout } from './layout';
import { Legend } from './Legend';
import { Playback } from './Playback';

interface Props extends ComponentProps<typeof Playback> {
  drawing: Drawing;
  options: MapOptions;
  layout: Layout;
}

export function Footer({ drawing, options, layout, ...playback }: Props): ReactElement {
  const { look, nodes, result, scene } = drawing;
  const hasCounts =
    options.showLegend && options.showNodes && !layout.hasHealthPane && !layout.isTiny && nodes.length > 0;
  const hasPlayback = options.showPlayback && playback.timeline.length > 1 && !layout.isTiny;
  const width = layout.isTiny ? 110 : layout.isNarrow ? 160 : 220;
  return (
    <div className={useStyles2(getStyle)}>
      {options.showLegend && result?.overview && <Legend look={look} width={width} />}
      {hasPlayback && <Playback {...playback} />}
      {hasCounts && (
        <div className={counts} data-testid="remora-map-health">
          <StateCounts states={NODE_STATES} of={nodes} />
          {scene.unplacedCount > 0 && <span>and {scene.unplacedCount} with no position</span>}
        </div>
      )}
    </div>
  );
}

const counts = css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 4 });

const getStyle = (theme: GrafanaTheme2): string =>
  css({
    ...theme.typography.bodySmall,
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: theme.spacing(0.25, 2),
    minHeight: 36,
    padding: theme.spacing(0.5, 1),
    '&:empty': { display: 'none' },
  });
