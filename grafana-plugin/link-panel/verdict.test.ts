import { linkStats } from '@remora/core/link/gem';
import { countRuns, runsOfBits } from '@remora/core/link/trace';
import { judge } from './verdict';

const LIMITS = { targetPsr: 0.9, minPackets: 20 };
const ofBits = (bits: string) => linkStats(countRuns(runsOfBits(bits)));

test.each([
  ['no loss, where mu is 1', '1'.repeat(20), 'healthy'],
  ['nothing but loss, where mu is 1 too', '0'.repeat(20), 'dead'],
  ['one loss, which takes mu to 0', '1'.repeat(50) + '0' + '1'.repeat(50), 'healthy'],
  ['exactly the target', '1111111110'.repeat(10), 'healthy'],
  ['alternation', '01'.repeat(10), 'oscillating'],
  ['long runs', '1111100000'.repeat(10), 'bursty'],
  ['losses with no memory', '1100'.repeat(100), 'lossy'],
  ['a rare success', '1' + '0'.repeat(99), 'dead'],
  ['nineteen packets', '0'.repeat(19), 'too few packets'],
  ['no packets', '', 'too few packets'],
])('%s', (_, bits, verdict) => {
  expect(judge(ofBits(bits), {}, LIMITS).verdict).toBe(verdict);
});

test.each([
  [0.4, 1000, 'bursty'],
  [0.6, 1000, 'oscillating'],
  [0.8, 1000, 'oscillating'],
  [0.4, 40, 'lossy'],
])('half the packets lost with p = r = %s over %s packets is %s', (p, sent, verdict) => {
  const [changes, stays] = [(p * sent) / 2, ((1 - p) * sent) / 2];
  const stats = linkStats({ sent, received: sent / 2, n01: changes, n10: changes, n00: stays, n11: stays });
  expect(judge(stats, {}, LIMITS).verdict).toBe(verdict);
});

test('a silent node is dead whatever its past', () => {
  expect(judge(ofBits('1'.repeat(100)), { isSilent: true }, LIMITS).verdict).toBe('dead');
});

test('a link with a fault is never healthy, and keeps the verdict that its losses give', () => {
  const verdictOf = (bits: string) => judge(ofBits(bits), { hasFault: true }, LIMITS).verdict;
  expect(['1'.repeat(100), '01'.repeat(50)].map(verdictOf)).toEqual(['degraded', 'oscillating']);
});
