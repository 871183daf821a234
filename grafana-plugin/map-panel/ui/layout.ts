import { css } from '@emotion/css';
import type { CSSObject } from '@emotion/react';
import type { GrafanaTheme2 } from '@grafana/data';
import type { MapOptions } from '../options/options';

/** With its margins. */
export const PANE_PIXELS = 276;

/** What fits. As the panel shrinks, the map keeps its room and the rest gives way. */
export interface Layout {
  isNarrow: boolean;
  isTiny: boolean;
  hasRoomForPane: boolean;
  hasHealthPane: boolean;
}

export function layoutFor(
  { width, height }: { width: number; height: number },
  options: MapOptions,
  hasNodes: boolean,
): Layout {
  return {
    isNarrow: width < 640,
    isTiny: width < 320 || height < 240,
    hasRoomForPane: width >= 560,
    hasHealthPane: width >= 720 && height >= 300 && hasNodes && options.showProblems,
  };
}

export const floating = (theme: GrafanaTheme2): CSSObject => ({
  position: 'absolute',
  background: theme.colors.background.primary,
  border: `1px solid ${theme.colors.border.weak}`,
  borderRadius: theme.shape.radius.default,
  boxShadow: theme.shadows.z1,
});

export const paneStyle = (theme: GrafanaTheme2): string =>
  css({
    ...floating(theme),
    ...theme.typography.bodySmall,
    top: theme.spacing(1),
    right: theme.spacing(1),
    width: PANE_PIXELS - 16,
    maxWidth: '70%',
    maxHeight: 'calc(100% - 36px)',
    overflowY: 'auto',
  });

export const ellipsis: CSSObject = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' };
