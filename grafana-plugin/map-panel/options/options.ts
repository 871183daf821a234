import type { SurveyPosition } from '@remora/core/geo/plane';
import type { Method, PsrMethod } from '@remora/core/coverage/types';
import type { Shadowing } from '@remora/core/planning/plan';
import type { FieldChoice } from '../../data/field-options';
import type { FocusOptions } from '../../data/use-focus';
import { OPTIONS_VERSION } from './migrations';

export interface BaseMapOptions {
  type: 'osm' | 'xyz' | 'floor-plan' | 'none';
  /** The tile template, or the floor plan's image. */
  url?: string;
  attribution?: string;
  /** What the floor plan's image spans. Without a height, the image's proportions give it. */
  widthM?: number;
  heightM?: number;
  /** The position of the floor plan's bottom left corner. */
  corner?: string;
}

/** `label` names the candidate site that it stands on. */
export type PlannedSite = SurveyPosition & { label?: string };

/** In the data's own positions, so that it outlives any one refresh. */
export interface SavedPlan {
  moves: (SurveyPosition & { id: string })[];
  powerChangeDb: number;
  repeaters: PlannedSite[];
  gateways: PlannedSite[];
  /** The ids of the stations that are taken to have failed. */
  removed: string[];
}

export const EMPTY_PLAN: SavedPlan = { moves: [], powerChangeDb: 0, repeaters: [], gateways: [], removed: [] };

export interface MapOptions extends FocusOptions {
  version: number;
  layer: string;
  metric?: string;
  /** In MHz. It may be a variable. */
  channel?: string;
  change: { against: 'range-start' | 'baseline' | 'ago'; ago: string };
  /** In percent. */
  targetPsr: number;
  /** When set, a place is covered by its power and not by its PSR. */
  targetDbm?: number;
  serviceArea?: string;
  method: Method;
  psrMethod: PsrMethod;
  /** The LoRa spreading factor that the coverage is for, in place of the data's own. */
  spreadingFactor?: number;
  /** In percent. */
  opacity: number;
  contours: boolean;
  showSurface: boolean;
  /** Trails, and the paths from nodes to their stations. */
  showRoutes: boolean;
  showNodes: boolean;
  showPoints: boolean;
  showLegend: boolean;
  showSummary: boolean;
  showProblems: boolean;
  showLayerPicker: boolean;
  showPlayback: boolean;
  baseMap: BaseMapOptions;
  nodeVariable?: string;
  nodeVariableValue: 'node' | 'host';
  /** Whether the planning pane starts open. */
  planning: boolean;
  transmitDbm: number;
  legalLimitDbm?: number;
  shadowing: Shadowing;
  plan?: SavedPlan;
  fields?: FieldChoice;
}

export const DEFAULT_OPTIONS: MapOptions = {
  version: OPTIONS_VERSION,
  layer: 'power',
  change: { against: 'range-start', ago: '1h' },
  targetPsr: 90,
  method: 'auto',
  psrMethod: 'calibrated',
  opacity: 85,
  contours: true,
  showSurface: true,
  showRoutes: false,
  showNodes: true,
  showPoints: true,
  showLegend: true,
  showSummary: true,
  showProblems: true,
  showLayerPicker: true,
  showPlayback: true,
  baseMap: { type: 'osm' },
  nodeVariableValue: 'node',
  planning: false,
  transmitDbm: 0,
  shadowing: 'fades',
};

/** A cleared editor leaves null or undefined behind, which must not hide a default. */
export function withDefaults(saved: Partial<MapOptions>): MapOptions {
  return {
    ...DEFAULT_OPTIONS,
    ...given(saved),
    change: { ...DEFAULT_OPTIONS.change, ...given(saved.change) },
    baseMap: { ...DEFAULT_OPTIONS.baseMap, ...given(saved.baseMap) },
    plan: saved.plan && { ...EMPTY_PLAN, ...given(saved.plan) },
  };
}

function given<Values extends object>(values: Values | undefined): Partial<Values> {
  const entries = Object.entries(values ?? {}).filter(([, value]) => value !== null && value !== undefined);
  return Object.fromEntries(entries) as Partial<Values>;
}
