// The surface and a crowd of samples, painted straight into pixels. An SVG renderer takes a second over them.
import type { ColourScale } from '@remora/core/render/colour-scale';
import { paint } from '@remora/core/render/paint';
import { clamp } from '@remora/core/statistics';
import { type Canvas, INK, toPixel } from './canvas';
import { dotRadius, type Marker } from './markers';

/** RGBA bytes, with `zoom` pixels to each of the figure's. */
export interface Raster {
  width: number;
  height: number;
  zoom: number;
  pixels: Uint8ClampedArray;
}

const bytesOf = (hexColour: string): Uint8Array => Buffer.from(hexColour.slice(1), 'hex');
const WHITE = bytesOf('#ffffff');
const RIM_PX = 0.15;

/** For each pixel along one side, the cell before it and how far it is towards the next. */
function steps(
  start: number,
  length: number,
  cells: number,
  isSmooth: boolean,
): { first: number; before: Int32Array; share: Float64Array } {
  const first = Math.round(start);
  const exact = Float64Array.from({ length: Math.round(start + length) - first }, (_, i) => {
    const at = clamp(((first + i + 0.5 - start) / length) * cells - 0.5, 0, cells - 1);
    return isSmooth ? at : Math.round(at);
  });
  return { first, before: Int32Array.from(exact), share: exact.map((at) => at % 1) };
}

export function paintSurface(
  { width, zoom, pixels }: Raster,
  canvas: Canvas,
  values: ArrayLike<number>,
  scale: ColourScale,
): void {
  const { columns, rows } = canvas.grid;
  const across = steps(zoom * canvas.left, zoom * canvas.width, columns, !scale.discrete);
  const down = steps(zoom * canvas.top, zoom * canvas.height, rows, !scale.discrete);
  const row = new Float64Array(columns + 1);
  const line = new Float64Array(across.before.length);
  down.before.forEach((above, y) => {
    const below = Math.min(above + 1, rows - 1);
    for (let x = 0; x < columns; x++) {
      const upper = values[above * columns + x];
      row[x] = upper + down.share[y] * (values[below * columns + x] - upper);
    }
    for (let x = 0; x < line.length; x++) {
      const west = across.before[x];
      line[x] = row[west] + across.share[x] * (row[west + 1] - row[west]);
    }
    pixels.set(paint(line, scale), 4 * ((down.first + y) * width + across.first));
  });
}

function paintDisc({ width, pixels }: Raster, x: number, y: number, radius: number, colour: Uint8Array): void {
  for (let row = Math.floor(y - radius); row < y + radius; row++) {
    for (let column = Math.floor(x - radius); column < x + radius; column++) {
      const cover = clamp(radius + 0.5 - Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2), 0, 1);
      const at = 4 * (row * width + column);
      for (let i = 0; i < 3; i++) pixels[at + i] += cover * (colour[i] - pixels[at + i]);
    }
  }
}

export function paintCrowd(raster: Raster, canvas: Canvas, crowd: Marker[]): void {
  const { zoom } = raster;
  for (const marker of crowd) {
    const [x, y] = toPixel(canvas, marker);
    paintDisc(raster, zoom * x, zoom * y, zoom * (dotRadius(marker.fill) + RIM_PX), WHITE);
    paintDisc(raster, zoom * x, zoom * y, zoom * (dotRadius(marker.fill) - RIM_PX), bytesOf(marker.fill ?? INK));
  }
}
