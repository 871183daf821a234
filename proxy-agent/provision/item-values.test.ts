import { MINUTE_MS } from '@remora/core/durations';
import { emptyInterval, intervalStats } from '@remora/core/report/merge';
import type { Report } from '@remora/core/report/report';
import { ItemValues } from './item-values';
import { serviceLevelOf } from './service-level';

const NOWHERE = { lat: null, lon: null };

function report(minute: number, changes: Partial<Report> = {}, unmeasuredMs?: number): Report {
  const time = minute * MINUTE_MS;
  const interval = { ...emptyInterval(time - MINUTE_MS), sent: 60, received: 59, unmeasuredMs };
  const heard = { lastHeard: time, silent: false, window: intervalStats(interval), interval };
  return {
    v: 1,
    time,
    node: 'n1',
    station: 'base',
    ...NOWHERE,
    stationLat: null,
    stationLon: null,
    ...heard,
    ...changes,
  };
}

test("a client's node is sent to both hosts, and any other to one", () => {
  const items = new ItemValues('s', (node) => (node === 'n1' ? 'acme' : undefined));
  const values = [
    ...items.report(report(1)),
    ...items.report(report(1, { rollup: 'hour' })),
    ...items.reading({ node: 'n1', metric: 'soil', value: 0, timeMs: 1 }),
    ...items.report(report(1, { node: 'n2' })),
  ];
  expect(values.map(({ host, key }) => `${host} ${key}`)).toEqual([
    's.n1 remora.report',
    's.n1.acme remora.service',
    's.n1 remora.report.hourly',
    's.n1.acme remora.service.hourly',
    's.n1 remora.app[soil]',
    's.n1.acme remora.app[soil]',
    's.n2 remora.report',
  ]);
});

test('an hourly service level carries the time that the sensor was down in that hour', () => {
  const items = new ItemValues('s', () => 'acme');
  const downMs = () => JSON.parse(String(items.report(report(60, { rollup: 'hour' }))[1].value)).downMs;
  [false, true, true, false].forEach((silent, at) => items.report(report(at + 1, { silent })));
  expect([downMs(), downMs()]).toEqual([2 * MINUTE_MS, 0]);
});

test('a long quiet interval that ends in silence is not down time, and the one after it is', () => {
  const items = new ItemValues('s', () => 'acme');
  items.report(report(50, { silent: true, interval: emptyInterval(0) }));
  items.report(report(60, { interval: emptyInterval(50 * MINUTE_MS) }));
  expect(JSON.parse(String(items.report(report(60, { rollup: 'hour' }))[1].value)).downMs).toBe(10 * MINUTE_MS);
});

test.each([
  ['heard', {}, 0, 1],
  ['silent', { silent: true }, 0, 0],
  ['behind a dead station', { stationDown: true }, 0, 0],
  ['behind an unplugged port', { stationDown: true }, 1000, null],
  ['not listened to at all', { silent: true }, MINUTE_MS, null],
] as const)('the availability of a node that is %s', (_, changes, unmeasuredMs, available) => {
  expect(serviceLevelOf(report(1, changes, unmeasuredMs)).available).toBe(available);
});
