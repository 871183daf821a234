import { waitFor } from '../../../e2e/support/wait';
import { parseConfig } from '../../config/load';
import { ReplyFramer } from './framer';
import { RadiuinoSource } from './radiuino-source';
import { SimulatedBase } from './simulated-base';

const GOOD = { downDbm: -80.5, upDbm: -78, adc: [0, 300] };
const stops = [];
afterEach(() => {
  jest.useRealTimers();
  return Promise.all(stops.splice(0).map((stop) => stop()));
});

async function start(fateOf, node = {}, timeout = '60s') {
  const base = new SimulatedBase(fateOf);
  const server = await base.listen();
  const { stations, nodes } = parseConfig({
    site: 's',
    stations: [{ id: 'base', radiuino: { port: server.port, timeout, pollEvery: '1ms', bootWait: '60s' } }],
    nodes: [{ id: 'n', station: 'base', address: 9, ...node }],
  });
  const seen = { outcomes: [], connections: [], malformed: [] };
  const source = new RadiuinoSource('base', stations[0].radiuino, () => nodes);
  source.start({
    outcome: (outcome) => seen.outcomes.push(outcome),
    connection: (_, connected, reason) => seen.connections.push(reason ?? connected),
    malformed: (_, reason) => seen.malformed.push(reason),
  });
  stops.push(() => source.stop(), server.close);
  const first = async (count) =>
    waitFor('the polls', () => seen.outcomes.length >= count && seen.outcomes.slice(0, count));
  return { ...seen, base, server, source, first };
}

/** With a timeout of 200 ms on a clock that only the test moves: by `waitsMs[n]` once the base has poll n. */
async function startByHand(fateOf, waitsMs) {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
  let polls = 0;
  const run = await start((poll) => (polls++, fateOf(poll)), {}, '200ms');
  async function first(count) {
    for (let at = 0; at < count; at++) {
      if (at > 0) jest.advanceTimersByTime(1);
      await waitFor('the poll', () => polls > at);
      if (waitsMs[at]) jest.advanceTimersByTime(waitsMs[at]);
      await waitFor('its outcome', () => run.outcomes.length > at);
    }
    return run.outcomes;
  }
  return { ...run, first };
}

test('one packet gives link metrics and readings, and every poll repeats the outputs', async () => {
  const outputs = [];
  const node = { outputs: { io1: true, io5: true }, metrics: { level: { adc: 1, scale: 0.1, offset: -0.3 } } };
  const { first } = await start((poll) => (outputs.push(poll.outputs.map(Number).join('')), GOOD), node);
  expect((await first(3))[2]).toMatchObject({
    downDbm: -80.5,
    receptions: [{ station: 'base', upDbm: -78 }],
    readings: { level: 29.7 },
  });
  expect(new Set(outputs)).toEqual(new Set(['010001']));
});

test('a late reply is a loss, is not taken for the next, and the counter tells the directions', async () => {
  const fates = [GOOD, 'lost-down', { downDbm: -50, upDbm: -50, delayMs: 500 }, 'lost-up', { ...GOOD, delayMs: 120 }];
  const { first, malformed } = await startByHand(({ index }) => fates[index] ?? GOOD, [0, 200, 200, 200, 120]);
  const outcomes = await first(6);
  expect(outcomes.map(({ kind, downDbm }) => downDbm ?? kind)).toEqual([-80.5, 'lost', 'lost', 'lost', -80.5, -80.5]);
  expect(outcomes[4].earlierLosses).toEqual({ down: 1, up: 2 });
  expect(malformed).toEqual([]);
});

test('a poll cut off with the connection is no loss, and the source reconnects', async () => {
  const run = await start(({ index }) => (index === 2 ? (void run.server.close(), 'lost-down') : GOOD));
  await waitFor('a refusal', () => /nothing listens/.test(run.connections.at(-1)));
  stops.push((await run.base.listen(Number(new URL(run.server.port).port))).close);
  expect((await run.first(5)).map(({ kind }) => kind)).not.toContain('lost');
  expect(run.connections.slice(0, 2)).toEqual([true, expect.stringMatching(/was disconnected/)]);
});

test('a poll that the base slept through while it rebooted is repeated', async () => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
  let stream;
  const push = jest.spyOn(ReplyFramer.prototype, 'push');
  const run = await start(
    ({ index }) => (index === 0 ? (stream.write('Radiuino! Base'), 'lost-down') : GOOD),
    {},
    '200ms',
  );
  const attach = run.base.attach.bind(run.base);
  run.base.attach = (socket) => attach((stream = socket));
  await waitFor('the second banner', () => push.mock.contexts.at(-1).boots === 2);
  push.mockRestore();
  jest.advanceTimersByTime(200);
  expect(await run.first(1)).toMatchObject([{ kind: 'received' }]);
});

test('a reply that waited while the process was busy is no loss', async () => {
  const { first } = await startByHand(({ index }) => (index === 1 && jest.advanceTimersByTime(260), GOOD), []);
  expect((await first(3)).map(({ kind }) => kind)).not.toContain('lost');
});

test('stopping waits for the poll under way', async () => {
  let polls = 0;
  const { source, outcomes } = await start(() => (polls++, { ...GOOD, delayMs: 50 }));
  await waitFor('a poll', () => polls > 0);
  await source.stop();
  expect(outcomes).toHaveLength(polls);
});
