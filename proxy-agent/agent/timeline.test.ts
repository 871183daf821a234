import { createLogger } from '../log';
import { T0 } from '../monitor/testing/events';
import { Timeline } from './timeline';

const DAY = 86_400;

/** One event a second and a round every ten. All times are in seconds from T0, which is the true time at the start. */
function run(seconds, clockAt, savedMs?) {
  const seen = { events: [], rounds: [], jumps: [] };
  const second = (timeMs) => (timeMs - T0) / 1000;
  const recorder = {
    savedMs,
    start: () => undefined,
    round: (timeMs) => seen.rounds.push(second(timeMs)),
    jump: (from, to) => seen.jumps.push([second(from), second(to)]),
  };
  let now = 0;
  const time = { steadyMs: () => now * 1000, wallMs: () => T0 + clockAt(now) * 1000 };
  const timeline = new Timeline(recorder, 10_000, time, createLogger('silent'));
  for (; now < seconds; now++) timeline.at((timeMs) => seen.events.push(second(timeMs)));
  return { ...seen, timeline, recorder, wait: (more) => (now += more) };
}

const counting = (count, from = 0) => Array.from({ length: count }, (_, at) => from + at);
const in1970 = (now) => now - T0 / 1000;

test('rounds fall on multiples of their period', () => {
  expect(run(25, (now) => now + 7).rounds).toEqual([10, 20, 30]);
});

test('a round is left out while the one before is being written, and the next is on time', () => {
  const { rounds, timeline, recorder, wait } = run(15, (now) => now);
  for (const isWritingRound of [true, false]) {
    Object.assign(recorder, { isWritingRound });
    wait(10);
    timeline.tick();
  }
  expect(rounds).toEqual([10, 30]);
});

test('nothing goes out while the clock says 1970', () => {
  const { events, rounds, timeline } = run(25, in1970);
  timeline.finish();
  expect([events, rounds]).toEqual([[], []]);
});

test('once it is set, what was measured gets its true time', () => {
  expect(run(40, (now) => (now < 35 ? in1970(now) : now))).toMatchObject({
    events: counting(40),
    rounds: [10, 20, 30],
  });
});

test('a clock behind the saved state is not believed', () => {
  expect(run(40, (now) => (now < 35 ? now - DAY : now), T0 - 1000).events).toEqual(counting(40));
});

test('unless it stays there for an hour', () => {
  expect(run(3601, (now) => now, T0 + 365 * DAY * 1000).events).toEqual(counting(3601));
});

test.each([DAY, -DAY, 30])('a jump of %d s that is soon undone changes no time', (jump) => {
  expect(run(40, (now) => (now >= 5 && now < 15 ? now + jump : now))).toMatchObject({
    events: counting(40),
    jumps: [],
  });
});

test('a fall to 1970 is never believed', () => {
  expect(run(100, (now) => (now < 5 ? now : in1970(now))).events).toEqual(counting(100));
});

test.each([DAY, -DAY])('a jump of %d s that stands is a correction, with no flood of rounds', (jump) => {
  expect(run(25, (now) => (now < 5 ? now : now + jump))).toMatchObject({
    events: [...counting(5), ...counting(20, 5 + jump)],
    jumps: [[4, 5 + jump]],
    rounds: [10 + jump, 20 + jump],
  });
});

test('a stop during a jump keeps the time as it was', () => {
  const { events, timeline } = run(8, (now) => (now < 5 ? now : now + DAY));
  timeline.finish();
  expect(events).toEqual(counting(8));
});

test('a small step back never turns time round', () => {
  expect(run(5, (now) => (now < 2 ? now : now - 1.5)).events).toEqual([0, 1, 1, 1.5, 2.5]);
});
