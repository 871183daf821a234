import fc from 'fast-check';
import { FrameCounter, newCounterState } from './frame-counter';
import { encodeTrace, runsOfBits } from './trace';

function listen() {
  let bits = '';
  const frames = new FrameCounter(newCounterState(), {
    gap: () => (bits += '?'),
    received: (_, lost) => (bits += `${'0'.repeat(lost)}1`),
  });
  const send = (counter, timeMs = 0, session?) => frames.accept({ counter, timeMs, session, payload: null });
  return { frames, send, trace: () => encodeTrace(runsOfBits(bits)) };
}

function traceOf(steps, everyMs = 10) {
  const { frames, send, trace } = listen();
  steps.forEach((step, at) => (typeof step === 'number' ? send(step, at * everyMs) : frames[step]()));
  frames.finish();
  return trace();
}

test.each([
  ['a gap is loss', [5, 6, 9, 10], '+2-2+2'],
  ['duplicates', [1, 2, 2, 3, 2, 1, 3, 4], '+4'],
  ['a duplicate of a waiting frame', [1, 3, 3, 4], '+1-1+2'],
  ['reordering', [1, 4, 3, 2, 5], '+5'],
  ['a 32-bit counter passing 65535', [65_534, 65_535, 65_536, 65_538], '+3-1+1'],
  ['a 16-bit rollover', [65_534, 65_535, 0, 1], '+4'],
  ['loss across a rollover', [65_533, 2], '+1-4+1'],
  ['reordering and a duplicate across a rollover', [65_534, 0, 65_535, 1, 65_535, 2], '+5'],
  ['a rollover while many frames wait', [65_400, 65_450, 65_500, 65_530, 20, 65_451, 21], '+1-49+2-48+1-29+1-25+2'],
  ['a join', [700, 701, 'restart', 3, 4], '+2?+2'],
  ['a reset without a join', [700, 701, 0, 1, 3], '+2?+2-1+1'],
  ['a reset from a low counter', [8, 9, 0, 1, 2], '+2?+3'],
  ['a reset from a high counter is no rollover', [60_000, 0, 1], '+1?+2'],
  ['a reset whose first frames are swapped', [700, 1, 0, 2], '+1?+3'],
  ['a reset whose next frames are lost', [700, 0, 50, 51], '+1?+1-49+2'],
  ['a reset as the last frame', [700, 0], '+1?+1'],
  ['a straggler from long before', [500, 501, 100, 502], '+3'],
  ['a straggler, then a duplicate', [500, 501, 100, 501, 502], '+3'],
  ['two stragglers', [500, 100, 101, 501], '+1?+2?+1'],
  ['copies of the first frames', [1, 2, 3, 4, 5, 1, 2, 6], '+5?+2?+1'],
  ['a jump that no server accepts', [1, 100_000, 100_001], '+1?+2'],
  ['a gap while nobody listened', [1, 2, 'interrupt', 9, 11], '+2?+1-1+1'],
  ['an interruption in which nothing was missed', [1, 2, 'interrupt', 3, 5], '+3-1+1'],
])('%s', (_, steps, trace) => expect(traceOf(steps)).toBe(trace));

test('a device that restarts before every frame is heard every time', () => {
  expect(traceOf([0, 0, 0, 0], 600_000)).toBe('+1?+1?+1?+1');
});

test.each([0, 7])('frame %d repeated minutes apart is one frame', (first) => {
  expect(traceOf([first, first, first, first + 2, first + 2], 190_000)).toBe('+1-1+1');
});

test('a counter of another width rolls over at its own end', () => {
  const { frames, trace } = listen();
  for (const counter of [4093, 4094, 1, 2]) frames.accept({ counter, counterBits: 12, timeMs: 0, payload: null });
  frames.finish();
  expect(trace()).toBe('+2-2+2');
});

test('a new session starts the count again', () => {
  const { send, trace } = listen();
  send(3, 0, 'a');
  send(40, 0, 'b');
  expect(trace()).toBe('+1?+1');
});

test('a frame waits for the missing ones only so long, and a later one is news but no longer counts', () => {
  const { frames, send, trace } = listen();
  send(1, 0);
  send(3, 1000);
  frames.release(999);
  expect(trace()).toBe('+1');
  frames.release(1000);
  expect([send(2, 5000), send(2, 5001), trace()]).toEqual([true, false, '+1-1+1']);
});

test('whatever is repeated or locally reordered, the losses are the true ones', () => {
  const frame = fc.record({
    isLost: fc.nat(3).map((n) => n === 0),
    delays: fc.array(fc.nat(12), { minLength: 1, maxLength: 3 }),
  });
  const start = fc.constantFrom(2, 1000, 65_400);
  const property = fc.property(start, fc.array(frame, { maxLength: 120, size: 'max' }), (first, rest) => {
    const frames = [...rest, { isLost: false, delays: [0] }];
    const arrivals = frames
      .flatMap(({ isLost, delays }, at) => (isLost ? [] : delays.map((delay) => ({ at, when: at + delay }))))
      .sort((a, b) => a.when - b.when);
    const counters = [first, ...arrivals.map(({ at }) => (first + 1 + at) % 65_536)];
    const bits = `1${frames.map(({ isLost }) => (isLost ? 0 : 1)).join('')}`;
    expect(traceOf(counters)).toBe(encodeTrace(runsOfBits(bits)));
  });
  fc.assert(property, { seed: 2, numRuns: 400 });
});
