import { MINUTE_MS } from '@remora/core/durations';
import { reportsOf } from '../testing/reports';
import { periodsOf, powerLines } from './periods';

const lineLengths = (...args: Parameters<typeof periodsOf>) =>
  powerLines(periodsOf(...args), 'up').map((it) => it.length);

test('periods keep every packet and the extreme powers', () => {
  const periods = periodsOf(
    reportsOf('n1', '1'.repeat(2000), { dbm: (at) => (at === 777 ? -110 : -80) }),
    30 * MINUTE_MS,
  );
  expect(periods).toHaveLength(4);
  expect(periods.reduce((sum, { sent }) => sum + sent, 0)).toBe(2000);
  expect(periods.map(({ down }) => down.min)).toEqual([-80, -110, -80, -80]);
});

test('a line breaks where all was lost and where reports are missing', () => {
  expect(lineLengths(reportsOf('n1', '110111', { perReport: 1 }), 1)).toEqual([2, 3]);
  expect(lineLengths(reportsOf('n1', '111111', { perReport: 1 }).toSpliced(1, 2), 1)).toEqual([1, 3]);
});
