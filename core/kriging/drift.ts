import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import type { Points } from '../geo/point';
import type { KrigingSystem } from './dense/system';
import type { Observations } from './observations';

/** One term of the mean, such as a constant or the log of a distance. */
export interface DriftTerm {
  at(x: number, y: number): number;
  /** What is believed of its coefficient beforehand. An sd of 0 fixes it; Infinity leaves it to the data. */
  prior: { mean: number; sd: number };
}

/** Up to seven terms. */
export type Drift = DriftTerm[];

/** The drift of ordinary kriging. */
export const UNKNOWN_MEAN: Drift = [{ at: () => 1, prior: { mean: 0, sd: Infinity } }];

export interface DriftFit {
  coefficients: number[];
  covariance: number[][];
}

export function termValues(term: DriftTerm, { x, y }: Points): Float64Array {
  const values = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) values[i] = term.at(x[i], y[i]);
  return values;
}

/** The values less the drift with these coefficients, then each term: the columns of a kriging system. */
export function driftColumns(observations: Observations, drift: Drift, coefficients: number[]): Float64Array[] {
  const terms = drift.map((term) => termValues(term, observations));
  const residuals = observations.value.slice();
  terms.forEach((term, j) => {
    for (let i = 0; i < residuals.length; i++) residuals[i] -= coefficients[j] * term[i];
  });
  return [residuals, ...terms];
}

export const priorMeans = (drift: Drift): number[] => drift.map(({ prior }) => prior.mean);

/** B' K^-1 B for the system's columns B. */
export function gramOf(system: KrigingSystem, columns: number): Matrix {
  system.askColumns();
  const gram = new Matrix(columns, columns);
  for (let i = 0; i < columns; i++) for (let j = 0; j < columns; j++) gram.set(i, j, system.weighted(i, j));
  return gram;
}

/** Stands for an sd of 0. */
const FIXED_PRECISION = 1e24;

export interface DriftPosterior extends DriftFit {
  /** The residuals' and the priors' squared misfit. */
  misfit: number;
  /** The priors' part of it. */
  priorMisfit: number;
  /** Of the coefficients' precision matrix. */
  logDeterminant: number;
  /** How many coefficients the data decided, rather than the priors. */
  freedom: number;
}

/** Generalised least squares under the priors, from the Gram matrix of columns taken at the prior means. */
export function solveDrift(drift: Drift, gram: Matrix, varianceScale = 1): DriftPosterior {
  const size = drift.length;
  const priors = drift.map(({ prior }) => Math.min(FIXED_PRECISION, 1 / prior.sd ** 2));
  const precision = new Matrix(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      // The small excess keeps terms apart that the samples cannot tell apart.
      const entry =
        (gram.get(i + 1, j + 1) / varianceScale) * (i === j ? 1 + 1e-13 : 1) + (i === j ? priors[i] || 1e-30 : 0);
      precision.set(i, j, entry).set(j, i, entry);
    }
  }
  const cholesky = new CholeskyDecomposition(precision);
  const covariance = cholesky.solve(Matrix.eye(size)).to2DArray();
  const pulls = drift.map((_, j) => gram.get(0, j + 1) / varianceScale);
  const shifts = covariance.map((row) => row.reduce((sum, entry, j) => sum + entry * pulls[j], 0));
  const sumOver = (part: (j: number) => number): number => drift.reduce((sum, _, j) => sum + part(j), 0);
  return {
    coefficients: drift.map(({ prior }, j) => prior.mean + (prior.sd === 0 ? 0 : shifts[j])),
    covariance,
    misfit: Math.max(0, gram.get(0, 0) / varianceScale - sumOver((j) => shifts[j] * pulls[j])),
    priorMisfit: sumOver((j) => priors[j] * shifts[j] ** 2),
    logDeterminant: sumOver((j) => 2 * Math.log(cholesky.lowerTriangularMatrix.get(j, j))),
    freedom: sumOver((j) => 1 - priors[j] * covariance[j][j]),
  };
}

/** u' A u */
export function quadraticForm(matrix: number[][], vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) {
    const row = matrix[i];
    for (let j = 0; j < vector.length; j++) sum += vector[i] * row[j] * vector[j];
  }
  return sum;
}
