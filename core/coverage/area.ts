import { cellAreaM2, cellCentre, cellsInside, type Grid } from '../geo/grid';
import { toColumns } from '../geo/point';
import type { Polygon } from '../geo/polygon';
import { errorCovariance } from '../kriging/error-covariance';
import { clamp, normalQuantile, quantile } from '../statistics';
import { UserError } from '../user-error';
import { problemOf } from './field';
import type { CoverageModel, Prediction, StationMap, Target } from './types';

export interface CoveredArea {
  /** The expected share of the area that meets the target. */
  fraction: number;
  /** The true share lies between these nine times in ten. */
  low: number;
  high: number;
  areaM2: number;
  /** 0 when the polygon misses the grid. */
  totalM2: number;
}

/** How many doubtful cells stand for all of them. Several stations' errors average out, so each then needs fewer. */
const witnessCount = (stations: number): number => Math.ceil(128 / Math.sqrt(stations));
const Z_90 = 1.645;

const doubtOf = (probability: number): number => Math.sqrt(probability * (1 - probability));

/** The covariance of two normal values each being over its threshold: Plackett's integral, by two-point Gauss. */
function indicatorCovariance(a: number, b: number, correlation: number): number {
  const angle = Math.asin(clamp(correlation, -1, 1));
  const at = (t: number): number => Math.exp(-(a * a + b * b - 2 * a * b * Math.sin(t)) / (2 * Math.cos(t) ** 2));
  return (angle * (at(0.2113 * angle) + at(0.7887 * angle))) / (4 * Math.PI);
}

/** Cells drawn in proportion to their doubt, at golden-ratio steps so that they fall on no pattern of the rows. */
function witnessesOf(cells: number[], doubts: number[], totalDoubt: number, count: number): number[] {
  const marks = Array.from({ length: count }, (_, i) => ((i + ((0.5 + i * 0.618034) % 1)) / count) * totalDoubt);
  const witnesses: number[] = [];
  let passed = 0;
  cells.forEach((cell, i) => {
    passed += doubts[i];
    while (marks[witnesses.length] < passed) witnesses.push(cell);
  });
  return witnesses;
}

/** The variance of how many of the cells are covered. Near cells err together, so it is far above a binomial's. */
function countVariance(
  map: StationMap,
  grid: Grid,
  cells: number[],
  probability: Float64Array,
  { sd, stations }: Prediction,
): number {
  const doubts = cells.map((cell) => doubtOf(probability[cell]));
  const totalDoubt = doubts.reduce((sum, doubt) => sum + doubt, 0);
  if (totalDoubt < 1e-6) return 0;
  const witnesses = witnessesOf(cells, doubts, totalDoubt, witnessCount(stations.length));
  const covariance = errorCovariance(problemOf(map), toColumns(witnesses.map((cell) => cellCentre(grid, cell))));
  const z = witnesses.map((cell) => normalQuantile(probability[cell]));
  // The overview that gives the covariances may know less than the map, so they only lend their correlations.
  const scales = witnesses.map(
    (cell, i) => Math.sqrt(Math.max(0, 1 - map.variogram.nugget / sd[cell] ** 2) / covariance[i][i]) || 0,
  );
  let sum = 0;
  witnesses.forEach((a, i) => {
    for (let j = 0; j <= i; j++) {
      const shared = indicatorCovariance(z[i], z[j], covariance[i][j] * scales[i] * scales[j] || 0);
      sum += ((j < i ? 2 : 1) * shared) / (doubtOf(probability[a]) * doubtOf(probability[witnesses[j]]));
    }
  });
  return Math.max(0, sum) * (totalDoubt / witnesses.length) ** 2;
}

/** The variance that the count gains when all the cells' signals are off by one amount. */
function siteVariance({ probability, sd, siteSdDb }: Prediction, cells: number[]): number {
  if (!probability || !siteSdDb) return 0;
  // 1.6 p (1 - p) is close to the normal density where the chance is p.
  const shift = (cell: number): number => (1.6 * doubtOf(probability[cell]) ** 2 * siteSdDb[cell]) / sd[cell] || 0;
  return cells.reduce((sum, cell) => sum + shift(cell), 0) ** 2;
}

/**
 * Whether the covered share can only be too high, because nothing is known of the packets that were lost. That spoils
 * any PSR, and a threshold among the weakest levels that were heard.
 */
export function isUpperBound({ maps, quantity }: CoverageModel, target: Target | undefined): boolean {
  if (!target || quantity !== 'power') return false;
  return maps.some(
    ({ psr, observations }) =>
      psr?.method === 'theory' && ('minPsr' in target || target.minValue < quantile(observations.value, 0.1)),
  );
}

/** How much of the grid, or of the polygon on it, meets the target that the prediction was made for. */
export function coveredArea(model: CoverageModel, grid: Grid, prediction: Prediction, polygon?: Polygon): CoveredArea {
  const { probability, bestServer } = prediction;
  if (!probability) throw new UserError('The covered area needs a threshold for this metric.');
  const served = prediction.stations.map((): number[] => []);
  let [count, covered] = [0, 0];
  cellsInside(grid, polygon).forEach((isInside, cell) => {
    if (!isInside) return;
    served[bestServer[cell]].push(cell);
    count++;
    covered += probability[cell];
  });
  if (count === 0) return { fraction: 0, low: 0, high: 0, areaM2: 0, totalM2: 0 };
  const variance = served.reduce(
    (sum, cells, i) =>
      sum +
      countVariance(model.maps[i] ?? model.maps[0], grid, cells, probability, prediction) +
      siteVariance(prediction, cells),
    0,
  );
  const [fraction, margin] = [covered / count, (Z_90 * Math.sqrt(variance)) / count];
  return {
    fraction,
    low: Math.max(0, fraction - margin),
    high: Math.min(1, fraction + margin),
    areaM2: covered * cellAreaM2(grid),
    totalM2: count * cellAreaM2(grid),
  };
}
