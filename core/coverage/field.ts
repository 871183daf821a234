import type { Points } from '../geo/point';
import { solveProblem } from '../kriging/krige';
import { joinObservations, type Observations } from '../kriging/observations';
import { KrigingProblem } from '../kriging/problem';
import { clamp } from '../statistics';
import { covarianceAt } from '../kriging/variogram-model';
import { driftOf, trendAt } from './trend';
import type { Field, Layers, PredictOptions } from './types';

export interface FieldPrediction extends Pick<Layers, 'estimate' | 'sd' | 'guesswork'> {
  /** The estimate less the trend: the shadowing. */
  residual: Float64Array;
}

// A tooltip or a dragged repeater asks one field again and again, and so do the copies that fitting makes of it.
const problems = new WeakMap<Observations, { parts: unknown[]; problem: KrigingProblem }>();

export function problemOf({ observations, unheard, variogram, centre, trend }: Field): KrigingProblem {
  const parts = [observations, variogram, centre, trend.priors, trend.heightM];
  const known = problems.get(unheard ?? observations);
  if (known?.parts.every((part, at) => part === parts[at])) return known.problem;
  const all = unheard ? joinObservations(observations, unheard) : observations;
  const problem = new KrigingProblem(all, variogram, driftOf(centre, trend));
  problems.set(unheard ?? observations, { parts, problem });
  return problem;
}

/** The field with the trend's coefficients that kriging will use. */
export function withFittedTrend(field: Field): Field {
  const [p0Dbm, beta = 0] = problemOf(field).overviewDrift.coefficients;
  return { ...field, trend: { ...field.trend, p0Dbm, beta } };
}

/** The values less the trend. */
export function residualsOf(
  { trend, centre }: Pick<Field, 'trend' | 'centre'>,
  { x, y }: Points,
  values: Float64Array,
): Float64Array {
  const residuals = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    residuals[i] = values[i] - trendAt(trend, centre ? Math.sqrt((x[i] - centre.x) ** 2 + (y[i] - centre.y) ** 2) : 1);
  }
  return residuals;
}

export function predictField(field: Field, targets: Points, path?: PredictOptions['path']): FieldPrediction {
  const { variogram } = field;
  const { estimate, variance } = solveProblem(problemOf(field), targets, path);
  const sill = covarianceAt(variogram, 0) || Infinity;
  const sd = new Float64Array(variance.length);
  const guesswork = new Float64Array(variance.length);
  for (let i = 0; i < variance.length; i++) {
    sd[i] = Math.sqrt(variance[i]);
    guesswork[i] = clamp((variance[i] - variogram.nugget) / sill, 0, 1);
  }
  return { estimate, sd, guesswork, residual: residualsOf(field, targets, estimate) };
}
