import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { useStyles2, useTheme2 } from '@grafana/ui';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { Point } from '@remora/core/geo/point';
import type { Focus } from '../../data/focus';
import { useStable } from '../../data/use-stable';
import { TILES_CLASS } from '../map/base-maps';
import { toExtent } from '../map/coordinates';
import { MapView, type MapHandlers } from '../map/map-view';
import type { Drawing } from '../model/drawing';
import type { Transmitter } from '../model/plan';
import type { MapOptions } from '../options/options';

interface Props extends Omit<MapHandlers, 'onHover'> {
  view: MapView | null;
  drawing: Drawing | null;
  options: MapOptions;
  transmitters: Transmitter[];
  ringed: Point[];
  focus?: Focus;
  coveredPixels: number;
  onReady(view: MapView): void;
}

/** Hands React's state to the OpenLayers map. */
export function MapCanvas(props: Props): ReactElement {
  const { view, drawing, transmitters, focus, coveredPixels, onReady, onClick, onViewport, onDrag } = props;
  const { opacity, showNodes, showPoints } = props.options;
  const theme = useTheme2();
  const element = useRef<HTMLDivElement>(null);
  const ringed = useStable(props.ringed.map(({ x, y }) => ({ x, y })));

  useLayoutEffect(() => {
    const created = new MapView(element.current as HTMLElement);
    onReady(created);
    return () => created.dispose();
  }, [onReady]);

  useLayoutEffect(() => void Object.assign(view?.handlers ?? {}, { onClick, onViewport, onDrag }));

  useLayoutEffect(() => {
    if (drawing) view?.draw(drawing, { theme, opacity, showNodes, showPoints });
  }, [view, drawing, theme, opacity, showNodes, showPoints]);

  useLayoutEffect(() => {
    if (drawing) view?.camera.setHome(toExtent(drawing.scene.site.plane, drawing.area.bounds), coveredPixels);
  }, [view, drawing, coveredPixels]);

  useLayoutEffect(() => {
    if (drawing) view?.mark(drawing, { nodes: showNodes ? drawing.nodes : [], transmitters, ringed, focus }, theme);
  }, [view, drawing, showNodes, transmitters, ringed, focus, theme]);

  const label = `Map: ${drawing?.look.title ?? 'loading'}. Arrow keys pan; plus and minus zoom.`;
  return (
    <div
      ref={element}
      className={useStyles2(getStyle)}
      tabIndex={0}
      role="application"
      aria-label={label}
      data-testid="remora-map"
    />
  );
}

const getStyle = (theme: GrafanaTheme2): string =>
  css({
    position: 'absolute',
    inset: 0,
    background: theme.colors.background.canvas,
    outline: 'none',
    '&:focus-visible': { outline: `2px solid ${theme.colors.primary.border}`, outlineOffset: -2 },
    // Grey tiles leave colour to the data.
    [`.${TILES_CLASS} canvas`]: {
      filter: theme.isDark ? 'grayscale(1) invert(1) brightness(0.85) contrast(0.9)' : 'grayscale(0.85)',
    },
  });
