import fc from 'fast-check';
import { gridOver } from '../geo/grid';
import { diagonalM } from '../geo/point';
import { STUDY_SITE } from '../simulation/study';
import { coveredArea } from './area';
import { MAX_SAMPLES } from './check-input';
import { diagnose, summarise } from './diagnostics';
import { fitCoverage } from './fit';
import { predictAt, predictGrid } from './predict';
import { fadingSite } from './testing/sites';

const { station } = STUDY_SITE;
const good = fadingSite(1).surveyWithPsr(30);

function numbersIn(value) {
  if (typeof value === 'number') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : [];
}

/** Runs everything, and expects no number of it to be NaN or infinite. */
function mapSoundly(samples, stations, options) {
  const model = fitCoverage(samples, stations, options);
  const grid = gridOver(model.bounds, 7);
  const prediction = predictGrid(model, grid);
  const all = [
    grid,
    prediction,
    coveredArea(model, grid, prediction),
    model.maps.map(diagnose),
    model.maps.map(summarise),
  ];
  expect(numbersIn(all).filter((number) => !Number.isFinite(number))).toEqual([]);
  return { model, prediction };
}

describe.each(['auto', 'thesis'])('%s', (method) => {
  test.each([
    ...[1, 2, 3, 4, 5].map((count) => [`${count} samples`, good.slice(0, count), /mostly guesswork/]),
    ['one place many times', good.map((sample) => ({ ...sample, x: 10, y: 10 })), /only 1 place/],
    ['every sample twice', [...good, ...good.map((sample) => ({ ...sample, value: sample.value + 3 }))], /^$/],
    ['one street', good.map((sample) => ({ ...sample, y: sample.x / 2 })), /one line/],
    ['one value', good.map((sample) => ({ ...sample, value: -80 })), /Every sample has the value -80/],
    ['a sample on the station', [...good, { ...station, value: -20 }], /^$/],
    ['a fix 1,000 km off', [...good, { x: 1e6, y: 0, value: -90, label: 'row 31' }], /bad GPS fix: row 31/],
    [
      'values that are none',
      [...good, { x: NaN, y: 0, value: -90 }, { x: 0, y: 0, value: Infinity }],
      /2 samples with no position or value/,
    ],
  ])('maps %s', (_, samples, warning) => {
    const { model, prediction } = mapSoundly(samples, [station], { method });
    expect(model.warnings.join('\n')).toMatch(warning);
    expect(diagonalM(model.bounds)).toBeLessThan(600);
    if (method === 'auto') expect(prediction.estimate.every((dbm) => dbm > -160 && dbm < 0)).toBe(true);
  });

  test('maps with no station, around the mean', () => {
    const { model } = mapSoundly(good, [], { method });
    expect(model.maps[0].trend.beta).toBe(0);
    expect(Math.abs(predictAt(model, [{ x: 1e5, y: 0 }]).estimate[0] + 105)).toBeLessThan(10);
  });

  test('a station 1,000 km off is pointed out and kept off the map', () => {
    const { model } = mapSoundly(good, [{ id: 'base', x: 1e6, y: 0 }], { method });
    expect(model.warnings[0]).toMatch(/station is 1000 km from the samples/);
    expect(diagonalM(model.bounds)).toBeLessThan(600);
  });

  test('any small survey gives finite numbers', () => {
    const coordinate = fc.oneof(fc.constantFrom(0, 1e-9, 125, 1e6), fc.integer({ min: -300, max: 300 }));
    const sample = fc.record(
      {
        x: coordinate,
        y: coordinate,
        value: fc.constantFrom(-140, -80, -80, 0),
        psr: fc.constantFrom(0, 0.5, 1),
        packets: fc.constantFrom(0, 1, 1e6),
      },
      { requiredKeys: ['x', 'y', 'value'] },
    );
    const property = fc.property(
      fc.array(sample, { minLength: 1, maxLength: 12 }),
      fc.constantFrom('calibrated', 'kriged'),
      (samples, psr) => {
        mapSoundly(samples, [station], { method, psr });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

test('constant values map as that constant', () => {
  const { prediction } = mapSoundly(
    good.map((sample) => ({ ...sample, value: -80 })),
    [station],
  );
  expect(Math.max(...prediction.estimate.map((dbm) => Math.abs(dbm + 80)))).toBeLessThan(0.5);
});

test('no samples, too many, and too fine a grid get a plain reason', () => {
  expect(() => fitCoverage([], [station])).toThrow(/nothing to map/);
  expect(() => fitCoverage([{ x: 0, y: 0, value: null, psr: 0 }], [station])).toThrow(/nothing to map/);
  expect(() => fitCoverage(new Array(MAX_SAMPLES + 1), [station])).toThrow(/2,000,001 samples are more than/);
  const model = fitCoverage(good, [station]);
  expect(() => predictGrid(model, gridOver(model.bounds, 1e5))).toThrow(/coarser grid/);
});
