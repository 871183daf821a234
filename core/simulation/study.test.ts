import { STUDY_SITE, studyRuns, summariseRuns } from './study';

const meanRmse = (method) =>
  summariseRuns([...studyRuns({ samples: 50, decorrelationM: 50, runs: 40, seed: 1, method })]).rmse.mean;

test('P0 is Friis at 1 m', () => {
  expect(2 * 2.15 - (20 * Math.log10(433) + 20 * Math.log10(0.001) + 32.44)).toBeCloseTo(STUDY_SITE.trend.p0Dbm, 2);
});

test('with 50 samples, thesis is near the published 2.64 dB and auto is below both', () => {
  const [thesis, auto] = [meanRmse('thesis'), meanRmse('auto')];
  expect(Math.abs(thesis / 2.64 - 1)).toBeLessThan(0.1);
  expect(auto).toBeLessThan(Math.min(thesis, 2.64));
});
