import fc from 'fast-check';
import { seededRandom } from '../random';
import { newLossHistory, noteLost, noteReceived, recentPsr, unlikelyRun, weighLosses } from './loss-history';

function historyOf(fates: boolean[], history = newLossHistory()) {
  for (const isReceived of fates) {
    if (isReceived) noteReceived(history);
    else noteLost(history, 1);
    weighLosses(history);
  }
  return history;
}

function independent(psr: number, length: number, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length }, () => random.chance(psr));
}

test('it counts any stretch of its last frames exactly', () => {
  const fates = fc.array(fc.boolean(), { minLength: 1, maxLength: 1300, size: 'max' });
  const property = fc.property(fates, fc.integer({ min: 1, max: 1000 }), (all, span) => {
    const short = all.map((fate, at) => fate || at % 8 === 0);
    const last = short.slice(-span);
    expect(recentPsr(historyOf(short), span)).toBeCloseTo(last.filter(Boolean).length / last.length, 9);
  });
  fc.assert(property, { seed: 3, numRuns: 30 });
});

test('chance does not take a link of 90% below 80%, nor make it oscillate', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const history = newLossHistory();
    let [psrPercent, mu] = [100, 0];
    for (const fate of independent(0.9, 1000, seed)) {
      historyOf([fate], history);
      [psrPercent, mu] = [Math.min(psrPercent, history.psrPercent), Math.min(mu, history.mu)];
    }
    expect([psrPercent > 80, mu > -0.3]).toEqual([true, true]);
  }
});

test('a link of 70% is shown to be below 80%, and one outage shows nothing', () => {
  expect(historyOf(independent(0.7, 500)).psrPercent).toBeLessThan(80);
  expect(historyOf([...Array(20).fill(true), ...Array(500).fill(false), true]).psrPercent).toBe(100);
});

test('a poorer link has to lose more frames in a row to surprise', () => {
  const [good, poor] = [0.98, 0.5].map((psr) => unlikelyRun(historyOf(independent(psr, 500)), 1e-5));
  expect(good).toBeLessThan(8);
  expect(poor).toBeGreaterThan(14);
});
