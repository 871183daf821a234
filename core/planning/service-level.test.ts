import { fitCoverage } from '../coverage/fit';
import { mean } from '../statistics';
import { serviceLevels } from './service-level';
import { BASE, HAND_PLACED, simulatedSite } from './testing/simulated-site';

test.each([
  ['directly', []],
  ['through repeaters', HAND_PLACED],
])('promises made with 90%% confidence are kept %s at least that often', (_, repeaters) => {
  const kept = [1, 2, 3, 4].flatMap((seed) => {
    const site = simulatedSite(seed);
    const nodes = site.places(100);
    const levels = serviceLevels(fitCoverage(site.samples(50), [BASE]), nodes, 0.9, {
      plan: { repeaters },
      shadowing: 'kept',
    });
    return levels.flatMap((level, i) => (level ? Number(site.psrAt(nodes[i], repeaters) >= level.psr) : []));
  });
  expect(kept.length).toBeGreaterThan(150);
  expect(mean(kept)).toBeGreaterThanOrEqual(0.9);
});

test('the best is promised beside the base, and nothing far away', () => {
  const model = fitCoverage(simulatedSite(1).samples(50), [BASE]);
  const levels = serviceLevels(
    model,
    [
      { x: 130, y: 130 },
      { x: 900, y: 900 },
    ],
    0.9,
  );
  expect(levels).toEqual([{ psr: 0.99, confidence: expect.closeTo(1) }, null]);
});
