import type { CoveredArea } from '@remora/core/coverage/area';
import type { FitOptions, Sample, Station, Target } from '@remora/core/coverage/types';
import type { Grid } from '@remora/core/geo/grid';
import type { Bounds, Point } from '@remora/core/geo/point';
import type { Polygon } from '@remora/core/geo/polygon';
import type { Plan, Shadowing } from '@remora/core/planning/plan';
import type { Contours } from '@remora/core/render/contours';
import type { OwnSamples } from '../layers/layer';

/** The samples behind the coverage layers, the tooltip and the summary. */
export interface CoverageSamples {
  /** `psr` is for data that has no power. */
  of: 'power' | 'psr';
  samples: Sample[];
  stations: Station[];
  fit: FitOptions;
}

/** Where and by what rule coverage is judged. */
export interface Terms {
  target: Target;
  targetPsr: number;
  /** The service area, or else the rectangle around the data. */
  area: Polygon;
  /** Holds the area and all the data. */
  bounds: Bounds;
  shadowing: Shadowing;
}

/** A node that is at fault by itself: left out of the fit, and pressed into the surface afterwards. */
export interface Dent extends Point {
  radiusM: number;
  /** On the layer's scale. */
  value?: number;
  powerDbm?: number;
  psr?: number;
}

/** Every field keeps its identity until its content changes; the worker's memory depends on that. */
export interface MapRequest {
  layer: string;
  coverage: CoverageSamples | null;
  own: (OwnSamples & { stations: Station[] }) | null;
  dents: Dent[];
  terms: Terms;
  /** The part in view, to be drawn again in finer cells. */
  detail: Bounds | null;
  contours: boolean;
  /** Null outside planning. */
  planning: { plan: Plan; nodes: Point[]; showsBefore: boolean } | null;
  suggest: { count: number; goal: 'area' | 'nodes' } | null;
}

/** One value for each cell of the grid, in each array. */
export interface Surface {
  grid: Grid;
  values: Float32Array;
  opacity: Float32Array;
  /** What the tooltip reads. `sd` belongs to a layer's own quantity. */
  probe: Partial<Record<'sd' | 'powerDbm' | 'powerSdDb' | 'psr' | 'probability' | 'server' | 'doubt', Float32Array>>;
  contours: Contours | null;
}

export interface PlanOutcome {
  after: CoveredArea;
  /** How many nodes are expected to meet the target. */
  nodes: { before: number; after: number; total: number } | null;
  /** For each repeater, the station that feeds it and the PSR of that hop. */
  relays: { stationId: string; psr: number }[];
  warnings: string[];
}

export interface MapResult {
  /** Null when there is nothing to draw. */
  overview: Surface | null;
  detail: Surface | null;
  /** The span of the layer's values, without the extremes. */
  range: [number, number];
  stationIds: string[];
  covered: CoveredArea | null;
  isPsrTheoretical: boolean;
  /** Why this map cannot be planned on. */
  planningProblem: string | null;
  planned: PlanOutcome | null;
  suggested: Point[] | null;
  warnings: string[];
}
