import { psrOf } from '@remora/core/link/gem';
import { HOUR_MS } from '@remora/core/durations';
import { defaultClient } from '../config/clients';
import type { ServiceLevel } from '../provision/service-level';
import { lastMonth, parseMonth } from './month';
import { mainCause } from './outages';
import { slaPage } from './page';
import { parseServiceLevel } from './records';
import { availabilityOf, summarise, type Outage, type SensorRecord } from './summary';
import { outagesCsv, sensorsCsv } from './tables';
import { durationText, percentText, verdictOf } from './wording';

const month = parseMonth('2026-04', 'UTC');
const LATER_MS = Date.UTC(2027, 0);
const at = (hours: number) => month.startMs + hours * HOUR_MS;

const hours = (from: number, to: number, changes: Partial<ServiceLevel> = {}): ServiceLevel[] =>
  Array.from({ length: to - from }, (_, k) => {
    const span = { start: at(from + k), time: at(from + k + 1) };
    return { v: 1, ...span, unmeasuredMs: 0, sent: 100, received: 90, available: 1, ...changes };
  });
const outage = (sensor: string, from: number, to: number): Outage => ({
  sensor,
  startMs: at(from),
  endMs: at(to),
  cause: 'node-fault',
  isOpen: false,
});
const gap = (from: number, to: number) => ({ startMs: at(from), endMs: at(to) });
const summaryOf = (...records: (Omit<SensorRecord, 'gaps'> & Partial<SensorRecord>)[]) =>
  summarise(
    month,
    records.map((record) => ({ gaps: [], ...record })),
    LATER_MS,
  );

describe('months', () => {
  test.each([
    ['2026-03', 'Europe/Berlin', '2026-02-28T23:00:00.000Z', 31 * 24 - 1],
    ['2026-12', 'Asia/Kathmandu', '2026-11-30T18:15:00.000Z', 31 * 24],
    ['2028-02', 'America/Sao_Paulo', '2028-02-01T03:00:00.000Z', 29 * 24],
  ])('%s in %s', (id, zone, start, length) => {
    const { startMs, endMs } = parseMonth(id, zone);
    expect([new Date(startMs).toISOString(), (endMs - startMs) / HOUR_MS]).toEqual([start, length]);
  });

  test("last month is by the client's clocks", () => {
    expect(['UTC', 'America/Lima'].map((zone) => lastMonth(Date.UTC(2027, 0, 1, 2), zone).id)).toEqual([
      '2026-12',
      '2026-11',
    ]);
  });

  test.each(['2026-13', '2026-3', 'March', '2026-03-01'])('%s is refused', (id) => {
    expect(() => parseMonth(id, 'UTC')).toThrow(/YYYY-MM/);
  });
});

test('unmeasured time counts neither way, also during an outage', () => {
  const measured = [...hours(0, 9), ...hours(9, 11, { unmeasuredMs: HOUR_MS / 2 })];
  const { service, days } = summaryOf({ sensor: 'a', hours: measured, outages: [outage('a', 8, 100)] });
  expect(service).toMatchObject({ totalMs: 720 * HOUR_MS, measuredMs: 10 * HOUR_MS, downMs: 2 * HOUR_MS });
  expect([availabilityOf(service), availabilityOf(days[1].tally), psrOf(days[1].tally)]).toEqual([0.8, null, null]);
  expect(days).toHaveLength(30);
});

test.each([
  ['within', outage('a', 0.125, 0.875), 0.25],
  ['after', outage('a', 0, 0.25), 0.25],
  ['before', outage('a', 0.75, 2), 1.25],
])('a gap %s an outage takes from it only what they share', (_, each, downHours) => {
  const measured = [...hours(0, 1, { unmeasuredMs: HOUR_MS / 2 }), ...hours(1, 3)];
  const { service, sensors } = summaryOf({ sensor: 'a', hours: measured, gaps: [gap(0.25, 0.75)], outages: [each] });
  expect([service.downMs, sensors[0].tally.downMs]).toEqual([downHours * HOUR_MS, downHours * HOUR_MS]);
});

test('an outage stops counting when the agent stops, also within an hour', () => {
  const untilStop = { ...hours(0, 1)[0], time: at(0.5) };
  const { service } = summaryOf({ sensor: 'a', hours: [untilStop], outages: [outage('a', 0.25, 9)] });
  expect(service).toMatchObject({ measuredMs: HOUR_MS / 2, downMs: HOUR_MS / 4 });
});

test.each([
  ['is no longer reported', []],
  ['has its port away', hours(2, 10, { unmeasuredMs: HOUR_MS })],
])('a sensor that %s does not keep the service down while others are measured', (_, rest) => {
  const { service } = summaryOf(
    {
      sensor: 'a',
      hours: [...hours(0, 2), ...rest],
      gaps: rest.length > 0 ? [gap(2, 10)] : [],
      outages: [outage('a', 1, 10)],
    },
    { sensor: 'b', hours: hours(0, 10), outages: [] },
  );
  expect(service).toMatchObject({ measuredMs: 10 * HOUR_MS, downMs: HOUR_MS });
});

test('outages that overlap count once, and are cut at the ends of the month', () => {
  const { service, outages, sensors } = summaryOf(
    { sensor: 'a', hours: hours(-5, 725), outages: [outage('a', -9, -8), outage('a', -4, 2), outage('a', 719.5, 723)] },
    { sensor: 'b', hours: hours(0, 720, { received: 50 }), outages: [outage('b', 1, 3.25)] },
  );
  expect(service).toMatchObject({ downMs: 3.75 * HOUR_MS, sent: 144_000, received: 100_800 });
  expect(outages.map(({ startMs, endMs }) => (endMs - startMs) / HOUR_MS)).toEqual([2, 2.25, 0.5]);
  expect(sensors).toMatchObject([
    { sensor: 'b', outages: 1 },
    { sensor: 'a', outages: 2 },
  ]);
});

test('the rest of a month under way is not shown as unmeasured', () => {
  const { service } = summarise(month, [{ sensor: 'a', hours: hours(0, 5), gaps: [], outages: [] }], at(5.5));
  expect(service).toMatchObject({ totalMs: 5 * HOUR_MS, measuredMs: 5 * HOUR_MS });
});

test('a month with no data claims nothing', () => {
  const report = {
    site: 's',
    client: defaultClient('acme'),
    month,
    summary: summaryOf({ sensor: 'a', hours: [], outages: [] }),
    zabbixSli: null,
  };
  expect(sensorsCsv(report).split('\n')[1]).toBe(
    'acme,2026-04,(all),,99,not measured,,90,not measured,0,0,0,0,0,2592000,false',
  );
  expect(outagesCsv(report)).toBe('sensor,start,end,duration_s,cause\n');
  expect(slaPage(report)).not.toMatch(/NaN|100\.00%|: met/);
});

test('sensors that were installed after the month do not push its worst link off the page', () => {
  const later = Array.from({ length: 12 }, (_, k) => ({ sensor: `later${k}`, hours: [], outages: [] }));
  const summary = summaryOf(...later, { sensor: 'weakest', hours: hours(0, 1), outages: [] });
  expect(slaPage({ site: 's', client: defaultClient('acme'), month, summary, zabbixSli: null })).toContain('weakest');
});

test('the cause of an outage is the one that held longest', () => {
  const causes = ['none', 'unknown', 'area-fade', 'none'].map((value, k) => ({ value, timeMs: [0, 50, 55, 70][k] }));
  expect(mainCause(causes, { startMs: 10, endMs: 100 })).toBe('area-fade');
  expect(mainCause(causes, { startMs: 80, endMs: 100 })).toBe('unknown');
});

test('a stored value that is no service level is skipped, and a newer one is refused', () => {
  const [good] = hours(0, 1);
  expect(parseServiceLevel(JSON.stringify(good))).toEqual(good);
  for (const text of ['', 'null', '{"v":1}', JSON.stringify({ ...good, received: 101 })])
    expect(parseServiceLevel(text)).toBeUndefined();
  expect(() => parseServiceLevel('{"v":2}')).toThrow(/newer Remora/);
});

test('a near miss does not print as the target', () => {
  expect([percentText(0.98999), verdictOf(0.98999, 99), percentText(0.99), verdictOf(0.99, 99)]).toEqual([
    '98.99%',
    'missed',
    '99.00%',
    'met',
  ]);
  expect([0, 20_000, 25.5 * HOUR_MS].map(durationText)).toEqual(['none', '20 s', '1 d 1 h 30 min']);
});
