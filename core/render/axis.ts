import { nice, ticks } from 'd3-array';
import { finiteRange } from './colour-scale';

export interface Axis {
  label: string;
  min: number;
  max: number;
  log?: boolean;
}

/** An axis with round ends that holds all the values. */
export function linearAxis(label: string, values: Iterable<number>): Axis {
  const [low, high] = finiteRange(values);
  const isFlat = high - low <= 1e-9 * Math.max(1, Math.abs(high));
  const [min, max] = isFlat ? [Math.round(low) - 1, Math.round(low) + 1] : nice(low, high, 8);
  return { label, min, max };
}

/** The values must be positive. */
export function logAxis(label: string, values: Iterable<number>): Axis {
  const [low, high] = finiteRange(values);
  return { label, min: low / 1.15, max: high * 1.15, log: true };
}

/** Where the value lies along the axis, from 0 to 1. */
export function shareAlong({ min, max, log }: Axis, value: number): number {
  return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}

export function axisTicks({ min, max, log }: Axis, count: number): number[] {
  if (!log || max / min < 5) return ticks(min, max, count);
  const steps = Math.log10(max / min) * 3 <= count + 2 ? [1, 2, 5] : [1];
  const values: number[] = [];
  for (let power = Math.floor(Math.log10(min)); 10 ** power <= max; power++) {
    values.push(...steps.map((step) => step * 10 ** power));
  }
  return values.filter((value) => value >= min && value <= max);
}

export function tickLabel(value: number): string {
  return Math.abs(value) >= 1e4 ? `${Number((value / 1000).toPrecision(6))}k` : String(Number(value.toPrecision(6)));
}
