import { MINUTE_MS } from '@remora/core/durations';
import { hearing, NOW_MS, WEBHOOK } from '../discovery/testing/hearing';

const PERIOD_MS = 15 * MINUTE_MS;
const listen = (settings: object, more?) => hearing({ json: { webhook: WEBHOOK, ...settings } }, more);
const TIMED = { period: '15m', fields: { device: 'id', time: 't', station: 'cell' } };

test('an NB-IoT sensor gives its RSRP as the power of its cell, and its other numbers as readings', () => {
  const fields = { device: 'imei', time: 'ts', station: 'radio.cell', power: 'radio.rsrp', snr: 'radio.sinr' };
  const { hear } = listen({ period: '15m', fields });
  const radio = { cell: 21_453_059, rsrp: '-108', sinr: -3, rsrq: -11 };
  expect(hear({ imei: 867_724_031_234_567, ts: NOW_MS / 1000 - 40, radio, level: 1.25, fw: 'v2' })).toMatchObject({
    node: '867724031234567',
    sentMs: NOW_MS - 40_000,
    periodMs: PERIOD_MS,
    receptions: [{ station: '21453059', upDbm: -108, signalDbm: -108, snrDb: -3 }],
    readings: { level: 1.25, 'radio.rsrq': -11 },
  });
  expect(Object.keys(hear({ imei: 1, ts: 5, radio }).readings)).toEqual(['radio.rsrq']);
});

test('a mapping can scale numbers, read the topic, and follow a list of stations', () => {
  const fields = {
    device: '$topic.1',
    counter: 'head.seq',
    receptions: 'rx',
    station: 'by',
    power: { field: 'index', offset: -141 },
    lat: { field: 'gps.0', scale: 1e-6 },
    lon: { field: 'gps.1', scale: 1e-6 },
    readings: 'data',
  };
  const nodes = [{ id: 'well', station: 'net', device: 'w7', metrics: { depth: { field: 'cm', scale: 0.01 } } }];
  const { hear } = listen({ counterBits: 8, fields }, { nodes });
  const rx = [{ by: 'a', index: 41 }, { by: 'b', index: 255 }, {}];
  const event = { 'head.seq': 255, rx, gps: [45_210_700, 5_762_300], data: { cm: 310 } };
  expect(hear(JSON.stringify(event), NOW_MS, '/wells/w7/up')).toMatchObject({
    node: 'well',
    counter: 255,
    counterBits: 8,
    position: { lat: 45.2107, lon: 5.7623 },
    receptions: [
      { station: 'a', upDbm: -100 },
      { station: 'b', upDbm: undefined },
    ],
    readings: { depth: 3.1 },
  });
});

test.each([
  [NOW_MS / 1000 - 1, NOW_MS - 1000],
  [String(NOW_MS - 1), NOW_MS - 1],
  ['2026-03-02T12:59:00+01:00', NOW_MS - MINUTE_MS],
  ['2026-03-02T11:59:00', undefined],
  [86_400, undefined],
  [NOW_MS + PERIOD_MS, undefined],
])('the time %s is %s', (t, sentMs) => expect(listen(TIMED).hear({ id: 'a', t }).sentMs).toBe(sentMs));

test.each([
  [{ n: 1 }, 'it has no id (fields.device)'],
  [{ id: 'a', n: null }, 'it has no n (fields.counter)'],
  [{ id: 'a', n: 256 }, 'does not fit in counterBits (8)'],
  ['{"id": 89314404000123456789, "n": 1}', 'send it as text'],
  [[{ id: 'a', n: 1 }, 7], 'not a JSON object'],
  ['id=a', 'not JSON'],
])('%j is dropped, with the cause', (event, cause) => {
  const { hear, dropped } = listen({ counterBits: 8, fields: { device: 'id', counter: 'n' } });
  expect([hear(event), dropped]).toEqual([undefined, [expect.stringContaining(cause)]]);
});

describe('with no counter', () => {
  /** The steps of the counter between messages that were sent at these periods, and all delivered at the end. */
  function steps(periods: number[]) {
    const { hear } = listen(TIMED);
    const counters = periods.map(
      (at, n) => hear({ id: 'a', n, t: NOW_MS + at * PERIOD_MS }, NOW_MS + 500 * PERIOD_MS).counter,
    );
    return counters.map((counter) => counter - counters[0]);
  }

  test('missed periods are lost frames', () => expect(steps([0, 1.1, 1.9, 5, 6])).toEqual([0, 1, 2, 5, 6]));

  test('a clock that runs 3% slow loses nothing', () => {
    expect(steps(Array.from({ length: 200 }, (_, at) => 1.03 * at)).at(-1)).toBe(199);
  });

  test('a message between two periods invents no loss', () =>
    expect(steps([0, 0.1, 0.7, 1, 2])).toEqual([0, 1, 2, 3, 4]));

  test('a late message takes its own place', () => expect(steps([0, 2, 2.2, 1, 3])).toEqual([0, 2, 3, 2, 4]));

  test('a copy from another cell is the same frame', () => {
    const { hear } = listen(TIMED);
    expect(hear({ id: 'a', t: NOW_MS, cell: 1 }).counter).toBe(
      hear({ id: 'a', t: NOW_MS, cell: 2 }, NOW_MS + 900).counter,
    );
  });

  test('the count goes on after a restart', () => {
    const first = listen(TIMED);
    first.hear({ id: 'a' }, NOW_MS - PERIOD_MS);
    const { counter } = first.hear({ id: 'a' });
    expect(listen(TIMED, { saved: first.unsaved() }).hear({ id: 'a' }, NOW_MS + 3 * PERIOD_MS).counter).toBe(
      counter + 3,
    );
  });
});

describe('a retried delivery counts once', () => {
  test('a day later, after other messages and a restart', () => {
    const first = listen(TIMED);
    for (const at of [0, 1, 2]) first.hear({ id: 'a', t: NOW_MS - at * PERIOD_MS });
    const { hear, dropped } = listen(TIMED, { saved: first.unsaved() });
    expect(hear(`{ "id": "a", "t": ${NOW_MS} }`, NOW_MS + 96 * PERIOD_MS)).toBeUndefined();
    expect(dropped).toEqual(['repeated delivery']);
  });

  test('as a list of any length', () => {
    const { hear, told } = listen(TIMED);
    const list = Array.from({ length: 100 }, (_, at) => ({ id: `d${at % 2}`, t: NOW_MS - (100 - at) * PERIOD_MS }));
    hear(list);
    hear(list);
    expect(told).toHaveLength(100);
  });

  test('with no time or counter in it, though the same message a period later is a new one', () => {
    const { hear } = listen({ period: '15m', fields: { device: 'id' } });
    const isNew = (minutes: number) => hear({ id: 'a', level: 3 }, NOW_MS + minutes * MINUTE_MS) !== undefined;
    expect([0, 1, 7, 15, 16].map(isNew)).toEqual([true, false, false, true, false]);
  });
});

test.each([
  [{ fields: { device: 'id' } }, 'json.period must say how often'],
  [{ period: '1h', fields: { device: 'id', lat: 'y' } }, 'json.fields must have both lat and lon'],
  [{ period: '1h', fields: { device: 'a..b' } }, 'json.fields.device must be the path'],
  [{ period: '1h', fields: { device: 'id', rssi: 'x' } }, 'json.fields.rssi is not a known key'],
  [{ ...TIMED, webhook: undefined }, 'json needs exactly one of: webhook, mqtt'],
  [{ ...TIMED, webhook: undefined, mqtt: { url: 'mqtt://broker' } }, 'json.mqtt.topics must list'],
  [{ ...TIMED, webhook: { port: 8710 } }, 'json.webhook.secret is required'],
  [{ ...TIMED, webhook: { port: 8710, secret: 'short' } }, 'json.webhook.secret must be 16'],
])('the config %j is refused', (settings, message) => expect(() => listen(settings)).toThrow(message));
