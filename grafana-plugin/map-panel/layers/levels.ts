import { axisTicks } from '@remora/core/render/axis';

const CONTOURS = 5;

export function roundLevels([min, max]: [number, number]): number[] {
  // Contours of a flat map would trace its rounding errors.
  return max - min < 1e-3 * Math.max(1, Math.abs(max)) ? [] : axisTicks({ label: '', min, max }, CONTOURS);
}
