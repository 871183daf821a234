import { linkStats } from '@remora/core/link/gem';
import { countRuns, runsOfBits } from '@remora/core/link/trace';
import { lossesOf } from './loss-pattern';

const LIMITS = { targetPsr: 0.9, minPackets: 20 };
const ofBits = (bits: string) => linkStats(countRuns(runsOfBits(bits)));

test.each([
  ['no loss, where mu is 1', '1'.repeat(20), undefined],
  ['nothing but loss, where mu is 1 too', '0'.repeat(20), undefined],
  ['one loss, which takes mu to 0', '1'.repeat(50) + '0' + '1'.repeat(50), undefined],
  ['exactly the target', '1111111110'.repeat(10), undefined],
  ['alternation', '01'.repeat(10), 'oscillating'],
  ['long runs', '1111100000'.repeat(10), 'bursty'],
  ['losses with no memory', '1100'.repeat(100), 'random'],
  ['a rare success', '1' + '0'.repeat(99), undefined],
  ['nineteen packets', '01'.repeat(9) + '0', undefined],
  ['no packets', '', undefined],
])('%s', (_, bits, pattern) => {
  expect(lossesOf(ofBits(bits), LIMITS).pattern).toBe(pattern);
});

test.each([
  [0.4, 1000, 'bursty'],
  [0.6, 1000, 'oscillating'],
  [0.8, 1000, 'oscillating'],
  [0.4, 40, 'random'],
])('half the packets lost with p = r = %s over %s packets is %s', (p, sent, pattern) => {
  const [changes, stays] = [(p * sent) / 2, ((1 - p) * sent) / 2];
  const stats = linkStats({ sent, received: sent / 2, n01: changes, n10: changes, n00: stays, n11: stays });
  expect(lossesOf(stats, LIMITS).pattern).toBe(pattern);
});
