import { boundsOf, diagonalM, type Point } from '../geo/point';
import { empiricalVariogram } from '../kriging/empirical-variogram';
import { fitByLikelihood } from '../kriging/fit-likelihood';
import { fitVariogram } from '../kriging/fit-variogram';
import type { Observations } from '../kriging/observations';
import { KrigingProblem } from '../kriging/problem';
import { variance } from '../kriging/statistics';
import { DEFAULT_ALPHA, type Shape } from '../kriging/variogram-model';
import { residualsOf } from './field';
import { driftOf, leastSquaresTrend, type Prior } from './trend';
import type { Field, FitOptions } from './types';

const UNKNOWN: Prior = { mean: 0, sd: Infinity };
const exactly = (mean: number): Prior => ({ mean, sd: 0 });

/** Path-loss exponents run from about 2 in the open to 4 and more in towns and woods. */
const TYPICAL_BETA: Prior = { mean: 3, sd: 1 };
const TYPICAL_SHADOWING_DB = 6;

function shapeOf({ kernel = 'stable', alpha = DEFAULT_ALPHA }: FitOptions): Shape {
  return kernel === 'stable' ? { kernel, alpha } : { kernel };
}

function typicalSd(observations: Observations, options: FitOptions): number {
  return options.quantity === 'other' ? Math.sqrt(variance(observations.value)) || 1e-3 : TYPICAL_SHADOWING_DB;
}

/** The dissertation's steps: a least-squares trend, a variogram fitted to bins, ordinary kriging of the residuals. */
function fitThesis(observations: Observations, centre: Point | null, options: FitOptions): Field {
  const line = leastSquaresTrend(observations, centre, options);
  const trend = { ...line, priors: { p0Dbm: UNKNOWN, beta: exactly(line.beta) } };
  const value = residualsOf({ trend, centre }, observations, observations.value);
  const bins = empiricalVariogram({ ...observations, value });
  // With no pair close enough for a bin, the residuals' variance stands in.
  const gamma = variance(value) || typicalSd(observations, options) ** 2;
  const fallback = [{ distanceM: diagonalM(boundsOf(observations)) / 2 || 100, gamma, pairs: 1 }];
  const variogram = fitVariogram(bins.length > 0 ? bins : fallback, shapeOf(options), options);
  return { centre, trend, variogram, observations };
}

function fitAuto(observations: Observations, centre: Point | null, options: FitOptions): Field {
  const sd = typicalSd(observations, options);
  const slope = options.quantity === 'other' ? { mean: 0, sd: sd / 2 } : TYPICAL_BETA;
  const priors = {
    p0Dbm: options.p0Dbm === undefined || !centre ? { ...UNKNOWN, mean: observations.value[0] } : exactly(options.p0Dbm),
    beta: options.beta === undefined ? slope : exactly(options.beta),
  };
  const drift = driftOf(centre, priors);
  const shape = options.kernel || options.alpha ? shapeOf(options) : undefined;
  const variogram = fitByLikelihood(observations, drift, { ...options, shape, typicalSd: sd });
  const [p0Dbm, beta = 0] = new KrigingProblem(observations, variogram, drift).fitDrift().coefficients;
  return { centre, trend: { p0Dbm, beta, priors }, variogram, observations };
}

export function fitField(observations: Observations, centre: Point | null, options: FitOptions): Field {
  return (options.method === 'thesis' ? fitThesis : fitAuto)(observations, centre, options);
}
