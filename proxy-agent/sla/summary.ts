import { psrOf } from '@remora/core/link/gem';
import { HOUR_MS } from '@remora/core/durations';
import type { Cause } from '@remora/core/report/report';
import type { ServiceLevel } from '../provision/service-level';
import { localTime, type Month, type Span } from './month';
import { outside, union } from './spans';

export interface Outage extends Span {
  sensor: string;
  cause: Cause;
  /** It had not ended when the report was made; `endMs` is then that moment. */
  isOpen: boolean;
}

export interface SensorRecord {
  sensor: string;
  hours: ServiceLevel[];
  /** Where within its hours nobody was listening. */
  gaps: Span[];
  outages: Outage[];
}

/** A stretch of time, of which part was measured, of which part was an outage. */
export interface Tally {
  totalMs: number;
  measuredMs: number;
  downMs: number;
  sent: number;
  received: number;
}

export interface Summary extends Span {
  /** The service is down while any sensor is, as in Zabbix's SLA. */
  service: Tally;
  days: { date: string; tally: Tally }[];
  /** The lowest packet success first. */
  sensors: { sensor: string; tally: Tally; outages: number }[];
  /** Cut to the period, oldest first. */
  outages: Outage[];
  simulated: boolean;
}

export const availabilityOf = ({ measuredMs, downMs }: Tally): number | null =>
  measuredMs > 0 ? 1 - downMs / measuredMs : null;

function total(tallies: Tally[]): Tally {
  const sum = (field: keyof Tally): number => tallies.reduce((sofar, tally) => sofar + tally[field], 0);
  const times = { totalMs: sum('totalMs'), measuredMs: sum('measuredMs'), downMs: sum('downMs') };
  return { ...times, sent: sum('sent'), received: sum('received') };
}

function emptyHours({ startMs, endMs }: Span): Tally[] {
  return Array.from({ length: Math.ceil((endMs - startMs) / HOUR_MS) }, (_, at) => {
    const totalMs = Math.min(HOUR_MS, endMs - startMs - at * HOUR_MS);
    return { totalMs, measuredMs: 0, downMs: 0, sent: 0, received: 0 };
  });
}

/** Each hour of the period that the span touches, with how much of the span lies in it. */
function* overlaps(period: Span, { startMs, endMs }: Span): Generator<[hour: number, overlapMs: number]> {
  const fromMs = Math.max(startMs, period.startMs) - period.startMs;
  const toMs = Math.min(endMs, period.endMs) - period.startMs;
  for (let hour = Math.floor(fromMs / HOUR_MS); fromMs < toMs && hour * HOUR_MS < toMs; hour++) {
    yield [hour, Math.min(toMs, (hour + 1) * HOUR_MS) - Math.max(fromMs, hour * HOUR_MS)];
  }
}

/** An outage counts only while somebody was listening for that sensor. */
function measuredOutages({ hours, gaps, outages }: SensorRecord): Span[] {
  const reported = hours.map(({ start, time }) => ({ startMs: start, endMs: time }));
  return outside(outages, [...outside(outages, reported), ...gaps]);
}

/** Outages that overlap count once. */
function addOutages(period: Span, hours: Tally[], outages: Span[]): void {
  for (const outage of union(outages)) {
    for (const [at, overlapMs] of overlaps(period, outage)) {
      hours[at].downMs = Math.min(hours[at].measuredMs, hours[at].downMs + overlapMs);
    }
  }
}

function sensorHours(period: Span, record: SensorRecord): Tally[] {
  const hours = emptyHours(period);
  for (const { start, time, unmeasuredMs, sent, received } of record.hours) {
    const measuredShare = Math.max(0, 1 - unmeasuredMs / (time - start));
    for (const [at, overlapMs] of overlaps(period, { startMs: start, endMs: time })) {
      hours[at].measuredMs = Math.min(hours[at].totalMs, hours[at].measuredMs + overlapMs * measuredShare);
    }
    // Packets stay whole, so that each is in exactly one month.
    const middleMs = (start + time) / 2;
    if (middleMs < period.startMs || middleMs >= period.endMs) continue;
    const hour = hours[Math.floor((middleMs - period.startMs) / HOUR_MS)];
    hour.sent += sent;
    hour.received += received;
  }
  addOutages(period, hours, measuredOutages(record));
  return hours;
}

function byDay(month: Month, hours: Tally[]): Summary['days'] {
  const show = localTime(month.timeZone);
  const days = new Map<string, Tally[]>();
  hours.forEach((hour, at) => {
    const date = show(month.startMs + at * HOUR_MS).slice(0, 10);
    days.set(date, [...(days.get(date) ?? []), hour]);
  });
  return [...days].map(([date, tallies]) => ({ date, tally: total(tallies) }));
}

/** A month under way is summed up to the last full hour, since the agent sends each hour when it ends. */
export function summarise(month: Month, records: SensorRecord[], nowMs: number): Summary {
  const endMs = Math.max(month.startMs, Math.min(month.endMs, Math.floor(nowMs / HOUR_MS) * HOUR_MS));
  const period = { startMs: month.startMs, endMs };
  const outages = records
    .flatMap((record) => record.outages)
    .filter((outage) => outage.startMs < endMs && outage.endMs > period.startMs)
    .map((outage) => ({
      ...outage,
      startMs: Math.max(outage.startMs, period.startMs),
      endMs: Math.min(outage.endMs, endMs),
    }))
    .sort((a, b) => a.startMs - b.startMs);

  const hours = emptyHours(period);
  const sensors = records.map((record) => {
    const own = sensorHours(period, record);
    own.forEach(({ measuredMs, sent, received }, at) => {
      hours[at].measuredMs = Math.max(hours[at].measuredMs, measuredMs);
      hours[at].sent += sent;
      hours[at].received += received;
    });
    const { sensor } = record;
    return { sensor, tally: total(own), outages: outages.filter((outage) => outage.sensor === sensor).length };
  });
  addOutages(period, hours, records.flatMap(measuredOutages));
  sensors.sort((a, b) => (psrOf(a.tally) ?? -1) - (psrOf(b.tally) ?? -1) || a.sensor.localeCompare(b.sensor));
  const simulated = records.some((record) => record.hours.some((hour) => hour.simulated));
  return { ...period, service: total(hours), days: byDay(month, hours), sensors, outages, simulated };
}
