import { DAY_MS, HOUR_MS } from '@remora/core/durations';
import { batteryOf } from './battery';

function battery(metric: string, unit: string | undefined, days: number, levelAt: (day: number) => number) {
  const timesMs = Array.from({ length: days * 24 + 1 }, (_, hour) => hour * HOUR_MS);
  const values = timesMs.map((timeMs) => levelAt(timeMs / DAY_MS));
  return batteryOf([{ meaning: { metric: `Reading: ${metric}` }, unit, timesMs, values }], 2.4);
}

const swing = (day: number) => Math.sin(2 * Math.PI * day);

test('a steady fall gives the days left, whatever the daily swing', () => {
  expect(battery('batteryPercent', undefined, 5, (day) => 40 - 2 * day + 3 * swing(day))?.daysLeft).toBeCloseTo(15);
  expect(battery('batteryVolts', undefined, 5, (day) => 3 - 0.02 * day + 0.05 * swing(day))?.daysLeft).toBeCloseTo(25);
});

test.each([
  ['two days', 'batteryPercent', 2, (day: number) => 40 - 2 * day],
  ['a swing with no fall', 'batteryPercent', 7, (day: number) => 80 + 5 * swing(day)],
  ['a cold spell', 'batteryPercent', 7, (day: number) => 80 - 0.2 * day - 4 * Math.sin(day / 2)],
  ['a battery changed yesterday', 'batteryPercent', 7, (day: number) => (day < 6 ? 30 - day : 100)],
  ['a reading with no unit', 'battery', 7, (day: number) => 200 - 5 * day],
])('%s gives a level and no days', (_, metric, days, levelAt) => {
  expect(battery(metric, undefined, days, levelAt)).toMatchObject({ level: levelAt(days), daysLeft: undefined });
});
