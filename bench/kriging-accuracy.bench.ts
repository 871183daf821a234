// How true the map engine's shortcuts and promises are. All but the ten field points is simulated.
import { coveredArea } from '@remora/core/coverage/area';
import { predictField } from '@remora/core/coverage/field';
import { fitCoverage } from '@remora/core/coverage/fit';
import { predictAt, predictGrid } from '@remora/core/coverage/predict';
import { fadingSite } from '@remora/core/coverage/testing/sites';
import type { Sample } from '@remora/core/coverage/types';
import { cellCentre, cellCentres, gridOver } from '@remora/core/geo/grid';
import { pick } from '@remora/core/kriging/observations';
import { mean, rootMeanSquare } from '@remora/core/statistics';
import { fieldErrors } from '@remora/core/psr/testing/field-points';
import { formatPercent } from '@remora/core/render/format';
import { STUDY_SITE } from '@remora/core/simulation/study';

const { bounds, station } = STUDY_SITE;
const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function comparePaths(name: string, samples: Sample[]): void {
  const [map] = fitCoverage(samples, [station]).maps;
  const cells = cellCentres(gridOver(bounds, 256));
  const checked = upTo(1800).map((i) => (i * 7919) % cells.x.length);
  const exact = predictField(map, { x: pick(cells.x, checked), y: pick(cells.y, checked) }, 'exact');
  const figures = (['fast', 'tiles'] as const).map((path) => {
    const { estimate, sd } = predictField(map, cells, path);
    const errorDb = rootMeanSquare(checked.map((cell, i) => estimate[cell] - exact.estimate[i]));
    const sdError = Math.max(...checked.map((cell, i) => Math.abs(sd[cell] / exact.sd[i] - 1)));
    return `${path} ${errorDb.toFixed(3)} dB RMS, sd within ${formatPercent(sdError, 1)}`;
  });
  console.log(`  ${name}: ${figures.join('; ')}`);
}

function streetSurvey(count: number): Sample[] {
  const site = fadingSite(1);
  return site.places(count).map(({ x, y }, i) => {
    const street = 40 + 100 * (i % 3) + y / 100;
    return site.measure(i % 2 ? { x, y: street } : { x: street, y: x });
  });
}

function checkPromises(seed: number): { point: number; area: number; unheardDb: number; heardDb: number } {
  const site = fadingSite(seed);
  const grid = gridOver(bounds, 32);
  const samples = site.survey(50);
  const model = fitCoverage(samples, [station]);
  const prediction = predictGrid(model, grid, { target: { minValue: -103 } });
  const fresh = upTo(32 * 32).map((cell) => site.measure(cellCentre(grid, cell)));
  const covered = mean(fresh.map(({ value }) => Number(value >= -103)));
  const { low, high } = coveredArea(model, grid, prediction);
  const errorDb = (survey: Sample[]): number =>
    rootMeanSquare(
      predictAt(fitCoverage(survey, [station]), fresh).estimate.map((dbm, i) => dbm - site.powerAt(fresh[i])),
    );
  return {
    point: mean(
      fresh.map(({ value }, i) => Number(Math.abs(value - prediction.estimate[i]) < 1.645 * prediction.sd[i])),
    ),
    area: Number(low <= covered && covered <= high),
    unheardDb: errorDb(samples.map((sample) => (sample.value < -108 ? { ...sample, value: null, psr: 0 } : sample))),
    heardDb: errorDb(samples.filter(({ value }) => value >= -108)),
  };
}

console.log('Against the exact path. Target for the fast path: 0.1 dB RMS, and 5% of the sd.');
comparePaths('500 scattered, 2 dB of noise', fadingSite(1).survey(500));
comparePaths('2,000 scattered, 2 dB of noise', fadingSite(1).survey(2000));
comparePaths('2,000 scattered, 6 dB of noise', fadingSite(1, 6).survey(2000));
comparePaths('2,000 scattered, no noise', fadingSite(1, 0).survey(2000));
comparePaths('1,000 along six streets', streetSurvey(1000));
comparePaths('2,000 along six streets', streetSurvey(2000));

const runs = upTo(200).map(checkPromises);
const meanOf = (key: keyof (typeof runs)[0]): number => mean(runs.map((run) => run[key]));
console.log('200 sites with 50 samples and 2 dB of noise. Target: 90% inside each 90% range.');
console.log(
  `  New measurements inside: ${formatPercent(meanOf('point'), 1)}; covered area inside: ${formatPercent(meanOf('area'), 1)}`,
);
console.log(
  `  Nothing heard under -108 dBm: RMSE ${meanOf('unheardDb').toFixed(2)} dB with those places, ${meanOf('heardDb').toFixed(2)} dB without`,
);

console.log('PSR error at the ten field points, leaving one out. Target: calibrated below theory.');
for (const [power, { theory, calibrated }] of Object.entries(fieldErrors())) {
  console.log(`  From ${power} power: theory ${theory.toFixed(3)}, calibrated ${calibrated.toFixed(3)}`);
}
