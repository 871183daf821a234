import { MINUTE_MS } from '@remora/core/durations';
import { reportsOf, START_MS } from '../testing/reports';
import { lossColumns } from './loss-columns';

const END_MS = START_MS + MINUTE_MS;

test('each packet has its place', () => {
  expect(lossColumns(reportsOf('n1', '1101'), START_MS, END_MS, 8)).toEqual([0, 0, 0, 0, 1, 1, 0, 0]);
});

test('a column of several packets has their share of losses, and one without any is null', () => {
  expect(lossColumns(reportsOf('n1', '11100011'), START_MS, END_MS + MINUTE_MS, 4)).toEqual([0.25, 0.5, null, null]);
});

test('time that was not measured stays empty, at the place of the break', () => {
  const [report] = reportsOf('n1', '10');
  Object.assign(report.interval, { trace: '+1?-1', unmeasuredMs: MINUTE_MS / 2 });
  expect(lossColumns([report], START_MS, END_MS, 4)).toEqual([0, null, null, 1]);
});

test('the losses of a cut trace are spread over the packets that it lacks', () => {
  const [report] = reportsOf('n1', '10101100');
  Object.assign(report.interval, { trace: '?+2-2', traceCut: true });
  expect(lossColumns([report], START_MS, END_MS, 4)).toEqual([0.5, 0.5, 0, 1]);
});

test('what lies outside the range is not drawn', () => {
  expect(lossColumns(reportsOf('n1', '0110'), START_MS + 15_000, END_MS - 15_000, 2)).toEqual([0, 0]);
});
