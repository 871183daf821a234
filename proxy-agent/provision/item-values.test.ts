import { MINUTE_MS } from '@remora/core/durations';
import { emptyInterval, intervalStats } from '@remora/core/report/merge';
import type { Report } from '@remora/core/report/report';
import type { StationStatus } from '@remora/core/report/station-status';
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

function status(minute: number): StationStatus {
  const spool = { depth: 0, usedPercent: 0, dropped: 0, setAside: 0 };
  return { v: 1, time: minute * MINUTE_MS, station: 'base', ...NOWHERE, up: 1, malformed: 0, spool };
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

test.each([
  ['heard', {}, 0, 1],
  ['silent', { silent: true }, 0, 0],
  ['behind a dead station', { stationDown: true }, 0, 0],
  ['behind an unplugged port', { stationDown: true }, 1000, null],
  ['not listened to at all', { silent: true }, MINUTE_MS, null],
] as const)('the availability of a node that is %s', (_, changes, unmeasuredMs, available) => {
  expect(serviceLevelOf(report(1, changes, unmeasuredMs)).available).toBe(available);
});

test("a station carries its links' diagnosis from a serious drop until they clear, also in rounds without them", () => {
  const items = new ItemValues('s');
  const round = (minute: number, ...reports: Report[]) =>
    JSON.parse(String([...items.round(reports, [status(minute)])][0].value)).diagnosis;
  const blaming = (minute: number, dropDb: number) =>
    report(minute, { diagnosis: { cause: 'station-fault', dropDb, text: 'Antenna' } });
  expect(round(1, blaming(1, 4))).toBeUndefined();
  expect([round(2, blaming(2, 15)), round(3), round(4, blaming(4, 5))]).toEqual(['Antenna', 'Antenna', 'Antenna']);
  expect(round(5, report(5))).toBeUndefined();
  expect([round(6, blaming(6, 15)), round(600)]).toEqual(['Antenna', undefined]);
});

test('a broker that is away is not blamed on the gateway of a node that was silent already', () => {
  const diagnosis = { cause: 'station-fault', dropDb: null, text: 'Down' } as const;
  const [{ value }] = new ItemValues('s').statuses(
    [report(1, { silent: true, stationDown: true, diagnosis })],
    [status(1)],
  );
  expect(JSON.parse(String(value))).not.toHaveProperty('diagnosis');
});
