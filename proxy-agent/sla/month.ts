import { UserError } from '@remora/core/user-error';

export interface Span {
  startMs: number;
  endMs: number;
}

/** A calendar month as a client's clocks show it. */
export interface Month extends Span {
  /** `2026-11`. */
  id: string;
  timeZone: string;
}

const QUARTER_HOUR_MS = 900_000;

/** `2026-11-05 14:30`, in the time zone. */
export function localTime(timeZone: string): (timeMs: number) => string {
  // Sweden writes dates the ISO way.
  const format = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  return (timeMs) => format.format(timeMs);
}

/** Every zone is a whole number of quarter hours from UTC, and less than a day. */
function firstMomentMs(year: number, monthIndex: number, timeZone: string): number {
  const show = localTime(timeZone);
  const utcMs = Date.UTC(year, monthIndex);
  const wanted = new Date(utcMs).toISOString().slice(0, 7);
  let timeMs = utcMs - 96 * QUARTER_HOUR_MS;
  while (!show(timeMs).startsWith(wanted)) timeMs += QUARTER_HOUR_MS;
  return timeMs;
}

export function parseMonth(id: string, timeZone: string): Month {
  const match = /^(20\d\d)-(0[1-9]|1[0-2])$/.exec(id);
  if (!match) throw new UserError(`"${id}" is not a month. Write it as YYYY-MM, such as 2026-03.`);
  const [year, month] = [Number(match[1]), Number(match[2])];
  return {
    id,
    timeZone,
    startMs: firstMomentMs(year, month - 1, timeZone),
    endMs: firstMomentMs(year, month, timeZone),
  };
}

export function lastMonth(nowMs: number, timeZone: string): Month {
  const show = localTime(timeZone);
  const { startMs } = parseMonth(show(nowMs).slice(0, 7), timeZone);
  return parseMonth(show(startMs - 1).slice(0, 7), timeZone);
}
