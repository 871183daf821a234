import type { NodeState } from '@remora/core/alarms/node-state';
import type { StationState } from '@remora/core/alarms/station-state';

/** Drawn in order on a square of SYMBOL_SIZE centred on the origin; the same for the map and for the lists. */
export type MapSymbol = { path: string; fill?: string; stroke?: string; width?: number }[];
export type SymbolName = NodeState | StationState | 'repeater' | 'ghost';

export const SYMBOL_SIZE = 26;

// Fixed colours: a marker lies on the surface and not on the theme's background. Shapes tell them apart without colour.
const INK = '#111217';
const WHITE = '#ffffff';
const RED = '#e02f44';
const ORANGE = '#ff9830';
const GREY = '#8e9099';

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
  // White, as the ramps have green in them.
  healthy: [{ path: circle(3.8), fill: WHITE, stroke: INK, width: 1.4 }],
  unrated: [{ path: circle(3.8), fill: GREY, stroke: INK, width: 1.4 }],
  overdue: [...outlined(circle(6.5), '#fade2a', INK, 1), { path: 'M0 -3.6V0L2.6 1.6', stroke: INK, width: 1.5 }],
  degraded: outlined('M0 -8L8 6H-8Z', ORANGE),
  critical: [...outlined('M0 -10L10 0L0 10L-10 0Z', RED), { path: 'M0 -4.5V1M0 4.2V4.3', stroke: WHITE, width: 2.2 }],
  silent: [...outlined(circle(8.5), INK, RED, 2.5), { path: 'M-3.5 -3.5l7 7m0 -7l-7 7', stroke: WHITE, width: 2.2 }],
  'cut-off': [...outlined(circle(7.5), RED), { path: 'M-3.2 3.2l6.4 -6.4', stroke: WHITE, width: 2.2 }],
  stale: [...outlined(circle(6.5), '#52545c'), { path: 'M-3 0H3', stroke: WHITE, width: 2 }],
  up: [...outlined(SQUARE, WHITE, WHITE, 0.5), { path: MAST, stroke: INK, width: 1.4 }],
  impaired: [...outlined(SQUARE, ORANGE), { path: MAST, stroke: INK, width: 1.4 }],
  unknown: [...outlined(SQUARE, GREY), { path: MAST, stroke: INK, width: 1.4 }],
  down: [...outlined(SQUARE, RED), { path: 'M-4.5 -4.5l9 9m0 -9l-9 9', stroke: WHITE, width: 2.6 }],
  repeater: [...outlined(circle(9.5), '#8f3bb8'), { path: MAST, stroke: WHITE, width: 1.3 }],
  ghost: [{ path: SQUARE, fill: 'rgba(0, 0, 0, 0.25)', stroke: 'rgba(255, 255, 255, 0.8)', width: 1 }],
};
