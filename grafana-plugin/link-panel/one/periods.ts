import { intervalStats, mergeIntervals } from '@remora/core/report/merge';
import type { Report, WindowStats } from '@remora/core/report/report';

/** Neighbouring reports, added up. */
export interface Period extends WindowStats {
  fromMs: number;
  toMs: number;
  diagnosis?: string;
}

/** One period for each slot of `slotMs` in which a report ends, so that a month costs no more to draw than an hour. */
export function periodsOf(reports: Report[], slotMs: number): Period[] {
  const slots = new Map<number, Report[]>();
  for (const report of reports) {
    const slot = Math.floor(report.time / slotMs);
    if (!slots.get(slot)?.push(report)) slots.set(slot, [report]);
  }
  return [...slots.values()].map((inSlot) => ({
    ...intervalStats(mergeIntervals(inSlot.map(({ interval }) => interval))),
    fromMs: inSlot[0].interval.start,
    toMs: inSlot[inSlot.length - 1].time,
    diagnosis: inSlot.findLast(({ diagnosis }) => diagnosis?.text)?.diagnosis?.text,
  }));
}

/** The unbroken stretches of a power's line. It ends where all was lost or reports are missing, not where a node rests. */
export function powerLines(periods: Period[], direction: 'down' | 'up'): Period[][] {
  const lines: Period[][] = [[]];
  periods.forEach((period, index) => {
    const isAfterHole = index > 0 && period.fromMs - periods[index - 1].toMs > period.toMs - period.fromMs;
    const hasPower = period[direction].mean !== null;
    if (isAfterHole || (!hasPower && period.sent > 0)) lines.push([]);
    if (hasPower) lines[lines.length - 1].push(period);
  });
  return lines.filter((line) => line.length > 0);
}
