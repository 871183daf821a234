import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../durations';

export function round(value: number, decimals: number): number {
  // Adding zero turns -0 into 0.
  return Number(value.toFixed(decimals)) + 0;
}

export function withUnit(value: number, unit: string, decimals = 1): string {
  return `${round(value, decimals).toFixed(decimals)} ${unit}`.trim();
}

/** A share of 0..1 as a percentage. Only none and all print as 0% and 100%. */
export function formatPercent(share: number, decimals = 0): string {
  const step = 10 ** -decimals;
  const percent = round(share * 100, decimals);
  if (percent === 100 && share < 1) return `>${(100 - step).toFixed(decimals)}%`;
  if (percent === 0 && share > 0) return `<${step.toFixed(decimals)}%`;
  return `${percent.toFixed(decimals)}%`;
}

export function formatDistance(metres: number): string {
  const short = (value: number): number => Number(value.toPrecision(3));
  return short(metres) < 1000 ? `${short(metres)} m` : `${short(metres / 1000)} km`;
}

export function formatArea(squareMetres: number): string {
  const short = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');
  if (squareMetres < 1e4) return `${short(squareMetres)} m²`;
  return squareMetres < 1e6 ? `${short(squareMetres / 1e4)} ha` : `${short(squareMetres / 1e6)} km²`;
}

/** "1 sample", "2 samples". `toLocaleString` is slow, and is spared where it would change nothing. */
export function countOf(count: number, noun: string): string {
  return `${Number.isInteger(count) && count < 1000 ? count : count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** In one unit: "45 s", "90 min", "5 h", "3 d". */
export function roughDuration(durationMs: number): string {
  const units = [
    ['d', DAY_MS],
    ['h', HOUR_MS],
    ['min', MINUTE_MS],
  ] as const;
  const [unit, unitMs] = units.find(([, ms]) => durationMs >= 2 * ms) ?? ['s', SECOND_MS];
  return `${Math.round(Math.max(0, durationMs) / unitMs)} ${unit}`;
}
