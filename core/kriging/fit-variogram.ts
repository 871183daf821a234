import type { VariogramBin } from './empirical-variogram';
import { minimise } from './nelder-mead';
import { clamp, mean } from '../statistics';
import { semivarianceAt, type Shape, type VariogramModel } from './variogram-model';

/** Parameters that are given are not fitted. */
export interface FixedParameters {
  /** The whole sill, nugget included. */
  sill?: number;
  rangeM?: number;
  nugget?: number;
}

/** Fits sill and range to one or more bins, by least squares and Nelder-Mead. The nugget is 0 unless it is given. */
export function fitVariogram(bins: VariogramBin[], shape: Shape, fixed: FixedParameters = {}): VariogramModel {
  const { nugget = 0 } = fixed;
  const typicalGamma = mean(bins.map(({ gamma }) => gamma)) || 1e-6;
  const typicalRangeM = bins[bins.length - 1].distanceM / 4 || 1;
  const factor = (log: number): number => Math.exp(clamp(log, -6, 6));
  const modelAt = ([logSill, logRange]: number[]): VariogramModel => {
    const sill = fixed.sill === undefined ? typicalGamma * factor(logSill) : fixed.sill - nugget;
    return { nugget, structures: [{ ...shape, sill, rangeM: fixed.rangeM ?? typicalRangeM * factor(logRange) }] };
  };
  const misfit = (at: number[]): number => {
    const model = modelAt(at);
    return mean(bins.map(({ distanceM, gamma }) => ((semivarianceAt(model, distanceM) - gamma) / typicalGamma) ** 2));
  };
  return modelAt(minimise(misfit, [0, 0], { step: 0.5, tolerance: 1e-10 }).at);
}
