import { dateTimeFormat } from '@grafana/data';
import { formatPercent, roughDuration, round } from '@remora/core/render/format';

/** Where a panel stands in time: the end of its range, and not the clock on the wall. */
export interface Clock {
  nowMs: number;
  timeZone: string;
}

const UNKNOWN = '–';

export const fixed = (value: number | null | undefined, decimals: number): string =>
  typeof value === 'number' ? round(value, decimals).toFixed(decimals) : UNKNOWN;

export const percent = (share: number | null): string => (share === null ? UNKNOWN : formatPercent(share, 1));

export const whole = new Intl.NumberFormat('en-US').format;

/** Three decimals would print a rare loss as none at all. */
export const rate = (value: number | null): string => (value && value < 0.001 ? value.toPrecision(1) : fixed(value, 3));

/** With its date, unless that is the clock's own. */
export function timeText(timeMs: number, { nowMs, timeZone }: Clock): string {
  const day = (ms: number): string => dateTimeFormat(ms, { timeZone, format: 'YYYY-MM-DD' });
  return dateTimeFormat(timeMs, { timeZone, format: day(timeMs) === day(nowMs) ? 'HH:mm' : 'D MMM HH:mm' });
}

export function sinceText(timeMs: number, clock: Clock): string {
  return `since ${timeText(timeMs, clock)} (${roughDuration(clock.nowMs - timeMs)})`;
}
