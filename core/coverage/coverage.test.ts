import { cellCentre, gridOver } from '../geo/grid';
import { distanceM } from '../geo/point';
import { mean, rootMeanSquare } from '../statistics';
import { expectedPsr } from '../psr/curve';
import { STUDY_SITE } from '../simulation/study';
import { coveredArea } from './area';
import { diagnose, summarise } from './diagnostics';
import { fitCoverage } from './fit';
import { predictAt, predictGrid } from './predict';
import { fadingSite } from './testing/sites';
import { trendAt } from './trend';

const { station, bounds } = STUDY_SITE;
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test('the model is a plain value', () => {
  const site = fadingSite(1);
  const [model, places] = [fitCoverage(site.surveyWithPsr(30), [station]), site.places(5)];
  expect(predictAt(structuredClone(model), places)).toEqual(predictAt(model, places));
});

test('thesis subtracts P0 before fitting beta, and clamps the distance at 1 m', () => {
  const samples = [0, 20.35, 60.33, 112.42, 211.88].map((x) => ({
    x,
    y: 0,
    value: -34.5 - 43.7 * Math.log10(Math.max(1, x)),
  }));
  for (const p0Dbm of [-34.5, undefined]) {
    const [map] = fitCoverage(samples, [{ id: 'base', x: 0, y: 0 }], { method: 'thesis', p0Dbm }).maps;
    expect(summarise(map)).toMatchObject({
      p0Dbm: expect.closeTo(-34.5, 6),
      beta: expect.closeTo(4.37, 6),
      kernel: 'stable',
      nugget: 0,
    });
  }
});

describe.each(['auto', 'thesis'])('%s', (method) => {
  const all = { p0Dbm: -25, beta: 3.5, heightM: 7, kernel: 'spherical', sill: 30, rangeM: 80, nugget: 2 };
  const samples = fadingSite(2).survey(40);

  test.each([all, ...Object.entries(all).map(([key, value]) => ({ [key]: value })), { nugget: 0 }])(
    'keeps %j',
    (fixed) => {
      const summary = summarise(fitCoverage(samples, [station], { method, ...fixed }).maps[0]);
      for (const [key, value] of Object.entries(fixed))
        expect(summary[key]).toEqual(key === 'kernel' ? value : expect.closeTo(value, 4));
    },
  );
});

test.each([
  [{ method: 'best' }, /no method "best"/],
  [{ alpha: 3 }, /Alpha must be a number from 1 to 2/],
  [{ rangeM: NaN }, /range must be/],
  [{ sill: 4, nugget: 5 }, /larger than the nugget/],
])('refuses %j', (options, message) => {
  expect(() => fitCoverage([{ x: 0, y: 0, value: 1 }], [], options)).toThrow(message);
});

test('the 90% intervals hold 90% of new measurements', () => {
  const held = seeds(20).flatMap((seed) => {
    const site = fadingSite(seed);
    const fresh = site.survey(100);
    const { estimate, sd } = predictAt(fitCoverage(site.survey(50), [station]), fresh);
    return fresh.map(({ value }, i) => Number(Math.abs(value - estimate[i]) < 1.645 * sd[i]));
  });
  expect(Math.abs(mean(held) - 0.9)).toBeLessThan(0.04);
});

test('a sample of many packets pulls harder than one of a single packet', () => {
  const samples = fadingSite(3, 4).survey(60);
  const pulled = (packets) => {
    const odd = { ...samples[0], x: samples[0].x + 1, value: samples[0].value + 8, packets };
    return predictAt(
      fitCoverage([...samples, odd], [station], { kernel: 'exponential', sill: 40, nugget: 16, rangeM: 50 }),
      [odd],
    ).estimate[0];
  };
  expect(pulled(1000)).toBeGreaterThan(pulled(1) + 1);
});

test('under a high mast, the trend stops rising', () => {
  const site = fadingSite(4);
  const plateau = (point) => trendAt({ ...STUDY_SITE.trend, heightM: 25 }, distanceM(point, station));
  const near = [3, 8, 15].map((offset) => ({ x: station.x + offset, y: station.y }));
  const samples = [...near, ...site.places(60)].map((point, i) => ({ ...point, value: plateau(point) + (i % 3) - 1 }));
  expect(Math.abs(fitCoverage(samples, [station]).maps[0].trend.heightM - 25)).toBeLessThan(5);
});

test('a large survey finds the path loss from its few samples near the station', () => {
  const { trend } = fitCoverage(fadingSite(5).survey(10_000), [station]).maps[0];
  expect(Math.abs(trend.beta - 4)).toBeLessThan(0.4);
});

describe('places where nothing was heard', () => {
  test('deepen the map there', () => {
    const errors = seeds(6).map((seed) => {
      const site = fadingSite(seed);
      const all = site.survey(80).map((sample) => (sample.value < -103 ? { ...sample, value: null, psr: 0 } : sample));
      const places = site.places(200);
      const errorOf = (samples) =>
        rootMeanSquare(
          predictAt(fitCoverage(samples, [station]), places).estimate.map((dbm, i) => dbm - site.powerAt(places[i])),
        );
      return errorOf(all) / errorOf(all.filter(({ value }) => value !== null));
    });
    expect(mean(errors)).toBeLessThan(0.85);
  });

  test('but a dead node beside the station digs no hole', () => {
    const samples = fadingSite(1).survey(50);
    const dead = { x: 135, y: 125, value: null, psr: 0 };
    const powerWith = (all) => predictAt(fitCoverage(all, [station]), [dead]).estimate[0];
    expect(powerWith([...samples, dead])).toBe(powerWith(samples));
  });
});

test('PSR stays within 0..1, and calibrated beats kriged, which beats theory', () => {
  const [calibrated, kriged, theory] = ['calibrated', 'kriged', 'theory'].map((psr) => {
    const errors = seeds(4).flatMap((seed) => {
      const site = fadingSite(seed);
      const fresh = site.surveyWithPsr(200);
      const mapped = predictAt(fitCoverage(site.surveyWithPsr(50), [station], { psr }), fresh).psr;
      expect(mapped.every((share) => share >= 0 && share <= 1)).toBe(true);
      return fresh.map((sample, i) => mapped[i] - sample.psr);
    });
    return rootMeanSquare(errors);
  });
  expect(calibrated).toBeLessThan(kriged);
  expect(kriged).toBeLessThan(theory);
});

test('interference in one corner shows in the calibrated PSR', () => {
  const jammed = ({ x, y }) => x < 100 && y < 100;
  const samples = fadingSite(6)
    .survey(120)
    .map((sample) => ({ ...sample, value: sample.value + 40, psr: jammed(sample) ? 0.5 : 0.99 }));
  const { psr } = predictAt(fitCoverage(samples, [station]), [
    { x: 50, y: 50 },
    { x: 220, y: 220 },
  ]);
  expect(psr[0]).toBeLessThan(0.6);
  expect(psr[1]).toBeGreaterThan(0.95);
});

test('the spreading factor sets the theoretical curve', () => {
  const psrBy = (sf) => predictAt(fitCoverage([{ x: 0, y: 0, value: -130, sf }], []), [{ x: 0, y: 0 }]).psr[0];
  expect(psrBy(7)).toBeLessThan(0.4);
  expect(psrBy(12)).toBeGreaterThan(0.9);
});

test('the true covered share is inside the 90% range about nine times in ten', () => {
  const grid = gridOver(bounds, 24);
  const held = seeds(40).map((seed) => {
    const site = fadingSite(seed);
    const model = fitCoverage(site.survey(40), [station]);
    const { low, high } = coveredArea(model, grid, predictGrid(model, grid, { target: { minValue: -103 } }));
    const truth = mean(seeds(24 * 24).map((cell) => Number(site.measure(cellCentre(grid, cell)).value >= -103)));
    expect(high - low).toBeLessThan(0.2);
    return Number(low <= truth && truth <= high);
  });
  expect(mean(held)).toBeGreaterThanOrEqual(0.8);
});

test('the covered area counts only the polygon', () => {
  const [model, grid] = [fitCoverage(fadingSite(1).survey(40), [station]), gridOver(bounds, 30)];
  const around = [
    [
      [110, 110],
      [140, 110],
      [140, 140],
      [110, 140],
    ].map(([x, y]) => ({ x, y })),
  ];
  expect(coveredArea(model, grid, predictGrid(model, grid), around)).toMatchObject({
    fraction: expect.closeTo(1, 3),
    totalM2: 900,
  });
});

test('several stations give a map each, a best server and a count', () => {
  const stations = [
    { id: 'west', x: 0, y: 150 },
    { id: 'east', x: 300, y: 150 },
  ];
  const samples = fadingSite(1)
    .places(40)
    .flatMap((point) =>
      stations.map(({ id, ...at }) => ({
        ...point,
        station: id,
        value: trendAt(STUDY_SITE.trend, distanceM(point, at)),
      })),
    );
  const model = fitCoverage(samples, [...stations, { id: 'unheard', x: 9, y: 9 }]);
  const places = [
    { x: 20, y: 150 },
    { x: 280, y: 150 },
    { x: 145, y: 150 },
    { x: 160, y: 900 },
  ];
  const prediction = predictAt(model, places, { target: { minValue: -112 } });
  expect([...prediction.bestServer]).toEqual([0, 1, 0, 1]);
  expect([...prediction.stationCount]).toEqual([1, 1, 2, 0]);
  expect(prediction.estimate[1]).toBe(prediction.stations[1].estimate[1]);
  expect(model.warnings).toContain('Station unheard has no sample with a value, so it has no map.');
});

test('another metric maps in its own units, with no PSR', () => {
  const site = fadingSite(1);
  const [samples, places] = [site.survey(50), site.places(10)];
  const mapped = (scale) =>
    predictAt(
      fitCoverage(
        samples.map((sample) => ({ ...sample, value: sample.value * scale })),
        [station],
        { quantity: 'other' },
      ),
      places,
    );
  expect(mapped(1)).toMatchObject({ psr: null, probability: null });
  mapped(-1000).estimate.forEach((value, i) => expect(value / -1000).toBeCloseTo(mapped(1).estimate[i], 2));
});

test('an outlier is named, and a sound survey has none', () => {
  const samples = fadingSite(7).survey(80);
  expect(diagnose(fitCoverage(samples, [station]).maps[0]).warnings).toEqual([]);
  const spoilt = samples.with(11, { ...samples[11], value: samples[11].value - 25, label: 'n33' });
  const { residuals, warnings } = diagnose(fitCoverage(spoilt, [station]).maps[0]);
  expect(residuals.filter(({ isOutlier }) => isOutlier).map(({ sample }) => sample)).toEqual([11]);
  expect(warnings[0]).toMatch(/1 outlier.*n33/);
});

test('one bad link does not change the calibrated PSR far from it', () => {
  const samples = [0.99, 0.99, 0.2].map((psr, i) => ({ x: 130 + 9 * i, y: 125, value: -55 - 8 * i, psr }));
  const model = fitCoverage(samples, [station]);
  const { psr, estimate, sd } = predictAt(model, [{ x: -300, y: 125 }]);
  expect(psr[0]).toBeCloseTo(expectedPsr(model.maps[0].psr.curve, estimate[0], sd[0]), 3);
});
