import { cellAt } from '@remora/core/geo/grid';
import type { Point } from '@remora/core/geo/point';
import { axisTicks, tickLabel } from '@remora/core/render/axis';
import { formatDistance } from '@remora/core/render/format';
import { type Camera, type Pixel, type Project, projector, surfaceFacets } from '@remora/core/render/surface';
import type { Surface } from './model-job';

export interface SurfaceStyle {
  width: number;
  height: number;
  font: string;
  text: string;
  line: string;
  unit: string;
}

type Context = CanvasRenderingContext2D;

const LABEL_MARGIN_PX = 34;
const MIN_LABELLED_PX = 130;

export function paintSurface(context: Context, surface: Surface, camera: Camera, style: SurfaceStyle): void {
  const { grid, values, scale } = surface;
  const { width, height } = style;
  const hasLabels = Math.min(width, height) >= MIN_LABELLED_PX;
  const margin = hasLabels ? LABEL_MARGIN_PX : 0;
  const project = projector(grid, scale, camera, width - 2 * margin, height - margin / 3);
  context.translate(margin, margin / 6);
  Object.assign(context, { font: `11px ${style.font}`, textBaseline: 'middle', lineJoin: 'round' });

  const floor = [grid.minX, grid.maxX, grid.maxX, grid.minX].map((x, i) => ({ x, y: i < 2 ? grid.maxY : grid.minY }));
  context.strokeStyle = style.line;
  trace(
    context,
    floor.map((corner) => project(corner, scale.min)),
  );
  context.stroke();
  for (const { corners, colour } of surfaceFacets(grid, values, scale, project)) {
    // The stroke closes the hairlines that smoothing leaves between facets.
    context.fillStyle = context.strokeStyle = colour;
    trace(context, corners);
    context.fill();
    context.stroke();
  }
  context.fillStyle = context.strokeStyle = style.text;
  paintStation(context, surface, project);
  if (!hasLabels) return;
  paintValueAxis(context, surface, floor, project, style.unit);
  paintFloorLabels(context, surface, floor, project);
}

function trace(context: Context, pixels: Pixel[]): void {
  context.beginPath();
  for (const { x, y } of pixels) context.lineTo(x, y);
  context.closePath();
}

function paintStation(context: Context, { grid, values, station }: Surface, project: Project): void {
  const cell = station && cellAt(grid, station);
  if (!station || cell === null) return;
  const { x, y } = project(station, values[cell]);
  trace(
    context,
    [0, -5, 5].map((dx) => ({ x: x + dx, y: y - (dx ? 3 : 12), depth: 0 })),
  );
  context.fill();
}

/** On the leftmost corner, where the surface never hides it. */
function paintValueAxis(context: Context, { scale }: Surface, floor: Point[], project: Project, unit: string): void {
  const corner = floor.reduce((a, b) => (project(b, 0).x < project(a, 0).x ? b : a));
  const [foot, head] = [project(corner, scale.min), project(corner, scale.max)];
  if (foot.y - head.y < 24) return;
  trace(context, [foot, head]);
  context.stroke();
  context.textAlign = 'right';
  for (const value of axisTicks({ label: unit, ...scale }, (foot.y - head.y) / 26)) {
    const { x, y } = project(corner, value);
    context.fillRect(x - 3, y - 0.5, 3, 1);
    context.fillText(tickLabel(value), x - 5, y);
  }
  context.fillText(unit, head.x - 5, head.y - 14);
}

/** The two near edges get their compass point and length. */
function paintFloorLabels(context: Context, { grid, scale }: Surface, floor: Point[], project: Project): void {
  const middle = project({ x: (grid.minX + grid.maxX) / 2, y: (grid.minY + grid.maxY) / 2 }, scale.min);
  floor.forEach((from, side) => {
    const to = floor[(side + 1) % floor.length];
    const { x, y, depth } = project({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, scale.min);
    if (depth > -0.1) return;
    context.textAlign = Math.abs(x - middle.x) < 12 ? 'center' : x < middle.x ? 'right' : 'left';
    const length = formatDistance(Math.hypot(to.x - from.x, to.y - from.y));
    context.fillText(`${['North', 'East', 'South', 'West'][side]}, ${length}`, x, y + 12);
  });
}
