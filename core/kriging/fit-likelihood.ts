import { Matrix } from 'ml-matrix';
import { boundsOf, diagonalM } from '../geo/point';
import { covarianceTable } from './dense/covariance-table';
import { KrigingSystem } from './dense/system';
import { driftColumns, gramOf, priorMeans, solveDrift, type Drift } from './drift';
import type { FixedParameters } from './fit-variogram';
import { minimise } from './nelder-mead';
import { pickObservations, type Observations } from './observations';
import type { Shape, VariogramModel } from './variogram-model';

const UNIT: VariogramModel = { nugget: 0, structures: [{ kernel: 'exponential', sill: 1, rangeM: 1 }] };

export function fitByLikelihood(
  all: Observations,
  drift: Drift,
  options: FixedParameters & { shape?: Shape; typicalSd: number },
): VariogramModel {
  const n = Math.min(all.x.length, 300);
  const observations = pickObservations(
    all,
    Array.from({ length: n }, (_, i) => Math.floor((i * all.x.length) / n)),
  );
  const columns = driftColumns(observations, drift, priorMeans(drift));
  const start = [Math.log((diagonalM(boundsOf(observations)) || 100) / 10), -1];
  const at = ([logRange, logRatio]: number[]): { cost: number; model: VariogramModel } => {
    const [rangeM, ratio] = [Math.exp(logRange), Math.exp(logRatio)];
    const system = new KrigingSystem(
      { ...observations, noise: observations.noise.map((v) => v * ratio), columns },
      { ...covarianceTable(UNIT), unitM: rangeM },
    );
    const gram: Matrix = gramOf(system, columns.length);
    const first = solveDrift(drift, gram, options.typicalSd ** 2);
    const sill = (options.typicalSd ** 2 * (first.misfit + 1)) / (n - first.freedom + 1);
    const fit = solveDrift(drift, gram, sill);
    const cost =
      n * Math.log(sill) +
      system.logDeterminant +
      fit.logDeterminant +
      fit.misfit +
      (logRange - start[0]) ** 2 +
      (logRatio + 1) ** 2 / 4;
    return { cost, model: { nugget: sill * ratio, structures: [{ kernel: 'exponential', sill, rangeM }] } };
  };
  return at(minimise((p) => at(p).cost, start, { step: 1, tolerance: 0.05 }).at).model;
}
