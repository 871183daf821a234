import { fitCoverage } from '../coverage/fit';
import { polygonContains } from '../geo/polygon';
import { mean } from '../statistics';
import { pointPlanner } from './planner';
import { suggestRepeaters } from './suggest';
import { BASE, HAND_PLACED, simulatedSite, SQUARE } from './testing/simulated-site';

const model = fitCoverage(simulatedSite(1).samples(50), [BASE]);

test("four suggested repeaters cover more of the simulator's truth than the dissertation's four", () => {
  const gains = [1, 2, 3, 4, 5].map((seed) => {
    const site = simulatedSite(seed);
    const suggested = suggestRepeaters(fitCoverage(site.samples(50), [BASE]), {}, 4, { area: SQUARE });
    return site.coverage(suggested) - site.coverage(HAND_PLACED);
  });
  expect(Math.min(...gains)).toBeGreaterThanOrEqual(0);
  expect(mean(gains)).toBeGreaterThan(0.01);
});

test('given nodes, it covers those and not the most area', () => {
  const nodes = [
    { x: 5, y: 290 },
    { x: 20, y: 295 },
  ];
  const repeaters = suggestRepeaters(model, {}, 1, { nodes });
  const planner = pointPlanner(model, nodes);
  expect(Math.max(...planner.before.probability)).toBeLessThan(0.5);
  expect(Math.min(...planner.evaluate({ repeaters }).probability)).toBeGreaterThan(0.8);
});

test('it stays inside the area, and away from a repeater already planned', () => {
  const strip = [
    [
      { x: -80, y: 110 },
      { x: 330, y: 110 },
      { x: 330, y: 140 },
      { x: -80, y: 140 },
    ],
  ];
  const [site] = suggestRepeaters(model, { repeaters: [{ x: 215, y: 125 }] }, 1, { area: strip });
  expect(polygonContains(strip, site)).toBe(true);
  expect(site.x).toBeLessThan(BASE.x);
});

test('it places none where all is covered, or nothing can be', () => {
  expect(suggestRepeaters(model, { powerChangeDb: 60 }, 3)).toEqual([]);
  expect(suggestRepeaters(model, {}, 3, { target: { minValue: 100 } })).toEqual([]);
});
