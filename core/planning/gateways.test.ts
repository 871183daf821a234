import { coveredArea } from '../coverage/area';
import { fitCoverage } from '../coverage/fit';
import { gridOver } from '../geo/grid';
import { distanceM } from '../geo/point';
import { mean } from '../statistics';
import { gridPlanner, pointPlanner } from './planner';
import { failuresOf, hearingCount } from './redundancy';
import { suggestSites } from './suggest';
import { BASE, BOUNDS, simulatedSite, SQUARE } from './testing/simulated-site';

const site = simulatedSite(1);
const EAST = { id: 'east', x: 280, y: 150 };
const samplesFrom = (station) =>
  site.places(50).map((place) => ({ ...place, value: site.powerAt(place, station), station: station.id }));
const both = fitCoverage([BASE, EAST].flatMap(samplesFrom), [BASE, EAST]);
const single = fitCoverage(samplesFrom(BASE), [BASE]);
const gateways = (model, count, options) =>
  suggestSites(model, {}, count, { kind: 'gateway', area: SQUARE, ...options });

test('shadowing fades with the angle and the length of a move, and the interval widens as it does', () => {
  const places = site.places(100);
  const [fades, kept] = ['fades', 'kept'].map((shadowing) => pointPlanner(single, places, { shadowing }));
  const sds = [0.01, 10, 150].map((byM) => mean(fades.evaluate({ moves: [{ ...BASE, x: BASE.x + byM }] }).sd));
  expect(sds[0]).toBeCloseTo(mean(fades.before.sd), 2);
  expect(sds[1]).toBeGreaterThan(sds[0]);
  expect(sds[2]).toBeGreaterThan(Math.max(sds[1], 5));
  expect(mean(kept.evaluate({ moves: [{ ...BASE, x: 275 }] }).sd)).toBeCloseTo(mean(kept.before.sd), 9);
});

test("a new gateway serves its corner, and its unknown height widens the area's range", () => {
  const grid = gridOver(BOUNDS, 30);
  const planner = gridPlanner(single, grid);
  const after = planner.evaluate({ gateways: [{ x: 260, y: 260 }] });
  const [was, is] = [planner.before, after].map((map) => coveredArea(single, grid, map));
  expect(after.stationIds[after.bestServer[29]]).toBe('G1');
  expect(is.fraction).toBeGreaterThan(was.fraction + 0.08);
  const { low, high } = coveredArea(single, grid, { ...after, siteSdDb: undefined });
  expect(is.high - is.low).toBeGreaterThan(high - low);
});

test('a removed station serves nothing and feeds no repeater', () => {
  const after = pointPlanner(both, [EAST]).evaluate({ removed: ['east'], repeaters: [{ x: 270, y: 150 }] });
  expect([after.stations[1].psr[0], after.relays[0].station]).toEqual([0, 0]);
});

test('a failure cuts off the nodes that depend on the station, by their own paths where they have them', () => {
  const path = (station, psr) => ({ station, signalDbm: psr ? -95 : null, psr, sent: 100 });
  const between = { x: 200, y: 140 };
  const nodes = [{ x: 90, y: 60 }, between, { ...between, paths: [path('base', 0), path('east', 0.99)] }];
  const planner = pointPlanner(both, nodes);
  expect([...hearingCount(planner.before)]).toEqual([1, 2, 1]);
  expect(failuresOf(planner)).toEqual([
    { station: 'base', cutOff: [0] },
    { station: 'east', cutOff: [2] },
  ]);
});

test('a suggested gateway gains nearly as much true coverage as the best site', () => {
  const gains = [1, 2, 3, 4].map((seed) => {
    const world = simulatedSite(seed);
    const dead = world.places(600).filter((place) => world.powerAt(place) < -106);
    const gainAt = (gateway) => dead.filter((place) => world.powerAt(place, gateway) > -106).length;
    const [suggested] = gateways(fitCoverage(world.samples(50), [BASE]), 1).sites;
    return gainAt(suggested) / Math.max(...world.places(200).map(gainAt));
  });
  expect(mean(gains)).toBeGreaterThan(0.8);
});

test('the goal of two gateways backs up nodes that one covers already', () => {
  const nodes = [
    { x: 90, y: 60 },
    { x: 85, y: 70 },
  ];
  expect(gateways(both, 1, { nodes }).shortfall).toBe(
    'A new gateway would not help: every node meets the target without it.',
  );
  const { sites, shortfall } = gateways(both, 3, { nodes, needsTwo: true });
  expect(sites.map((each) => distanceM(each, nodes[0]) < 40)).toEqual([true]);
  expect(shortfall).toMatch(/^Placed 1 gateway.*every node is heard by two/);
});

test.each(['gateway', 'repeater'])('a %s is chosen among the candidates, each at most once', (kind) => {
  const candidates = [
    { x: 9000, y: 0 },
    { x: 200, y: 190 },
  ];
  const { sites, shortfall } = gateways(single, 3, { kind, candidates, minGain: 0.005 });
  expect(sites).toEqual([candidates[1]]);
  expect(shortfall).toMatch(/no candidate site reaches the remaining \d+% of the area/);
});

test('where strong links lose packets too, it blames interference', () => {
  const jammed = fitCoverage(
    samplesFrom(BASE).map((sample) => ({ ...sample, value: sample.value + 40, psr: 0.7 })),
    [BASE],
  );
  expect(gateways(jammed, 1)).toEqual({
    sites: [],
    shortfall: expect.stringMatching(/strong links deliver only 7\d%.*interference/),
  });
});
