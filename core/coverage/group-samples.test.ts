import { groupSamples } from './group-samples';
import type { Sample } from './types';

const heard = (x: number, station?: string): Sample => ({ x, y: 0, value: -80, station });
const dead = (x: number): Sample => ({ x, y: 0, value: null, psr: 0 });
const STATIONS = [
  { id: 'a', x: 0, y: 0 },
  { id: 'b', x: 100, y: 0 },
];
const membersOf = (samples: Sample[], stations = STATIONS) =>
  Object.fromEntries(groupSamples(samples, stations).groups.map(({ id, members }) => [id, members]));

test.each([[STATIONS], [[]]])('a spot where no gateway heard anything is dead for each (%#)', (stations) => {
  expect(membersOf([dead(10), heard(20, 'a'), heard(90, 'b')], stations)).toEqual({ a: [0, 1], b: [0, 2] });
});

test('where only one gateway is named, the other samples are its too', () => {
  expect(membersOf([heard(10, 'a'), heard(20), dead(30)], [])).toEqual({ a: [0, 1, 2] });
});

test('where none is named, a dead spot goes to the nearest station', () => {
  expect(membersOf([dead(10), heard(20), heard(90)])).toEqual({ a: [0, 1], b: [2] });
});

test('a stray dead spot is left out once', () => {
  const samples = [heard(1, 'a'), heard(2, 'a'), heard(3, 'b'), heard(4, 'b'), dead(1e6)];
  expect(groupSamples(samples, STATIONS)).toMatchObject({ excluded: [4], warnings: [expect.stringContaining('GPS')] });
});
