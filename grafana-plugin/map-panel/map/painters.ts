import type { GrafanaTheme2 } from '@grafana/data';
import type { Coordinate } from 'ol/coordinate';
import type { Plane } from '@remora/core/geo/plane';
import type { Point } from '@remora/core/geo/point';
import { colourOf, tableOffset } from '@remora/core/render/colour-scale';
import { paint } from '@remora/core/render/paint';
import type { Readings } from '../../data/panel-input';
import { speaksForItsPlace } from '../../data/samples';
import { interpolate } from '@remora/core/geo/grid';
import type { Surface } from '../compute/request';
import type { Drawing } from '../model/drawing';
import type { Look } from '../model/look';
import type { Painter, Sheet } from './canvas-layer';
import { metresPerMapUnit, roundLengthM, toExtent, toMap } from './coordinates';

/** Colours that jump need finer cells than the model's, or their edges turn into stairs. */
const STEPPED_ZOOM = 3;
const GRID_PIXELS = 110;

/** A faint grid of round distances, which gives a map without tiles its sense of scale. */
export function gridPainter(plane: Plane, theme: GrafanaTheme2): Painter {
  return ({ context, width, height, resolution, toPixel }) => {
    const metresPerPixel = resolution * metresPerMapUnit(plane);
    const step = roundLengthM(GRID_PIXELS * metresPerPixel) / metresPerPixel;
    const [originX, originY] = toPixel(toMap(plane, { x: 0, y: 0 }));
    context.fillStyle = theme.isDark ? 'rgba(204, 204, 220, 0.07)' : 'rgba(36, 41, 46, 0.07)';
    for (let x = originX % step; x < width; x += step) context.fillRect(Math.round(x), 0, 1, height);
    for (let y = originY % step; y < height; y += step) context.fillRect(0, Math.round(y), width, 1);
  };
}

export function surfacePainter({ result, look, scene: { site } }: Drawing, opacity: number): Painter {
  const pictures = [result?.overview, result?.detail].flatMap((surface) =>
    surface ? { image: imageOf(surface, look), extent: toExtent(site.plane, surface.grid) } : [],
  );
  return ({ context, toBox }) => {
    context.globalAlpha = opacity;
    for (const { image, extent } of pictures) {
      context.clearRect(...toBox(extent));
      context.drawImage(image, ...toBox(extent));
    }
    context.globalAlpha = 1;
  };
}

function imageOf({ grid, values, opacity }: Surface, { scale, isStepped }: Look): HTMLCanvasElement {
  const zoom = isStepped ? STEPPED_ZOOM : 1;
  const [width, height] = [grid.columns * zoom, grid.rows * zoom];
  const enlarge = (cells: Float32Array): Float32Array =>
    zoom === 1
      ? cells
      : new Float32Array(width * height).map((_, i) =>
          interpolate(grid, cells, ((i % width) + 0.5) / zoom - 0.5, (Math.floor(i / width) + 0.5) / zoom - 0.5),
        );
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(paint(enlarge(values), scale, enlarge(opacity)), width), 0, 0);
  return canvas;
}

/** How far apart so many markers lie on screen, were they spread evenly. */
export function spacingPixels({ area: { bounds }, scene }: Drawing, count: number, resolution: number): number {
  const spacingM = Math.sqrt(((bounds.maxX - bounds.minX) * (bounds.maxY - bounds.minY)) / count);
  return spacingM / (resolution * metresPerMapUnit(scene.site.plane));
}

export const nodeScale = (spacing: number): number => (spacing > 36 ? 1 : spacing > 16 ? 0.7 : 0.45);

/**
 * Survey points, and a disc under each node, in the colours of the surface. A disc vanishes where the node agrees with
 * the map, and stands out where it does not.
 */
export function samplesPainter(
  drawing: Drawing,
  show: { showPoints: boolean; showNodes: boolean; opacity: number },
): Painter {
  const { scene, nodes } = drawing;
  const points = byColour(drawing, show.showPoints ? scene.points : [], 'rgba(255, 255, 255, 0.7)');
  const discs = byColour(drawing, show.showNodes && drawing.result ? nodes.filter(speaksForItsPlace) : []);
  return (sheet) => {
    const spacing = spacingPixels(drawing, scene.points.length, sheet.resolution);
    const nodeSpacing = spacingPixels(drawing, nodes.length, sheet.resolution);
    drawDots(sheet, points, spacing > 20 ? 3 : 2, spacing > 12);
    sheet.context.globalAlpha = show.opacity / 100;
    // Any closer, and the discs would hide the surface.
    if (nodeSpacing > 20) drawDots(sheet, discs, 9 * nodeScale(nodeSpacing), false);
  };
}

function byColour(
  { source, look, scene, layer }: Drawing,
  places: (Point & Readings)[],
  unmeasuredColour?: string,
): { colour: string; coordinates: Coordinate[] }[] {
  const groups = new Map<number, { colour: string; coordinates: Coordinate[] }>();
  for (const place of places) {
    // Where no packet arrived there is no power to show, and the place takes the weakest colour.
    const isDead = layer.scale === 'power' && place.psr === 0;
    const value = source.measured?.(place) ?? (isDead ? look.scale.min : undefined);
    const key = value === undefined ? -1 : tableOffset(look.scale, value);
    const colour = groups.get(key)?.colour ?? (value === undefined ? unmeasuredColour : colourOf(look.scale, value));
    if (!colour) continue;
    const coordinate = toMap(scene.site.plane, place);
    if (!groups.get(key)?.coordinates.push(coordinate)) groups.set(key, { colour, coordinates: [coordinate] });
  }
  return [...groups.values()];
}

function drawDots(sheet: Sheet, groups: ReturnType<typeof byColour>, radius: number, isOutlined: boolean): void {
  const { context, width, height } = sheet;
  // One dot for each patch of its own size: the rest would be hidden anyway.
  const taken = new Set<number>();
  context.strokeStyle = 'rgba(17, 18, 23, 0.6)';
  context.lineWidth = 0.8;
  for (const { colour, coordinates } of groups) {
    context.fillStyle = colour;
    for (const coordinate of coordinates) {
      const [x, y] = sheet.toPixel(coordinate);
      const patch = Math.floor(y / radius) * width + Math.floor(x / radius);
      if (x < -radius || y < -radius || x > width + radius || y > height + radius || taken.has(patch)) continue;
      taken.add(patch);
      // So small a square looks like a dot, and takes a tenth of the time.
      if (radius <= 2 && !isOutlined) {
        context.fillRect(Math.round(x - 1.5), Math.round(y - 1.5), 3, 3);
        continue;
      }
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
      if (isOutlined) context.stroke();
    }
  }
}
