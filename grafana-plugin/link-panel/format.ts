import { formatPercent, round } from '@remora/core/render/format';

const UNKNOWN = '–';

export const fixed = (value: number | null | undefined, decimals: number): string =>
  typeof value === 'number' ? round(value, decimals).toFixed(decimals) : UNKNOWN;

export const percent = (share: number | null): string => (share === null ? UNKNOWN : formatPercent(share, 1));

export const whole = (count: number): string => count.toLocaleString('en-US');

/** Three decimals would print a rare loss as none at all. */
export const rate = (value: number | null): string => (value && value < 0.001 ? value.toPrecision(1) : fixed(value, 3));
