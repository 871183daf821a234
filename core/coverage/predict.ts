import { cellCentres, type Grid } from '../geo/grid';
import { toColumns, type Point, type Points } from '../geo/point';
import { UserError } from '../user-error';
import { bestOf } from './best-of';
import { predictCoarsely } from './coarse-field';
import { fadeLossOver } from './fades';
import { predictField } from './field';
import { stationLayers } from './station-layers';
import type { CoverageModel, Prediction, PredictOptions } from './types';
import { fallAway } from './unplaced';
import { widenUnwalked } from './unwalked';

/** Cells times stations. */
const MAX_VALUES = 20_000_000;
export const DEFAULT_TARGET = { minPsr: 0.9 };

function checkSize(model: CoverageModel, targets: number): void {
  if (targets * model.maps.length <= MAX_VALUES) return;
  const most = Math.floor(MAX_VALUES / model.maps.length).toLocaleString('en');
  throw new UserError(
    `${targets.toLocaleString('en')} places are more than the ${most} that this map can take. Use a coarser grid.`,
  );
}

function predict(model: CoverageModel, targets: Points, options: PredictOptions, grid?: Grid): Prediction {
  const target = options.target ?? (model.quantity === 'power' ? DEFAULT_TARGET : undefined);
  const lossDb = model.fades?.length ? fadeLossOver(model.fades, targets) : null;
  const stations = model.maps.map((map) => {
    const power =
      grid && options.coarse ? predictCoarsely(map, grid, targets) : predictField(map, targets, options.path);
    widenUnwalked(map, targets, power);
    fallAway(map, targets, power.estimate);
    lossDb?.forEach((db, i) => (power.estimate[i] -= db));
    return stationLayers(map, power, targets, { ...options, target });
  });
  return bestOf(
    stations,
    model.maps.map(({ receiver }) => receiver),
    target,
    model.isLowerBetter,
  );
}

export function predictAt(model: CoverageModel, points: readonly Point[], options: PredictOptions = {}): Prediction {
  checkSize(model, points.length);
  const invalid = points.findIndex(({ x, y }) => !Number.isFinite(x + y));
  if (invalid >= 0) throw new UserError(`Point ${invalid + 1} has no valid position.`);
  return predict(model, toColumns(points), options);
}

export function predictGrid(model: CoverageModel, grid: Grid, options: PredictOptions = {}): Prediction {
  checkSize(model, grid.columns * grid.rows);
  return predict(model, cellCentres(grid), options, grid);
}
