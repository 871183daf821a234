import { distanceM, type Point } from '../geo/point';
import { empiricalVariogram, type VariogramBin } from '../kriging/empirical-variogram';
import { leaveOneOut } from '../kriging/leave-one-out';
import { mean, normalQuantile, rootMeanSquare, solveRising } from '../statistics';
import { covarianceAt, type Kernel } from '../kriging/variogram-model';
import { countOf } from '../render/format';
import { problemOf, residualsOf } from './field';
import { listOf, nameOf } from './group-samples';
import type { StationMap } from './types';

/** One observation against the estimate from all the others. */
export interface Residual extends Point {
  /** Its index in the input. */
  sample: number;
  label: string;
  /** From the station; null without one. */
  distanceM: number | null;
  value: number;
  predicted: number;
  /** value - predicted */
  error: number;
  sd: number;
  isOutlier: boolean;
}

export interface Diagnostics {
  /** Empty for a single observation, which nothing else predicts. */
  residuals: Residual[];
  rmse: number | null;
  /** The share of errors inside their 90% interval. */
  inside90: number | null;
  /** Of the values less the trend. */
  semivariogram: VariogramBin[];
  warnings: string[];
}

export interface FitSummary {
  p0Dbm: number;
  beta: number;
  heightM: number;
  /** The kernel that carries most of the variance. */
  kernel: Kernel;
  /** The whole sill, nugget included. */
  sill: number;
  /** With several structures: where their correlation falls to 1/e. */
  rangeM: number;
  nugget: number;
  /** Distinct places. */
  samples: number;
}

function leftOutResiduals(map: StationMap): Residual[] {
  const { x, y, value } = map.observations;
  if (value.length < 2) return [];
  const { error, variance } = leaveOneOut(problemOf(map));
  // A sound survey of any size then shows an outlier one time in twenty.
  const limit = Math.max(3, -normalQuantile(0.025 / value.length));
  return Array.from(map.sampleIndex, (sample, i) => ({
    sample,
    label: nameOf(map.labels[i], sample),
    x: x[i],
    y: y[i],
    distanceM: map.centre && distanceM(map.centre, { x: x[i], y: y[i] }),
    value: value[i],
    predicted: value[i] - error[i],
    error: error[i],
    sd: Math.sqrt(variance[i]),
    isOutlier: Math.abs(error[i]) > limit * Math.sqrt(variance[i]),
  }));
}

function outlierWarnings(residuals: Residual[]): string[] {
  const outliers = residuals.filter(({ isOutlier }) => isOutlier).sort((a, b) => Math.abs(b.error) - Math.abs(a.error));
  if (outliers.length === 0) return [];
  const names = outliers.map(
    ({ label, value, predicted }) => `${label} (${value.toFixed(1)}, expected ${predicted.toFixed(1)})`,
  );
  return [
    `Found ${countOf(outliers.length, 'outlier')}, far from what the samples around suggest but kept in the map: ${listOf(names)}.`,
  ];
}

/** How well the map predicts each sample from the others, and the semivariogram behind it. */
export function diagnose(map: StationMap): Diagnostics {
  const { observations } = map;
  const residuals = leftOutResiduals(map);
  const isChecked = residuals.length > 0;
  let bins: VariogramBin[] | undefined;
  return {
    residuals,
    rmse: isChecked ? rootMeanSquare(residuals.map(({ error }) => error)) : null,
    inside90: isChecked ? mean(residuals.map(({ error, sd }) => Number(Math.abs(error) <= 1.645 * sd))) : null,
    // Only the charts need it, and it takes a million pairs.
    get semivariogram() {
      return (bins ??= empiricalVariogram({
        ...observations,
        value: residualsOf(map, observations, observations.value),
      }));
    },
    warnings: outlierWarnings(residuals),
  };
}

/** The fit in the few numbers that people quote. */
export function summarise({ trend, variogram, observations }: StationMap): FitSummary {
  const { structures, nugget } = variogram;
  const main = structures.reduce((best, next) => (next.sill > best.sill ? next : best));
  const sill = covarianceAt(variogram, 0);
  const logRange = solveRising((log) => -covarianceAt(variogram, Math.exp(log)), -sill / Math.E, -20, 30);
  const rangeM = structures.every((part) => part.rangeM === main.rangeM) ? main.rangeM : Math.exp(logRange);
  return {
    p0Dbm: trend.p0Dbm,
    beta: trend.beta,
    heightM: trend.heightM,
    kernel: main.kernel,
    sill: sill + nugget,
    rangeM,
    nugget,
    samples: observations.x.length,
  };
}
