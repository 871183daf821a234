import { mean, variance } from '../statistics';
import { seededRandom } from '../random';
import { shadowingField } from './shadowing';

const options = { bounds: { minX: 0, minY: 0, maxX: 200, maxY: 200 }, sigmaDb: 5, decorrelationM: 50 };
const fields = Array.from({ length: 4000 }, (_, seed) => shadowingField(options, seededRandom(seed)));
const correlation = (a, b) => mean(fields.map((field) => field(a) * field(b))) / 25;

test('a seed gives the same numbers again, and neighbouring seeds unrelated ones', () => {
  expect(seededRandom(5).normal()).toBe(seededRandom(5).normal());
  const firsts = fields.map((_, seed) => seededRandom(seed).uniform() - 0.5);
  expect(Math.abs(mean(firsts.slice(1).map((value, i) => value * firsts[i]))) * 12).toBeLessThan(0.05);
});

test.each([
  ['on a corner', { x: 50, y: 50 }],
  ['in mid-cell', { x: 75, y: 75 }],
  ['beyond the bounds', { x: -30, y: 230 }],
])('shadowing has its sigma %s', (_, point) => {
  expect(Math.abs(Math.sqrt(variance(fields.map((field) => field(point)))) - 5)).toBeLessThan(0.2);
});

test('shadowing is shared by near places, and not by the next corner', () => {
  expect(correlation({ x: 50, y: 50 }, { x: 75, y: 50 })).toBeCloseTo(Math.SQRT1_2, 1);
  expect(correlation({ x: 50, y: 50 }, { x: 100, y: 50 })).toBeCloseTo(0, 1);
});
