import { nice, ticks } from 'd3-array';
import { lab, rgb } from 'd3-color';
import {
  interpolateCividis,
  interpolateOrRd,
  interpolatePuOr,
  interpolateRdYlBu,
  interpolateViridis,
  interpolateYlGnBu,
} from 'd3-scale-chromatic';

/** Spreads colours evenly from `min` to `max`; values beyond take the end colours. A plain value, so it can cross to a worker. */
export interface ColourScale {
  min: number;
  max: number;
  /** Red, green and blue bytes of each step. */
  table: Uint8Array;
  /** The values that a legend labels. */
  ticks: number[];
  /** Set when each whole number is a class of its own, which must not be blended with its neighbours. */
  discrete: boolean;
}

export type ScaleKind = 'power' | 'metric' | 'psr' | 'probability' | 'uncertainty' | 'change' | 'server' | 'count';

const STEPS = 256;
const TICKS = 5;
const MIN_CHANGE_DB = 10;

/** Okabe and Ito's colours, which stay apart under every common colour blindness. */
const CLASS_COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442', '#999999'];

/** The default scale of a layer. `values` set its range, except for shares, which always run from 0 to 1. */
export function layerScale(kind: ScaleKind, values: Iterable<number> = []): ColourScale {
  const [low, high] = finiteRange(values);
  switch (kind) {
    case 'power':
    case 'metric':
      return rampScale(interpolateViridis, ...roundRange(low, high));
    case 'psr':
      return rampScale((t) => interpolateRdYlBu(0.04 + 0.88 * t), 0, 1);
    case 'probability':
      return rampScale(interpolateCividis, 0, 1);
    case 'uncertainty':
      return rampScale(interpolateOrRd, ...roundRange(low, Math.max(high, low + 1)));
    case 'change': {
      const [, reach] = nice(0, Math.max(MIN_CHANGE_DB, -low, high), TICKS);
      return rampScale((t) => interpolatePuOr(1 - t), -reach, reach);
    }
    case 'server':
      return classScale(high, classColour);
    case 'count':
      return classScale(Math.max(high, 1), (count) =>
        count === 0 ? CLASS_COLOURS[5] : interpolateYlGnBu(0.15 + (0.7 * count) / Math.max(high, 1)),
      );
  }
}

/** A scale from any ramp that maps 0..1 to a CSS colour in hex or rgb() form. */
export function rampScale(ramp: (share: number) => string, min: number, max: number): ColourScale {
  const table = colourTable(STEPS, (step) => ramp(step / (STEPS - 1)));
  return { min, max, table, ticks: ticks(min, max, TICKS), discrete: false };
}

/** Past the eighth, the colours come round again, darker. */
function classColour(index: number): string {
  const lap = Math.floor(index / CLASS_COLOURS.length);
  return rgb(CLASS_COLOURS[index % CLASS_COLOURS.length])
    .darker(lap % 3)
    .formatHex();
}

/** Where the value's red byte is in the scale's table. */
export function tableOffset({ min, max, table }: ColourScale, value: number): number {
  const last = table.length / 3 - 1;
  const step = max > min ? Math.round(((value - min) / (max - min)) * last) : 0;
  return 3 * Math.min(last, Math.max(0, step));
}

export function colourOf(scale: ColourScale, value: number): string {
  const at = tableOffset(scale, value);
  return rgb(scale.table[at], scale.table[at + 1], scale.table[at + 2]).formatHex();
}

/** Whether a line on this value's colour shows better in white than in black. */
export function isDark(scale: ColourScale, value: number): boolean {
  return lab(colourOf(scale, value)).l < 45;
}

/** Evenly spaced colours from `min` to `max`, for a legend's gradient. */
export function gradientColours(scale: ColourScale, count = 16): string[] {
  return Array.from({ length: count }, (_, i) =>
    colourOf(scale, scale.min + ((scale.max - scale.min) * i) / (count - 1)),
  );
}

/** The least and greatest finite value; 0 and 0 when there is none. */
export function finiteRange(values: Iterable<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : [0, 0];
}

function roundRange(low: number, high: number): [number, number] {
  // A flat map must not stretch its rounding errors over the whole ramp.
  const isFlat = high - low <= 1e-6 * Math.max(1, Math.abs(high));
  return isFlat ? [Math.round(low) - 1, Math.round(low) + 1] : nice(low, high, 2 * TICKS);
}

function classScale(last: number, colour: (index: number) => string): ColourScale {
  const classes = Array.from({ length: Math.round(last) + 1 }, (_, index) => index);
  return {
    min: 0,
    max: classes.length - 1,
    table: colourTable(classes.length, colour),
    ticks: classes,
    discrete: true,
  };
}

function colourTable(steps: number, colour: (step: number) => string): Uint8Array {
  const table = new Uint8Array(3 * steps);
  for (let step = 0; step < steps; step++) {
    const { r, g, b } = rgb(colour(step));
    table.set([r, g, b], 3 * step);
  }
  return table;
}
