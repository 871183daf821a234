import type { GrafanaTheme2 } from '@grafana/data';
import type { Coordinate } from 'ol/coordinate';
import type { Point } from '@remora/core/geo/point';
import type { Drawing } from '../model/drawing';
import type { Painter, Sheet } from './canvas-layer';
import { toMap } from './coordinates';

export interface Contour {
  label: string;
  line: Coordinate[];
}

export function contourLinesOf({ result, look, scene }: Drawing): Contour[] {
  return ((result?.detail ?? result?.overview)?.contours?.features ?? []).flatMap(({ properties, geometry }) => {
    const label = look.formatShort(properties.level);
    return geometry.coordinates.map((path) => ({
      label,
      line: path.map(([x, y]) => toMap(scene.site.plane, { x, y })),
    }));
  });
}

function stroke({ context, toPixel }: Sheet, lines: Coordinate[][], colour: string, widthPx: number): void {
  Object.assign(context, { strokeStyle: colour, lineWidth: widthPx, lineJoin: 'round' });
  context.beginPath();
  for (const line of lines) line.forEach((at, i) => context[i === 0 ? 'moveTo' : 'lineTo'](...toPixel(at)));
  context.stroke();
}

/** White on a dark edge reads on every colour of every ramp. */
export function strokeDashed(sheet: Sheet, lines: Coordinate[][], widthPx: number): void {
  stroke(sheet, lines, 'rgba(17, 18, 23, 0.45)', widthPx + 1.5);
  sheet.context.setLineDash([5, 5]);
  stroke(sheet, lines, '#ffffff', widthPx);
  sheet.context.setLineDash([]);
}

/** Contours, the service area's outline, trails, and the paths from nodes to their stations. */
export function linesPainter({ area, scene, routes }: Drawing, contours: Contour[], theme: GrafanaTheme2): Painter {
  const onMap = (points: Point[]): Coordinate[] => points.map((point) => toMap(scene.site.plane, point));
  const outline = (area.serviceArea ?? []).map((ring) => onMap([...ring, ring[0]]));
  const [trails, paths] = [routes.trails.map(onMap), routes.paths.map(onMap)];
  const contourColour = theme.isDark ? 'rgba(255, 255, 255, 0.3)' : 'rgba(17, 18, 23, 0.28)';
  return (sheet) => {
    stroke(
      sheet,
      contours.map(({ line }) => line),
      contourColour,
      1,
    );
    strokeDashed(sheet, outline, 2);
    stroke(sheet, paths, theme.colors.text.secondary, 1);
    stroke(sheet, trails, theme.colors.primary.border, 2.5);
  };
}
