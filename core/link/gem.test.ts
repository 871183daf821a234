import { summariseRuns } from './summary';
import { cutTrace, decodeTrace, encodeTrace, runsOfBits } from './trace';

const of = (bits) => summariseRuns(runsOfBits(bits));

test.each([
  ['1'.repeat(20), 0, 0, 1, 1],
  ['01111111111111011111', 1 / 17, 1, 17 / 18, -1 / 17],
  ['01'.repeat(10), 1, 1, 0.5, -1],
  ['0'.repeat(20), 0, 0, 0, 1],
])('the model of %s', (bits, p, r, piGood, mu) => {
  const close = (value) => expect.closeTo(value, 12);
  expect(of(bits)).toMatchObject({ p, r, piGood: close(piGood), piBad: close(1 - piGood), mu: close(mu) });
});

test('what is unknown is null', () => {
  expect(of('')).toMatchObject({ sent: 0, psr: null, per: null, p: null, mu: null, meanBurst: null });
  expect(of('1')).toMatchObject({ psr: 1, p: null, r: null, piGood: null, mu: null });
});

test('no pair is counted across a break', () => {
  expect(of('111?000')).toMatchObject({ n11: 2, n00: 2, n10: 0, n01: 0, piGood: 0.5, gaps: 1 });
});

test('bursts are the runs of losses', () => {
  expect(of('1001000011')).toMatchObject({ lost: 6, bursts: 2, meanBurst: 3, maxBurst: 4 });
});

test('joined traces merge their like runs', () => {
  expect(encodeTrace(decodeTrace('+40-2' + '-1+7?' + '?+11'))).toBe('+40-3+7?+11');
});

test('a cut trace keeps its newest whole runs', () => {
  expect(cutTrace('+400-22+7', 9)).toBe('+400-22+7');
  expect(cutTrace('+400-22+7', 8)).toBe('?-22+7');
  expect(cutTrace('+400?+7', 5)).toBe('?+7');
});
