import type { Health } from '../model/health';

/** Drawn in order on a square of SYMBOL_SIZE centred on the origin; the same for the map and for the lists. */
export type MapSymbol = { path: string; fill?: string; stroke?: string; width?: number }[];
export type SymbolName = Health | 'station' | 'repeater' | 'ghost';

export const SYMBOL_SIZE = 26;

// Fixed colours: a marker lies on the surface and not on the theme's background. Shapes tell them apart without colour.
const INK = '#111217';
const WHITE = '#ffffff';
const RED = '#e02f44';

const circle = (r: number): string => `M${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
const SQUARE =
  'M-6 -9.5h12a3.5 3.5 0 0 1 3.5 3.5v12a3.5 3.5 0 0 1 -3.5 3.5h-12a3.5 3.5 0 0 1 -3.5 -3.5v-12a3.5 3.5 0 0 1 3.5 -3.5Z';
const MAST =
  'M0 -1.5V6M-2.6 -4.1a3.7 3.7 0 0 0 0 5.2M2.6 -4.1a3.7 3.7 0 0 1 0 5.2M-4.9 -5.9a6.6 6.6 0 0 0 0 8.8M4.9 -5.9a6.6 6.6 0 0 1 0 8.8';

const outlined = (path: string, fill: string, stroke = WHITE, width = 1.5): MapSymbol => [
  { path, stroke: 'rgba(0, 0, 0, 0.55)', width: width + 2 },
  { path, fill, stroke, width },
];

export const SYMBOLS: Record<SymbolName, MapSymbol> = {
  healthy: outlined(circle(4.2), '#37a047', WHITE, 1.3),
  unrated: outlined(circle(4.2), '#6e7079', WHITE, 1.3),
  degraded: outlined('M0 -8L8 6H-8Z', '#ff9830'),
  critical: [...outlined('M0 -10L10 0L0 10L-10 0Z', RED), { path: 'M0 -4.5V1M0 4.2V4.3', stroke: WHITE, width: 2.2 }],
  silent: [...outlined(circle(8.5), INK, RED, 2.5), { path: 'M-3.5 -3.5l7 7m0 -7l-7 7', stroke: WHITE, width: 2.2 }],
  stale: [...outlined(circle(6.5), '#52545c'), { path: 'M-3 0H3', stroke: WHITE, width: 2 }],
  station: [...outlined(SQUARE, WHITE, WHITE, 0.5), { path: MAST, stroke: INK, width: 1.4 }],
  repeater: [...outlined(circle(9.5), '#8f3bb8'), { path: MAST, stroke: WHITE, width: 1.3 }],
  ghost: [{ path: SQUARE, fill: 'rgba(0, 0, 0, 0.25)', stroke: 'rgba(255, 255, 255, 0.8)', width: 1 }],
};

export function drawSymbol(context: CanvasRenderingContext2D, name: SymbolName): void {
  context.lineJoin = context.lineCap = 'round';
  for (const { path, fill, stroke, width = 1 } of SYMBOLS[name]) {
    const shape = new Path2D(path);
    Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth: width });
    if (fill) context.fill(shape);
    if (stroke) context.stroke(shape);
  }
}
