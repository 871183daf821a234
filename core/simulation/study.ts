import { fitCoverage } from '../coverage/fit';
import { predictField } from '../coverage/field';
import { trendAt } from '../coverage/trend';
import type { Method } from '../coverage/types';
import { cellCentres, gridOver } from '../geo/grid';
import { distanceM, type Point } from '../geo/point';
import { mean, rootMeanSquare, variance } from '../statistics';
import { expectedPsr, psrAt, type PsrCurve } from '../psr/curve';
import { seededRandom, type Random } from '../random';
import { shadowingField } from './shadowing';

/** The dissertation's simulated site. P0 is Friis at 1 m for 0 dBm, 433 MHz and two 2.15 dBi antennas. */
export const STUDY_SITE = {
  bounds: { minX: 0, minY: 0, maxX: 300, maxY: 300 },
  station: { id: 'base', x: 125, y: 125 },
  trend: { p0Dbm: -20.87, beta: 4, heightM: 0 },
  sigmaDb: 5,
};

export interface StudyCase {
  samples: number;
  decorrelationM: number;
}

/** The dissertation's table, with the RMSE that it published. */
export const PUBLISHED_CASES: (StudyCase & { publishedRmseDb: number })[] = [
  [5, 50, 5.63],
  [25, 50, 3.86],
  [50, 50, 2.64],
  [75, 50, 1.92],
  [100, 50, 1.47],
  [200, 50, 0.75],
  [50, 25, 4.49],
  [50, 75, 1.49],
  [50, 100, 0.99],
  [50, 150, 0.67],
].map(([samples, decorrelationM, publishedRmseDb]) => ({ samples, decorrelationM, publishedRmseDb }));

export interface StudyOptions extends StudyCase {
  method: Method;
  runs: number;
  seed: number;
}

export interface RunErrors {
  rmse: number;
  /** The mean absolute difference between mapped and true PSR. */
  psrError: number;
}

export type StudySummary = Record<keyof RunErrors, { mean: number; sd: number }>;

const CELLS = cellCentres(gridOver(STUDY_SITE.bounds, 50));
const CURVE: PsrCurve = { kind: 'theory', radio: { kind: 'fsk' } };

/** One random world: the true power at any point of the site. */
export function studyWorld(decorrelationM: number, random: Random): (point: Point) => number {
  const shadowing = shadowingField({ ...STUDY_SITE, decorrelationM }, random);
  return (point) => trendAt(STUDY_SITE.trend, distanceM(point, STUDY_SITE.station)) + shadowing(point);
}

function runOnce({ samples, decorrelationM, method }: StudyOptions, random: Random): RunErrors {
  const { bounds, station, trend } = STUDY_SITE;
  const powerAt = studyWorld(decorrelationM, random);
  const survey = Array.from({ length: samples }, () => {
    const point = { x: random.uniform(bounds.minX, bounds.maxX), y: random.uniform(bounds.minY, bounds.maxY) };
    return { ...point, value: powerAt(point) };
  });
  const { estimate, sd } = predictField(fitCoverage(survey, [station], { method, p0Dbm: trend.p0Dbm }).maps[0], CELLS);
  const truth = CELLS.x.map((x, i) => powerAt({ x, y: CELLS.y[i] }));
  const mappedPsr = (i: number): number =>
    method === 'thesis' ? psrAt(CURVE, estimate[i]) : expectedPsr(CURVE, estimate[i], sd[i]);
  return {
    rmse: rootMeanSquare(truth.map((power, i) => estimate[i] - power)),
    psrError: mean(truth.map((power, i) => Math.abs(mappedPsr(i) - psrAt(CURVE, power)))),
  };
}

/** Each run draws a world and a survey, maps it, and compares. Both methods see the same worlds for one seed. */
export function* studyRuns(options: StudyOptions): Generator<RunErrors> {
  const random = seededRandom(options.seed);
  for (let run = 0; run < options.runs; run++) yield runOnce(options, random);
}

export function summariseRuns(runs: RunErrors[]): StudySummary {
  const spread = (values: number[]): { mean: number; sd: number } => ({
    mean: mean(values),
    sd: Math.sqrt(variance(values)),
  });
  return { rmse: spread(runs.map(({ rmse }) => rmse)), psrError: spread(runs.map(({ psrError }) => psrError)) };
}
