import { diagnose, type FitSummary, summarise } from '@remora/core/coverage/diagnostics';
import { fitCoverage } from '@remora/core/coverage/fit';
import { predictGrid } from '@remora/core/coverage/predict';
import type { CoverageModel, FitOptions, Sample, Station, StationMap } from '@remora/core/coverage/types';
import { type Grid, gridOver } from '@remora/core/geo/grid';
import type { Point } from '@remora/core/geo/point';
import type { Chart } from '@remora/core/render/chart';
import { type ColourScale, layerScale } from '@remora/core/render/colour-scale';
import {
  covariogramChart,
  fittedQuantity,
  leaveOneOutChart,
  type Quantity,
  semivariogramChart,
  trendChart,
} from '@remora/core/coverage/model-charts';
import type { PlotName } from './options';

export interface ModelInput {
  data: { samples: Sample[]; stations: Station[]; options: FitOptions; quantity: Quantity };
  station: string;
}

export interface Surface {
  grid: Grid;
  values: Float64Array;
  scale: ColourScale;
  station: Point | null;
}

/** One station's model, ready to draw. */
export interface ModelView {
  stations: string[];
  station: string;
  quantity: Quantity;
  fit: FitSummary;
  rmse: number | null;
  inside90: number | null;
  /** Null where the samples cannot give that chart. */
  charts: Record<Exclude<PlotName, 'surface'>, Chart | null>;
  surface: Surface;
  outlierCount: number;
  outlierNotes: string[];
  warnings: string[];
}

const SURFACE_CELLS = 48;

/** Choosing another station needs no new fit. */
const models = new WeakMap<ModelInput['data'], CoverageModel>();

export function* modelJob({ data, station }: ModelInput): Generator<void, ModelView> {
  const model = models.get(data) ?? fitCoverage(data.samples, data.stations, data.options);
  models.set(data, model);
  yield;
  const named = model.maps.find(({ id }) => id === station);
  const map = named ?? model.maps.reduce((a, b) => (b.sampleIndex.length > a.sampleIndex.length ? b : a));
  const diagnostics = diagnose(map);
  yield;
  // No plot shows PSR, so doubts about it belong to the map panel.
  const warnings = model.warnings.filter((warning) => !/\bPSR\b/.test(warning));
  if (station && !named) warnings.push(`No samples belong to the station “${station}”.`);
  const plot = [map, diagnostics, fittedQuantity(map, data.quantity)] as const;
  return {
    stations: model.maps.map(({ id }) => id),
    station: map.id,
    quantity: data.quantity,
    fit: summarise(map),
    rmse: diagnostics.rmse,
    inside90: diagnostics.inside90,
    charts: {
      trend: trendChart(...plot),
      semivariogram: semivariogramChart(...plot),
      covariogram: covariogramChart(...plot),
      errors: leaveOneOutChart(...plot),
    },
    surface: surfaceOf(model, map),
    outlierCount: diagnostics.residuals.filter(({ isOutlier }) => isOutlier).length,
    outlierNotes: diagnostics.warnings,
    warnings,
  };
}

function surfaceOf(model: CoverageModel, map: StationMap): Surface {
  const grid = gridOver(model.bounds, SURFACE_CELLS);
  const values = predictGrid({ ...model, maps: [map] }, grid).estimate;
  return { grid, values, scale: layerScale('power', values), station: map.centre };
}
