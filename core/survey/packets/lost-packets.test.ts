import { withLostPackets } from './lost-packets';

const START_MS = Date.UTC(2026, 0, 5, 9);

/** A ride eastwards: a frame every 10 s and 50 m. */
const frame = (counter, more = {}) => ({
  x: 50 * counter,
  y: 0,
  value: -118,
  snrDb: -12,
  counter,
  timeMs: START_MS + 10_000 * counter,
  ...more,
});
const frames = (from, to, more = {}) => Array.from({ length: to - from + 1 }, (_, i) => frame(from + i, more));
const place = (points, more = {}, options = {}) =>
  withLostPackets({ planar: true, metric: { isPower: true }, warnings: [], points, ...more }, options);
const lostAt = (points, more = {}) =>
  place(points, more)
    .points.filter(({ value }) => value === null)
    .map(({ x, station }) => (station ? `${station} ${x}` : x));

const RIDE = [...frames(1, 6), ...frames(9, 14)];

test('a gap in the counter is spread between the heard packets, and the user is told', () => {
  const { points, warnings, placed } = place(RIDE);
  expect(points.filter(({ received }) => received === 1)).toHaveLength(12);
  expect(points.slice(12)).toMatchObject([350, 400].map((x) => ({ x, value: null, psr: 0, sent: 1 })));
  expect([placed, warnings]).toEqual([2, ['Placed 2 lost packets from the frame counters.']]);
});

test.each([
  ['newest first', RIDE.toReversed()],
  ['without times', RIDE.map((point) => ({ ...point, timeMs: undefined }))],
  ['with a frame logged twice', [...RIDE, frame(3)]],
])('a log %s gives the same', (_, points) => expect(lostAt(points)).toEqual([350, 400]));

test('devices and sessions have counters of their own', () => {
  const other = (more) => frames(1, 14, more).map((point) => ({ ...point, counter: point.counter + 3 }));
  expect(lostAt([...RIDE, ...other({ device: 'b' }), ...other({ session: 'b' })])).toEqual([350, 400]);
});

test.each([
  ['a reset', frames(1, 6).map((point) => ({ ...point, x: point.x + 300, timeMs: point.timeMs + 60_000 }))],
  ['a pause', frames(9, 14).map((point) => ({ ...point, timeMs: point.timeMs + 3_600_000 }))],
  ['a jump', frames(7, 12).map((point) => ({ ...point, counter: point.counter + 40 }))],
  ['a trip that came back', frames(47, 52).map((point) => ({ ...point, x: point.x - 2000 }))],
])('%s places none', (_, later) => expect(lostAt([...frames(1, 6), ...later])).toEqual([]));

test('a long silence between strong packets is an outage, and between weak ones a loss', () => {
  const strong = { value: -80, snrDb: 9 };
  expect(place([...frames(1, 6, strong), ...frames(15, 20, strong)]).warnings[0]).toMatch(/Placed 0.*1 gap.*outage/);
  expect(lostAt([...frames(1, 6), ...frames(15, 20)])).toHaveLength(8);
});

test('a frame that only another gateway heard is lost at its true place, whether that one is mapped or not', () => {
  const own = [...frames(1, 3, { station: 'a' }), frame(5, { station: 'a' })];
  const others = frames(1, 5, { station: 'b' }).with(3, frame(4, { station: 'b', x: 222 }));
  expect(lostAt([...own, ...others])).toEqual(['a 222']);
  expect(lostAt(own, { unchosen: others })).toEqual(['a 222']);
});

test("a log of each frame's best gateway does not tell that the others missed it", () => {
  expect(lostAt(frames(1, 8).map((point, i) => ({ ...point, station: 'ab'[i % 2] })))).toEqual([]);
});

test('a gateway misses nothing on a day when it heard nothing', () => {
  const nextDay = frames(7, 20, { station: 'b' }).map((point) => ({ ...point, timeMs: point.timeMs + 86_400_000 }));
  expect(lostAt([...frames(1, 6, { station: 'a' }), ...frames(1, 6, { station: 'b' }), ...nextDay])).toEqual([]);
});

test.each([
  ['that counts its own losses', RIDE.map((point) => ({ ...point, psr: 1 })), {}],
  ['whose counter has no gap', frames(1, 9), {}],
  ['whose ids are no counter', RIDE.map((point, i) => ({ ...point, counter: (i * 7919) % 101 })), {}],
  ['whose user says so', RIDE, { lostPackets: false }],
])('a survey %s is left alone', (_, points, options) => expect(place(points, {}, options).points).toBe(points));
