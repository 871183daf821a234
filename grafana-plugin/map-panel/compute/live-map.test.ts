import { fitCoverage } from '@remora/core/coverage/fit';
import { predictAt } from '@remora/core/coverage/predict';
import { distanceM } from '@remora/core/geo/point';
import { seededRandom } from '@remora/core/random';
import { TownLayout } from '@remora/core/simulation/town/layout';
import { mean } from '@remora/core/statistics';
import { mappedSamples, planNodesOf } from '../../data/mapped-samples';
import { samplesOf } from '../../data/samples';
import { sceneAt } from '../../data/scene';
import { buildSite } from '../../data/site';
import { inputOf, shareAt, townReports } from '../../data/testing/town-reports';
import { cornersOf } from '../model/area';
import { CoverageMap } from './coverage-map';

const SF = 7;
const town = new TownLayout({ devices: 160, gateways: 4 }, seededRandom(3));
const healthy = townReports(town, SF);
const random = seededRandom(1);
const spots = Array.from({ length: 300 }, () => ({ x: random.uniform(0, 4800), y: random.uniform(0, 4800) }));

function mapOf(reports, down = []) {
  const scene = sceneAt(buildSite(inputOf(reports)));
  const map = new CoverageMap({ ...mappedSamples(scene, 'power', down), of: 'power' });
  const local = (point) => {
    const { lat, lon } = town.projection.toLatLon(point);
    return scene.site.plane.toLocal({ x: lon, y: lat });
  };
  return { scene, map, local, at: (points) => predictAt(map.model, points.map(local)) };
}

const usual = mapOf(healthy);
const before = usual.at(spots);
/** Of a device with the town's mean housing loss. */
const truePsr = (spot, gateways) =>
  1 - gateways.reduce((missed, at) => missed * (1 - shareAt(town.meanSignalDbm(spot, at) - 6, SF)), 1);

test('the PSR is near the truth, in reports of today and in those without signal and share', () => {
  const old = healthy.map((report) => ({
    ...report,
    gateways: report.gateways.map((link) => ({ ...link, signalDbm: undefined, share: undefined })),
  }));
  for (const { psr } of [before, mapOf(old).at(spots)])
    expect(mean(spots.map((spot, i) => Math.abs(psr[i] - truePsr(spot, [0, 1, 2, 3]))))).toBeLessThan(0.1);
});

test('a gateway is weak where it hears nothing', () => {
  const { samples, stations, fit } = mappedSamples(usual.scene, 'power', []);
  const beyond = spots.filter((spot) => truePsr(spot, [0]) < 0.01).map(usual.local);
  const [told, blind] = [samples, samples.filter(({ value }) => value !== null)].map((some) => {
    const own = some.filter(({ station }) => station === town.gateways[0].name);
    return mean(predictAt(fitCoverage(own, stations, fit), beyond).psr);
  });
  expect(told).toBeLessThan(0.7 * blind);
});

test('the PSR and the chance of coverage never contradict each other', () => {
  before.psr.forEach((psr, i) => {
    expect(before.probability[i] * 0.9).toBeLessThanOrEqual(psr + 1e-9);
    expect(before.probability[i] + (1 - before.probability[i]) * 0.9).toBeGreaterThanOrEqual(psr - 1e-9);
  });
});

test('a dead gateway gives no coverage, and the nodes that it cut off show that the others do not reach', () => {
  const [dead] = town.gateways;
  const reports = healthy.map((report) => ({
    ...report,
    ...(report.gateways.every(({ station }) => station === dead.name) && { stationDown: true, silent: true }),
    gateways: report.gateways.map((link) => (link.station === dead.name ? { ...link, down: true } : link)),
  }));
  const { psr } = mapOf(reports).at(spots);
  const lost = spots.flatMap((spot, i) => (truePsr(spot, [0]) > 0.9 && truePsr(spot, [1, 2, 3]) < 0.1 ? i : []));
  expect(mean(lost.map((i) => before.psr[i]))).toBeGreaterThan(0.85);
  expect(mean(lost.map((i) => psr[i]))).toBeLessThan(0.35);
});

test('an area fade lowers the map there, and improves it nowhere', () => {
  const centre = town.gateways[3];
  const isHit = (place) => distanceM(place, centre) < 800;
  const hit = new Set(town.devices.filter(isHit).map(({ name }) => name));
  const reports = townReports(town, SF, (device) => (isHit(device) ? 14 : 0)).map((report) =>
    hit.has(report.node) ? { ...report, diagnosis: { cause: 'area-fade', dropDb: 14 } } : report,
  );
  const after = mapOf(reports).at(spots);
  const changeDb = spots.flatMap((spot, i) =>
    distanceM(spot, centre) < 600 ? after.estimate[i] - before.estimate[i] : [],
  );
  expect(Math.abs(mean(changeDb) + 14)).toBeLessThan(4);
  expect(Math.max(...after.psr.map((psr, i) => psr - before.psr[i]))).toBeLessThan(0.1);
});

test("a node's own fault digs no hole", () => {
  const device = town.devices.find((each) => Math.max(...town.signalsDbm(each)) > -98);
  const reports = townReports(town, SF, (each) => (each === device ? 25 : 0)).map((report) =>
    report.node === device.name ? { ...report, diagnosis: { cause: 'node-fault', dropDb: 25 } } : report,
  );
  expect(Math.abs(mapOf(reports).at([device]).estimate[0] - usual.at([device]).estimate[0])).toBeLessThan(4);
});

test.each([
  ['far away', town.projection.toLatLon({ x: -6000, y: 2400 })],
  ['with no position', { lat: null, lon: null }],
])('a gateway %s that was heard once serves next to nothing', (_, position) => {
  const stray = { station: 'stray', ...position, received: 1, upDbm: -100, snrDb: 8, share: 0.02 };
  const { map, at } = mapOf(healthy.with(0, { ...healthy[0], gateways: [...healthy[0].gateways, stray] }));
  expect(mean(at(spots).stations[map.model.maps.findIndex(({ id }) => id === 'stray')].psr)).toBeLessThan(0.1);
});

test("a node's metric makes one map, and not the largest of one for each gateway", () => {
  const reports = healthy.map((report) => ({ ...report, sf: report.station === town.gateways[0].name ? 12 : 7 }));
  const { scene } = mapOf(reports);
  const model = fitCoverage(samplesOf(scene, { metric: 'Spreading factor' }), [], { quantity: 'other' });
  const [slow, fast] = predictAt(
    model,
    [0, 3].map((at) => scene.site.stations.find(({ id }) => id === town.gateways[at].name)),
  ).estimate;
  expect([Math.round(slow), Math.round(fast)]).toEqual([12, 7]);
});

test("a gateway's failure cuts off the nodes that no other hears well, by their own reports", () => {
  const { name } = town.gateways[1];
  const bounds = usual.map.model.bounds;
  const terms = { target: { minPsr: 0.9 }, targetPsr: 0.9, area: [cornersOf(bounds)], bounds, shadowing: 'fades' };
  const { cutOff, failures } = usual.map.planOutcome(terms, { removed: [name] }, planNodesOf(usual.scene, []));
  const othersOf = ({ gateways }) => gateways.filter(({ station }) => station !== name).map(({ share }) => share);
  const alone = healthy.filter((report) => othersOf(report).length === 0 && report.gateways[0].share > 0.1);
  const backed = healthy.filter((report) => othersOf(report).some((share) => share >= 0.5));
  expect(alone.length).toBeGreaterThan(0);
  expect(cutOff).toEqual(expect.arrayContaining(alone.map(({ node }) => node)));
  expect(backed.filter(({ node }) => cutOff.includes(node))).toEqual([]);
  expect(failures).toContainEqual({ station: name, cutOff: cutOff.length });
});
