import { UNKNOWN_MEAN } from './drift';
import { empiricalVariogram } from './empirical-variogram';
import gstat from './fixtures/gstat-answers.json';
import { krige } from './krige';
import { leaveOneOut } from './leave-one-out';
import { toObservations } from './observations';
import { KrigingProblem } from './problem';

const { x, y, value } = gstat.samples;
const samples = toObservations(x.map((east, i) => ({ x: east, y: y[i], value: value[i] })));
const targets = { x: Float64Array.from(gstat.targets.x), y: Float64Array.from(gstat.targets.y) };
const logDistance = {
  at: (east, north) => Math.log10(Math.hypot(east - 125, north - 125)),
  prior: { mean: 0, sd: Infinity },
};
const drifts = { ordinary: UNKNOWN_MEAN, universal: [...UNKNOWN_MEAN, logDistance] };

const single = (kernel, rangeM, nugget) => ({ nugget, structures: [{ kernel, sill: 25, rangeM }] });
const models = {
  exponential: single('exponential', 40, 0),
  gaussian: single('gaussian', 40, 0.5),
  stable: single('stable', 38, 0),
  spherical: single('spherical', 90, 2),
  matern32: single('matern32', 43, 1),
  matern52: single('matern52', 58, 1),
  nested: {
    nugget: 4,
    structures: [
      { kernel: 'exponential', sill: 10, rangeM: 15 },
      { kernel: 'exponential', sill: 15, rangeM: 120 },
    ],
  },
};

function expectAgreement(ours, theirs) {
  for (const key of Object.keys(theirs)) {
    expect(ours[key]).toHaveLength(theirs[key].length);
    expect(Math.max(...theirs[key].map((each, i) => Math.abs(each - ours[key][i])))).toBeLessThan(1e-6);
  }
}

describe.each(['ordinary', 'universal'])('%s kriging', (kind) => {
  test.each(Object.keys(models))('matches gstat to 1e-6 with the %s model', (name) => {
    expectAgreement(krige(samples, models[name], targets, { drift: drifts[kind], path: 'exact' }), gstat[kind][name]);
  });
});

test("the closed-form leave-one-out matches gstat's refits", () => {
  expectAgreement(leaveOneOut(new KrigingProblem(samples, models.nested, drifts.universal)), gstat.leftOut);
});

test("the semivariogram matches gstat's", () => {
  const bins = empiricalVariogram(samples, { bins: 6, maxDistanceM: 150 });
  const column = (key) => [key, bins.map((bin) => bin[key])];
  expectAgreement(Object.fromEntries(Object.keys(gstat.bins).map(column)), gstat.bins);
});
