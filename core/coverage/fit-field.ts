import { boundsOf, diagonalM, type Point } from '../geo/point';
import type { Drift } from '../kriging/drift';
import { empiricalVariogram } from '../kriging/empirical-variogram';
import { fitByLikelihood } from '../kriging/fit-likelihood';
import { fitVariogram } from '../kriging/fit-variogram';
import type { Observations } from '../kriging/observations';
import { median, variance } from '../statistics';
import { DEFAULT_ALPHA, type Shape } from '../kriging/variogram-model';
import { residualsOf, withFittedTrend } from './field';
import { driftOf, leastSquaresTrend, type Prior } from './trend';
import type { Field, FitOptions } from './types';

interface FieldOptions extends FitOptions {
  /** The level of a field with no station, for `auto`. */
  knownMean?: number;
  /** For `auto`: a field whose variogram and height to take. */
  like?: Field;
}

const UNKNOWN: Prior = { mean: 0, sd: Infinity };
const exactly = (mean: number): Prior => ({ mean, sd: 0 });

/** Path-loss exponents run from about 2 in the open to 4 and more in towns and woods. */
const TYPICAL_BETA: Prior = { mean: 3, sd: 1 };
const TYPICAL_SHADOWING_DB = 6;
const HEIGHT_PRIOR = { shareOfReach: 0.1, maxM: 300 };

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

/**
 * The height for a standard normal value: 0 at -2, about three times the typical one at 2. Masts are built to suit
 * their reach, so the typical height follows the survey's.
 */
function heightPrior({ x, y }: Observations, centre: Point): (z: number) => number {
  const reachM = median(x.map((east, i) => Math.hypot(east - centre.x, y[i] - centre.y)));
  return (z) =>
    Math.min(HEIGHT_PRIOR.maxM, HEIGHT_PRIOR.shareOfReach * reachM) *
    (z > 0 ? Math.exp(z / 2) : Math.max(0, 1 + z / 2));
}

function fitAuto(observations: Observations, centre: Point | null, options: FieldOptions): Field {
  const sd = typicalSd(observations, options);
  const slope = options.quantity === 'other' ? { mean: 0, sd: sd / 2 } : TYPICAL_BETA;
  const level = centre ? options.p0Dbm : options.knownMean;
  const priors = {
    p0Dbm: level === undefined ? { ...UNKNOWN, mean: observations.value[0] } : exactly(level),
    beta: options.beta === undefined ? slope : exactly(options.beta),
  };
  if (options.like) {
    const { variogram, trend } = options.like;
    return withFittedTrend({ centre, trend: { ...trend, priors }, variogram, observations });
  }
  // A given P0 is the power at 1 m, which leaves no room for a height.
  const fixedHeightM = options.heightM ?? (centre && options.p0Dbm === undefined ? undefined : 0);
  const heightAt = fixedHeightM === undefined && centre ? heightPrior(observations, centre) : () => fixedHeightM ?? 0;
  const driftAt = (z: number): Drift => driftOf(centre, { priors, heightM: heightAt(z) });
  const { model, driftParameter } = fitByLikelihood(observations, {
    ...options,
    shape: options.kernel || options.alpha ? shapeOf(options) : undefined,
    typicalSd: sd,
    drift: fixedHeightM === undefined ? driftAt : driftAt(0),
  });
  const trend = { p0Dbm: 0, beta: 0, heightM: heightAt(driftParameter), priors };
  return withFittedTrend({ centre, trend, variogram: model, observations });
}

export function fitField(observations: Observations, centre: Point | null, options: FieldOptions): Field {
  return (options.method === 'thesis' ? fitThesis : fitAuto)(observations, centre, options);
}
