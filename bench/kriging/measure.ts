// One measurement in a process of its own: measure.ts map|pipeline SAMPLES. Prints JSON.
import { fitCoverage } from '@remora/core/coverage/fit';
import { predictGrid } from '@remora/core/coverage/predict';
import { fadingSite } from '@remora/core/coverage/testing/sites';
import { cellCentres, gridOver } from '@remora/core/geo/grid';
import { krige } from '@remora/core/kriging/krige';
import { toObservations } from '@remora/core/kriging/observations';
import { median } from '@remora/core/statistics';
import { STUDY_SITE } from '@remora/core/simulation/study';

export interface Timing {
  firstMs: number;
  laterMs: number;
}

export interface Measured {
  fit?: Timing;
  map: Timing;
  /** After the first pass. */
  peakMb: number;
}

const [kind, count] = [process.argv[2], Number(process.argv[3])];
const grid = gridOver(STUDY_SITE.bounds, 256);
const times: Record<string, number[]> = {};

function timed<Result>(name: string, work: () => Result): Result {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  (times[name] ??= []).push((user + system) / 1000);
  return result;
}

function givenModel(): () => unknown {
  const observations = toObservations(fadingSite(1).survey(count));
  const structure = { kernel: 'stable', alpha: 1.75, sill: 25, rangeM: 38 } as const;
  // A new model each time, so that nothing is kept from the last pass.
  return () => timed('map', () => krige(observations, { nugget: 1, structures: [structure] }, cellCentres(grid)));
}

function wholePipeline(): () => unknown {
  const samples = fadingSite(1).surveyWithPsr(count);
  return () => {
    const model = timed('fit', () => fitCoverage(samples, [STUDY_SITE.station]));
    timed('map', () => predictGrid(model, grid));
  };
}

const pass = kind === 'map' ? givenModel() : wholePipeline();
pass();
const peakMb = process.resourceUsage().maxRSS * 0.001024;
for (let later = 0; later < (count > 50_000 ? 1 : 5); later++) pass();
const timings = Object.entries(times).map(([name, [firstMs, ...later]]) => [name, { firstMs, laterMs: median(later) }]);
console.log(JSON.stringify({ ...Object.fromEntries(timings), peakMb }));
