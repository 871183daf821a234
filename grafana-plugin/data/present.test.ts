import { reportsOf } from '../link-panel/testing/reports';
import { presentReadings } from './present';

test('a drop in power shows whole in the first report that holds it', () => {
  const reports = reportsOf('n1', '1'.repeat(100), { perReport: 5, dbm: (packet) => (packet < 95 ? -70 : -95) });
  expect(presentReadings(reports)).toMatchObject({ downDbm: -95, upDbm: -98 });
});

test('a steady link is averaged over several reports', () => {
  const reports = reportsOf('n1', '1111111110'.repeat(20), {
    perReport: 5,
    dbm: (packet) => (packet % 10 < 5 ? -70 : -73),
  });
  const { psr, sent, downDbm } = presentReadings(reports);
  expect([psr, sent]).toEqual([0.9, 200]);
  expect(downDbm).toBeCloseTo(-71.6, 1);
});

test('a link that has just died has no PSR left, and no power from before', () => {
  const readings = presentReadings(reportsOf('n1', `${'1'.repeat(100)}00000`, { perReport: 5 }));
  expect(readings).toMatchObject({ psr: 0, sent: 5 });
  expect(readings.downDbm).toBeUndefined();
});

test('a link that has recovered is not held back by its outage', () => {
  expect(presentReadings(reportsOf('n1', '0'.repeat(100) + '1'.repeat(20))).psr).toBe(1);
});

test('with too few packets in range, the window stands in', () => {
  const [whole] = reportsOf('n1', '1110'.repeat(25), { perReport: 100 });
  const idle = { ...whole, interval: { ...whole.interval, sent: 0, received: 0, down: null, up: null } };
  expect(presentReadings([idle])).toMatchObject({ psr: 0.75, sent: 100, downDbm: -80 });
});
