import { coveredArea } from '../coverage/area';
import { fitCoverage } from '../coverage/fit';
import { predictAt } from '../coverage/predict';
import { gridOver } from '../geo/grid';
import { rootMeanSquare } from '../statistics';
import { legalLimitWarning } from './plan';
import { gridPlanner, pointPlanner } from './planner';
import { BASE, BOUNDS, HAND_PLACED, simulatedSite } from './testing/simulated-site';

const site = simulatedSite(1);
const model = fitCoverage(site.samples(80), [BASE]);
const noisySamples = site.noisySamples(60);
const grid = gridOver(BOUNDS, 30);
const places = site.places(200);
const largestGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

describe.each(['theory', 'calibrated', 'kriged'] as const)('with PSR by %s', (psr) => {
  const planner = pointPlanner(fitCoverage(noisySamples, [BASE], { psr }), places);
  const { before } = planner;

  test('an empty plan is the surveyed map, and a tiny change hardly differs from it', () => {
    expect(planner.evaluate({})).toMatchObject({
      estimate: before.estimate,
      psr: before.psr,
      probability: before.probability,
    });
    const nudged = planner.evaluate({ moves: [{ ...BASE, x: BASE.x + 0.001 }], powerChangeDb: 0.001 });
    expect(largestGap(nudged.psr, before.psr)).toBeLessThan(0.01);
    expect(largestGap(nudged.probability, before.probability)).toBeLessThan(0.01);
  });

  test.each([{ powerChangeDb: 2 }, { powerChangeDb: 12 }, { repeaters: HAND_PLACED }])('%j harms no place', (plan) => {
    const after = planner.evaluate(plan);
    for (const layer of ['psr', 'probability']) {
      expect(after[layer].every((share, i) => share >= before[layer][i] - 1e-9 && share <= 1)).toBe(true);
    }
  });
});

test('a power change shifts the whole map by as much', () => {
  const planner = pointPlanner(model, places);
  const shifted = planner.before.estimate.map((dbm) => dbm + 5);
  expect(largestGap(planner.evaluate({ powerChangeDb: 5 }).estimate, shifted)).toBeLessThan(1e-9);
});

test("a moved base gives the simulator's power from the new place", () => {
  const moved = { id: 'base', x: 185, y: 200 };
  const { estimate } = pointPlanner(model, places).evaluate({ moves: [moved] });
  expect(rootMeanSquare(places.map((place, i) => estimate[i] - site.powerAt(place, moved)))).toBeLessThan(3.5);
});

test('unknown shadowing widens the uncertainty of a moved station only', () => {
  const planner = pointPlanner(model, places, { shadowing: 'unknown' });
  expect(planner.evaluate({ powerChangeDb: 3 }).sd).toEqual(planner.before.sd);
  const { sd } = planner.evaluate({ moves: [{ ...BASE, x: 185 }] });
  expect(new Set(sd).size).toBe(1);
  expect(sd[0]).toBeGreaterThan(1.5 * rootMeanSquare(planner.before.sd));
});

test('the PSR through a repeater is the product of its hops', () => {
  const repeater = { x: 225, y: 215 };
  const far = { x: 300, y: 300 };
  const planner = pointPlanner(model, [far]);
  const [firstHop] = predictAt(model, [repeater]).psr;
  const [secondHop] = planner.evaluate({ moves: [{ id: 'base', ...repeater }] }).psr;
  expect(firstHop).toBeLessThan(0.99);
  expect(firstHop * secondHop).toBeGreaterThan(planner.before.psr[0]);
  expect(planner.evaluate({ repeaters: [repeater] }).psr[0]).toBeCloseTo(firstHop * secondHop, 9);
});

test('a repeater out of reach covers nothing, even beside it, and says so', () => {
  const after = pointPlanner(model, [{ x: 601, y: 600 }]).evaluate({ repeaters: [{ x: 600, y: 600 }] });
  expect(after.probability[0]).toBeLessThan(0.01);
  expect(after.via[0]).toBe(0);
  expect(after.warnings).toEqual([expect.stringContaining('repeater 1')]);
});

test("predicted coverage is near the simulator's, before and after", () => {
  const planner = gridPlanner(model, grid);
  for (const repeaters of [[], HAND_PLACED]) {
    const { fraction } = coveredArea(model, grid, planner.evaluate({ repeaters }));
    expect(Math.abs(fraction - site.coverage(repeaters))).toBeLessThan(0.06);
  }
});

test('a drag gives the same as a fresh planner', () => {
  const planner = gridPlanner(model, grid);
  planner.evaluate({ repeaters: HAND_PLACED });
  const plan = { repeaters: HAND_PLACED.with(1, { x: 220, y: 60 }) };
  expect(planner.evaluate(plan)).toEqual(gridPlanner(model, grid).evaluate(plan));
  expect(planner.evaluate({ ...plan, powerChangeDb: 3 })).toEqual(
    gridPlanner(model, grid).evaluate({ ...plan, powerChangeDb: 3 }),
  );
});

test('a repeater is fed by the station that reaches it best', () => {
  const east = { id: 'east', x: 280, y: 150 };
  const fromEast = site.places(30).map((place) => ({ ...place, value: site.powerAt(place, east), station: 'east' }));
  const both = fitCoverage(
    [...site.samples(30).map((sample) => ({ ...sample, station: 'base' })), ...fromEast],
    [BASE, east],
  );
  const { relays } = pointPlanner(both, places).evaluate({
    repeaters: [
      { x: 60, y: 100 },
      { x: 280, y: 220 },
    ],
  });
  expect(relays.map(({ station }) => both.maps[station].id)).toEqual(['base', 'east']);
});

test('planning says what it lacks', () => {
  expect(() => pointPlanner(fitCoverage(noisySamples, []), places)).toThrow('position of a station');
  expect(() => pointPlanner(fitCoverage(noisySamples, [BASE], { quantity: 'other' }), places)).toThrow(
    'received power',
  );
});

test('the legal limit itself is legal', () => {
  expect(legalLimitWarning(10, { powerChangeDb: 4 }, 14)).toBeNull();
  expect(legalLimitWarning(10, { powerChangeDb: 5 }, 14)).toBe(
    'A transmit power of 15 dBm is 1 dB over the legal limit of 14 dBm.',
  );
});
