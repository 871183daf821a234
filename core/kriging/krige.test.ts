import { cellCentres, gridOver } from '../geo/grid';
import { toColumns } from '../geo/point';
import { seededRandom } from '../random';
import { shadowingField } from '../simulation/shadowing';
import { UNKNOWN_MEAN } from './drift';
import { fitByLikelihood } from './fit-likelihood';
import { fitVariogram } from './fit-variogram';
import { krige } from './krige';
import { leaveOneOut } from './leave-one-out';
import { toObservations } from './observations';
import { KrigingProblem } from './problem';
import { rootMeanSquare } from '../statistics';
import { covarianceAt, semivarianceAt } from './variogram-model';

const bounds = { minX: 0, minY: 0, maxX: 300, maxY: 300 };
const model = { nugget: 4, structures: [{ kernel: 'stable', sill: 25, rangeM: 38 }] };
const difference = (a, b) => a.map((value, i) => value - b[i]);

function survey(count, place = (random) => ({ x: random.uniform(0, 300), y: random.uniform(0, 300) })) {
  const random = seededRandom(count);
  const field = shadowingField({ bounds, sigmaDb: 5, decorrelationM: 50 }, random);
  const points = Array.from({ length: count }, () => place(random));
  return toObservations(points.map((point) => ({ ...point, value: field(point) + random.normal(0, 2) })));
}

describe("the dissertation's worked example", () => {
  const x = [61, 63, 64, 68, 71, 73, 75];
  const y = [139, 140, 129, 128, 140, 141, 128];
  const example = { nugget: 0, structures: [{ kernel: 'exponential', sill: 10, rangeM: 10 }] };
  const solve = (values, at = { x: 66, y: 137 }) =>
    krige(toObservations(values.map((value, i) => ({ x: x[i], y: y[i], value }))), example, toColumns([at]));
  const values = [477, 696, 227, 646, 606, 791, 783];

  test('estimate and variance', () => {
    expect(solve(values).estimate[0]).toBeCloseTo(576.33, 2);
    expect(solve(values).variance[0]).toBeCloseTo(4.369, 3);
  });

  test('weights and the Lagrange multiplier', () => {
    const weights = x.map((_, one) => solve(x.map((_, i) => Number(i === one))).estimate[0]);
    expect(weights.map((weight) => Number(weight.toFixed(4)))).toEqual([
      0.1142, 0.3609, 0.1379, 0.0786, 0.2978, -0.0178, 0.0283,
    ]);
    const explained = weights.reduce(
      (sum, w, i) => sum + w * covarianceAt(example, Math.hypot(x[i] - 66, y[i] - 137)),
      0,
    );
    expect(Math.abs(10 - explained - solve(values).variance[0])).toBeCloseTo(0.0236, 4);
  });

  test('without a nugget, a sample is reproduced with no variance', () => {
    const { estimate, variance } = solve(values, { x: 64, y: 129 });
    expect(estimate[0]).toBeCloseTo(227, 5);
    expect(variance[0]).toBeCloseTo(0, 6);
  });
});

test('two samples at one place without a nugget give their mean', () => {
  const twins = toObservations([
    { x: 0, y: 0, value: 1 },
    { x: 0, y: 0, value: 3 },
    { x: 50, y: 0, value: 9 },
  ]);
  expect(krige(twins, { ...model, nugget: 0 }, toColumns([{ x: 0, y: 0 }])).estimate[0]).toBeCloseTo(2, 3);
});

const alongStreets = (random) => {
  const [along, street] = [random.uniform(0, 300), 40 + 70 * random.integer(3) + random.normal(0, 1)];
  return random.chance(0.5) ? { x: along, y: street } : { x: street, y: along };
};

describe.each([
  ['scattered', survey(2000), 0.1],
  // Tiles merge a street's samples and so lose its cross slope, which shows in the unsurveyed blocks between.
  ['along streets', survey(1000, alongStreets), 0.2],
])('with samples %s', (_, samples, tilesDb) => {
  const grid = cellCentres(gridOver(bounds, 20));
  const exact = krige(samples, model, grid, { path: 'exact' });

  test.each([
    ['fast', 1e-6],
    ['tiles', tilesDb],
  ])('the %s path is within %f dB RMS and 5%% of the sd', (path, limitDb) => {
    const { estimate, variance } = krige(samples, model, grid, { path });
    expect(rootMeanSquare(difference(estimate, exact.estimate))).toBeLessThan(limitDb);
    expect(Math.max(...variance.map((each, i) => Math.abs(Math.sqrt(each / exact.variance[i]) - 1)))).toBeLessThan(
      0.05,
    );
  });
});

test('tiles leave no step: along a dense line, they bend no more than the exact surface', () => {
  const samples = survey(400);
  const line = toColumns(Array.from({ length: 6000 }, (_, i) => ({ x: i / 20, y: 20 + i / 25 })));
  const [tiles, exact] = ['tiles', 'exact'].map((path) => krige(samples, model, line, { path }).estimate);
  const error = difference(tiles, exact);
  expect(Math.max(...difference(error.subarray(1), error).map(Math.abs))).toBeLessThan(0.02);
});

test('the exact path refuses what it cannot hold', () => {
  expect(() => krige(survey(4001), model, toColumns([]), { path: 'exact' })).toThrow(/at most 4000 samples/);
});

test('leave-one-out by groups agrees with leaving the sample out', () => {
  const samples = survey(1100);
  const { error, variance } = leaveOneOut(new KrigingProblem(samples, model, UNKNOWN_MEAN));
  for (const out of [0, 400, 1099]) {
    const rest = Object.fromEntries(
      Object.entries(samples).map(([key, column]) => [key, column.filter((_, i) => i !== out)]),
    );
    const direct = krige(rest, model, toColumns([{ x: samples.x[out], y: samples.y[out] }]), { path: 'exact' });
    expect(Math.abs(samples.value[out] - direct.estimate[0] - error[out])).toBeLessThan(0.1);
    expect(variance[out] / direct.variance[0]).toBeCloseTo(1, 1);
  }
});

test.each(['exponential', 'gaussian', 'stable', 'spherical'])(
  'a %s variogram is recovered from its own bins',
  (kernel) => {
    const truth = { nugget: 0, structures: [{ kernel, sill: 22.46, rangeM: 33.51 }] };
    const bins = [5, 15, 25, 35, 50, 70, 100, 150].map((distanceM) => ({
      distanceM,
      gamma: semivarianceAt(truth, distanceM),
      pairs: 50,
    }));
    const [fitted] = fitVariogram(bins, { kernel }).structures;
    expect(fitted.sill).toBeCloseTo(22.46, 1);
    expect(fitted.rangeM).toBeCloseTo(33.51, 1);
  },
);

test.each([180, 5000])('the likelihood finds the noise in %i samples', (count) => {
  const fit = fitByLikelihood(survey(count), { drift: UNKNOWN_MEAN, typicalSd: 6 });
  expect(Math.abs(Math.sqrt(fit.model.nugget) - 2)).toBeLessThan(0.4);
});
