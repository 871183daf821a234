import type { SurveyPoint } from '../survey';

/** One transmission, and the rows of the gateways that heard it. */
export interface Frame {
  counter: number;
  rows: SurveyPoint[];
}

/** Gateways' copies of one frame have been seen three minutes apart. */
const COPY_MS = 5 * 60_000;

function oldestFirst(rows: SurveyPoint[]): SurveyPoint[] {
  let rise = 0;
  for (let i = 1; i < rows.length; i++) rise += Math.sign((rows[i].counter ?? 0) - (rows[i - 1].counter ?? 0));
  const ordered = rise < 0 ? rows.toReversed() : rows;
  if (ordered.every(({ timeMs }) => timeMs !== undefined))
    return ordered.toSorted((a, b) => (a.timeMs ?? 0) - (b.timeMs ?? 0));
  return ordered;
}

function framesOf(rows: SurveyPoint[]): Frame[] {
  const frames: Frame[] = [];
  const latest = new Map<number, Frame>();
  for (const row of oldestFirst(rows)) {
    const { counter = 0, timeMs } = row;
    const known = latest.get(counter);
    const first = known?.rows[0];
    const isCopy =
      first &&
      (timeMs !== undefined && first.timeMs !== undefined
        ? Math.abs(timeMs - first.timeMs) < COPY_MS
        : first.x === row.x && first.y === row.y);
    if (known && isCopy) known.rows.push(row);
    else latest.set(counter, frames[frames.push({ counter, rows: [row] }) - 1]);
  }
  return frames;
}

/** The frames of each device and session, oldest first. Every point must have a counter. */
export function sessionsOf(points: SurveyPoint[]): Frame[][] {
  const bySession = new Map<string, SurveyPoint[]>();
  for (const point of points) {
    const key = `${point.device}\n${point.session}`;
    if (!bySession.get(key)?.push(point)) bySession.set(key, [point]);
  }
  return [...bySession.values()].map(framesOf);
}
