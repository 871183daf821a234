import fc from 'fast-check';
import { MINUTE_MS } from '@remora/core/durations';
import { mergeIntervals } from '@remora/core/report/merge';
import { createLogger } from '../log';
import { lorawanConfig, lost, polledConfig, reply, T0, uplink } from '../monitor/testing/events';
import { Recorder } from './recorder';
import { memorySpool } from './testing/memory-spool';

const log = createLogger('silent');

function started(config, spool, timeMs) {
  const recorder = new Recorder(config, spool, log);
  recorder.start(timeMs);
  return recorder;
}

test.each([false, true])(
  'killed at any checkpoint, it neither repeats nor skips a packet or a reading (sparse: %s)',
  (sparse) => {
    const config = polledConfig(['a'], { report: { window: 150, readings: 'each', sparse } });
    const step = fc.oneof(
      { arbitrary: fc.constantFrom('heard', 'heard', 'lost'), weight: 12 },
      fc.constantFrom('round', 'kill', 'checkpoint'),
    );
    const property = fc.property(fc.array(step, { maxLength: 400, size: 'max' }), (steps) => {
      const spool = memorySpool();
      let recorder = started(config, spool, T0);
      [...steps, 'round'].forEach((what, at) => {
        const timeMs = T0 + (at + 1) * 1000;
        if (what === 'heard') recorder.record(reply('a', timeMs, { readings: { at } }));
        else if (what === 'lost') recorder.record(lost('a', timeMs));
        else if (what === 'round') recorder.round(timeMs, at === steps.length);
        else recorder.checkpoint();
        if (what === 'kill') recorder = started(config, spool, timeMs);
      });
      const packets = steps.filter((what) => what === 'heard' || what === 'lost');
      const counts = (list) => ({ sent: list.length, received: list.filter((what) => what === 'heard').length });
      const reports = spool.reports();
      expect(mergeIntervals(reports.map(({ interval }) => interval))).toMatchObject(counts(packets));
      expect(reports.at(-1).window).toMatchObject(counts(packets.slice(-150)));
      expect(reports.every(({ lat, time }, at) => lat === 11 && time > (reports[at - 1]?.time ?? 0))).toBe(true);
      expect(spool.valuesOf('remora.app[at]').map(({ value }) => value)).toEqual(
        steps.flatMap((what, at) => (what === 'heard' ? at : [])),
      );
    });
    fc.assert(property, { seed: 10, numRuns: 25 });
  },
);

test.each([0, 1, 2])('killed after %d more steps of a large round, every packet is reported once', (stepCount) => {
  const ids = Array.from({ length: 450 }, (_, at) => `n${at}`);
  const [config, spool, steps] = [lorawanConfig(ids), memorySpool(), []];
  const first = new Recorder(config, spool, log, (step) => steps.push(step));
  let counter = 0;
  const hearAll = (timeMs) => (counter++, ids.forEach((id) => first.record(uplink(id, timeMs, counter))));
  first.start(T0);
  hearAll(T0 + 1);
  first.round(T0 + MINUTE_MS);
  for (let step = 0; step < stepCount; step++) {
    hearAll(T0 + MINUTE_MS);
    steps.shift()();
  }
  first.checkpoint();

  started(config, spool, T0 + 2 * MINUTE_MS).round(T0 + 3 * MINUTE_MS);
  const reports = spool.reports();
  const totals = new Map();
  for (const { node, interval } of reports) totals.set(node, (totals.get(node) ?? 0) + interval.sent);
  expect([...totals.values()]).toEqual(ids.map(() => counter));
  expect(new Set(reports.map(({ node, time }) => node + time)).size).toBe(reports.length);
  expect([...spool.state.keys()].filter((key) => key.includes('journal'))).toEqual([]);
});

test('a discovered device resumes with its waiting frames, and the downtime is no loss', () => {
  const [config, spool] = [lorawanConfig([]), memorySpool()];
  const first = started(config, spool, T0);
  first.directory.admit('node', 'ns', { name: 'meter' });
  for (const counter of [1, 3]) first.record(uplink('meter', T0 + counter, counter));
  first.checkpoint();

  const second = started(config, spool, T0 + 10 * MINUTE_MS);
  for (const counter of [20, 21]) second.record(uplink('meter', T0 + 10 * MINUTE_MS, counter));
  second.round(T0 + 11 * MINUTE_MS);
  expect(spool.reports()).toMatchObject([
    { time: T0 + 3, interval: { trace: '+1-1+1' } },
    { window: { sent: 5, received: 4 }, interval: { trace: '?+2', unmeasuredMs: 10 * MINUTE_MS - 3 } },
  ]);
});

test('a restart with other nodes and a shorter window keeps what still applies', () => {
  const spool = memorySpool();
  const first = started(polledConfig(['a', 'b']), spool, T0);
  for (let at = 0; at < 300; at++) for (const id of ['a', 'b']) first.record((at === 295 ? lost : reply)(id, T0 + at));
  first.round(T0 + MINUTE_MS);

  const config = polledConfig(['a', 'c'], { report: { window: 10, sparse: false } });
  started(config, spool, T0 + 2 * MINUTE_MS);
  started(config, spool, T0 + 3 * MINUTE_MS).round(T0 + 4 * MINUTE_MS);
  expect(spool.reports().slice(2)).toMatchObject([
    { node: 'a', window: { sent: 10, received: 9 } },
    { node: 'c', window: { sent: 0 } },
  ]);
  expect([...spool.state.keys()].filter((key) => /\/b\b/.test(key))).toEqual([]);
});

test('state from a newer release is refused', () => {
  const spool = memorySpool();
  spool.state.set('agent/head', '{"v":3}');
  expect(() => new Recorder(polledConfig([]), spool, log)).toThrow(/newer Remora/);
});

test("the report after a kill keeps to a node's own silentAfter", () => {
  const config = lorawanConfig([], { nodes: [{ id: 'weekly', station: 'ns', silentAfter: '8d' }] });
  const [spool, laterMs] = [memorySpool(), T0 + 48 * 60 * MINUTE_MS];
  const first = started(config, spool, T0);
  first.record(uplink('weekly', T0, 1));
  first.round(laterMs);
  first.record({ kind: 'news', node: 'weekly', timeMs: laterMs + 1 });
  first.checkpoint();

  started(config, spool, laterMs + MINUTE_MS).round(laterMs + 10 * MINUTE_MS);
  expect(spool.reports().filter(({ silent }) => silent)).toEqual([]);
});

test('rounds never share a time or go back, unless the clock was set back', () => {
  const [config, spool] = [polledConfig(['a']), memorySpool()];
  const recorder = started(config, spool, T0);
  recorder.round(T0 + MINUTE_MS);
  recorder.reconfigure(config, T0 + MINUTE_MS);
  recorder.round(T0 + MINUTE_MS);
  // A shorter report period has a multiple that lies before the reload.
  recorder.reconfigure(config, T0 + 95_000);
  recorder.round(T0 + 90_000);
  recorder.jump(T0 + 99_000, T0 + 5000);
  recorder.round(T0 + 10_000);
  started(config, spool, T0 + 1000).round(T0 + 2000);
  const times = spool.reports().map(({ time }) => time - T0);
  expect(times).toEqual([60_000, 60_001, 60_002, 95_000, 95_001, 99_000, 10_000, 2000]);
});

test('a node that a reload removes leaves no state behind', () => {
  const spool = memorySpool();
  const recorder = started(polledConfig(['a', 'b']), spool, T0);
  for (let at = 0; at < 300; at++) recorder.record(reply('b', T0 + at));
  recorder.reconfigure(polledConfig(['a']), T0 + MINUTE_MS);
  expect([...spool.state.keys()].filter((key) => /\/b\b/.test(key))).toEqual([]);
});
