import type { ReadOptions } from '@remora/core/survey/read-options';
import type { TypedPlace } from '../../input/places';

export type Budget = { points: number } | { minutes: number };

export interface PlanOptions extends ReadOptions {
  area?: string;
  box?: string;
  priority?: string[];
  avoid?: string[];
  budget?: Budget;
  minutesPerPoint: number;
  validation?: number;
  samples?: string;
  station?: TypedPlace[];
  start?: TypedPlace[];
  seed: number;
  out?: string[];
  format: 'csv' | 'gpx' | 'geojson';
  json?: boolean;
}
