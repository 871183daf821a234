import { cellCentres, type Grid } from '../geo/grid';
import { toColumns, type Point, type Points } from '../geo/point';
import { UserError } from '../user-error';
import { stationLayers } from './station-layers';
import type { CoverageModel, Layers, Prediction, PredictOptions } from './types';

/** Cells times stations. */
const MAX_VALUES = 20_000_000;
export const DEFAULT_TARGET = { minPsr: 0.9 };

export function bestOf(stations: Layers[]): Prediction {
  const { length } = stations[0].estimate;
  const bestServer = new Uint16Array(length);
  const stationCount = new Uint16Array(length);
  const probability = new Float64Array(length);
  stations.forEach(({ estimate, probability: own }, station) => {
    for (let i = 0; i < length; i++) {
      if (estimate[i] > stations[bestServer[i]].estimate[i]) bestServer[i] = station;
      if (!own) continue;
      if (own[i] > 0.5) stationCount[i]++;
      // Each station's error is taken to be independent of the others'.
      probability[i] += (1 - probability[i]) * own[i];
    }
  });
  const served = (layer: keyof Layers): Float64Array =>
    (stations.length === 1 && stations[0][layer]) ||
    probability.map((_, i) => stations[bestServer[i]][layer]?.[i] ?? 0);
  const hasTarget = stations.some((station) => station.probability);
  return {
    estimate: served('estimate'),
    sd: served('sd'),
    guesswork: served('guesswork'),
    psr: stations.every((station) => station.psr) ? served('psr') : null,
    probability: hasTarget ? probability : null,
    bestServer,
    stationCount: hasTarget ? stationCount : null,
    stations,
  };
}

function checkSize(model: CoverageModel, targets: number): void {
  if (targets * model.maps.length <= MAX_VALUES) return;
  const most = Math.floor(MAX_VALUES / model.maps.length).toLocaleString('en');
  throw new UserError(
    `${targets.toLocaleString('en')} places are more than the ${most} that this map can take. Use a coarser grid.`,
  );
}

function predict(model: CoverageModel, targets: Points, options: PredictOptions): Prediction {
  const target = options.target ?? (model.quantity === 'power' ? DEFAULT_TARGET : undefined);
  return bestOf(model.maps.map((map) => stationLayers(map, targets, { ...options, target })));
}

export function predictAt(model: CoverageModel, points: readonly Point[], options: PredictOptions = {}): Prediction {
  checkSize(model, points.length);
  const invalid = points.findIndex(({ x, y }) => !Number.isFinite(x + y));
  if (invalid >= 0) throw new UserError(`Point ${invalid + 1} has no valid position.`);
  return predict(model, toColumns(points), options);
}

export function predictGrid(model: CoverageModel, grid: Grid, options: PredictOptions = {}): Prediction {
  checkSize(model, grid.columns * grid.rows);
  return predict(model, cellCentres(grid), options);
}
