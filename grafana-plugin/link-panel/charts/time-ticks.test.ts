import { HOUR_MS } from '@remora/core/durations';
import { timeTicks } from './time-ticks';

test('ticks are round on the local clock, and midnight shows the date', () => {
  const ticks = timeTicks(0, 24 * HOUR_MS, 4, 5.5 * HOUR_MS);
  expect(ticks.map(({ timeMs, format }) => [timeMs / HOUR_MS, format])).toEqual([
    [0.5, 'HH:mm'],
    [6.5, 'HH:mm'],
    [12.5, 'HH:mm'],
    [18.5, 'D MMM'],
  ]);
});

test.each([1000, HOUR_MS, 720 * HOUR_MS, 90_000 * HOUR_MS])('a range of %s ms gets a few ticks', (spanMs) => {
  const { length } = timeTicks(1e12, 1e12 + spanMs, 8, 0);
  expect(length).toBeGreaterThan(0);
  expect(length).toBeLessThanOrEqual(9);
});
