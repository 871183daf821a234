import type { CoveredArea } from '@remora/core/coverage/area';
import type { FitOptions, Station, Target } from '@remora/core/coverage/types';
import type { Grid } from '@remora/core/geo/grid';
import type { Bounds, Point } from '@remora/core/geo/point';
import type { Polygon } from '@remora/core/geo/polygon';
import type { PlanNode } from '@remora/core/planning/nodes';
import type { Goal, Plan, Shadowing } from '@remora/core/planning/plan';
import type { Suggestion } from '@remora/core/planning/suggest';
import type { Contours } from '@remora/core/render/contours';
import type { MappedSamples } from '../../data/mapped-samples';
import type { OwnSamples } from '../layers/layer';

/** The samples behind the coverage layers, the tooltip and the summary. */
export interface CoverageSamples extends MappedSamples {
  /** `psr` is for data that has no power. */
  of: 'power' | 'psr';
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

export type NamedNode = PlanNode & { name: string };

/** Every field keeps its identity until its content changes; the worker's memory depends on that. */
export interface MapRequest {
  layer: string;
  coverage: CoverageSamples | null;
  own: (OwnSamples & { stations: Station[] }) | null;
  /** The stations that are down. */
  down: string[];
  terms: Terms;
  /** The part in view, to be drawn again in finer cells. */
  detail: Bounds | null;
  contours: boolean;
  /** Null outside planning. */
  planning: { plan: Plan; showsBefore: boolean } | null;
  nodes: NamedNode[] | null;
  suggest: { kind: 'repeater' | 'gateway'; count: number; goal: Goal; candidates?: Point[] } | null;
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
  /** How many nodes two stations hear. Null without nodes, or with one station. */
  heardByTwo: { before: number; after: number } | null;
  /** The names of the nodes that the plan cuts off. */
  cutOff: string[];
  /** Each mapped station, and how many nodes its failure would cut off today; the worst first. */
  failures: { station: string; cutOff: number }[];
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
  /** Set when nothing is known of the lost packets. */
  isUpperBound: boolean;
  /** For LoRa, what the coverage is for. */
  spreadingFactor: number | null;
  /** Why this map cannot be planned on. */
  planningProblem: string | null;
  planned: PlanOutcome | null;
  suggested: Suggestion | null;
  /** Why there is nothing to draw, where the worker knows. */
  emptyReason: string | null;
  warnings: string[];
}
