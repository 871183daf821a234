import { Matrix } from 'ml-matrix';
import { covarianceTable } from './dense/covariance-table';
import { KrigingSystem } from './dense/system';
import { driftColumns, gramOf, priorMeans, solveDrift, type Drift } from './drift';
import type { Observations } from './observations';
import type { VariogramModel } from './variogram-model';

export interface Trial {
  /** With a sill of 1 and a range of 1. */
  shape: VariogramModel;
  rangeM: number;
  /** The nugget over the structures' sill. */
  nuggetRatio: number;
  drift: Drift;
  /** The structures' sill, when it is not to be fitted. */
  sill?: number;
}

/** The typical variance counts as this many samples, so that a few equal values do not claim certainty. */
const PRIOR_SAMPLES = 2;

/** -2 log of the likelihood with the drift integrated out (REML, when its priors are flat), at the best sill. */
export function deviance(
  blocks: Observations[],
  trial: Trial,
  typicalVariance: number,
): { cost: number; sill: number } {
  const { drift, nuggetRatio } = trial;
  const unit = covarianceTable(trial.shape);
  const table = { ...unit, unitM: unit.unitM * trial.rangeM };
  const gram = new Matrix(drift.length + 1, drift.length + 1);
  let [count, logDeterminant] = [0, 0];
  for (const block of blocks) {
    const columns = driftColumns(block, drift, priorMeans(drift));
    const noise = block.noise.map((share) => share * nuggetRatio);
    const system = new KrigingSystem({ x: block.x, y: block.y, noise, columns }, table);
    gram.add(gramOf(system, columns.length));
    logDeterminant += system.logDeterminant;
    count += noise.length;
  }
  const priorSill = typicalVariance / (1 + nuggetRatio);
  let sill = trial.sill ?? priorSill;
  for (let step = 0; step < 2 && trial.sill === undefined; step++) {
    const { misfit, priorMisfit, freedom } = solveDrift(drift, gram, sill);
    sill = (sill * Math.max(0, misfit - priorMisfit) + PRIOR_SAMPLES * priorSill) / (count - freedom + PRIOR_SAMPLES);
  }
  const fit = solveDrift(drift, gram, sill);
  const sillPenalty = PRIOR_SAMPLES * (Math.log(sill / priorSill) + priorSill / sill);
  return { cost: count * Math.log(sill) + logDeterminant + fit.logDeterminant + fit.misfit + sillPenalty, sill };
}
