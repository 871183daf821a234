import type { SurveyPosition } from '@remora/core/geo/plane';
import type { Report } from '@remora/core/report/report';
import type { StationStatus } from '@remora/core/report/station-status';
import type { BadValues } from './bad-values';

/** Longitude (x) and latitude (y), or metres east and north when `planar` is set. */
export interface Place extends SurveyPosition {
  planar: boolean;
}

export const READINGS = ['powerDbm', 'downDbm', 'upDbm', 'psr', 'sent', 'received', 'sf'] as const;
export type ReadingName = (typeof READINGS)[number];

/** What was measured at one place. `powerDbm` is a power of unstated direction; `psr` runs from 0 to 1. */
export interface Readings extends Partial<Record<ReadingName, number>> {
  /** Every other number, by the name of its field. */
  metrics?: Record<string, number>;
}

/** A survey point, or a table row that belongs to no fixed node. */
export interface Measurement extends Place, Readings {
  station?: string;
  label?: string;
  timeMs?: number;
}

/** A column of numbers has either a known meaning or the name of a metric. */
export type Meaning = { reading: ReadingName } | { metric: string };

/** One quantity of one node, oldest first. */
export interface Series {
  meaning: Meaning;
  /** -Infinity where the data has no time. */
  timesMs: number[];
  values: number[];
  /** As the data source gives it for this node. */
  unit?: string;
}

/** A node known from numeric series or table rows. */
export interface SeriesNode {
  place?: Place;
  station?: string;
  series: Series[];
}

export interface StationSite {
  id: string;
  place?: Place;
}

/** All that a panel's queries returned, whatever the shape of their frames. */
export interface PanelInput {
  /** By node, oldest first, without duplicates. Hourly roll-ups stand only before the plain reports begin. */
  reports: Map<string, Report[]>;
  /** The Zabbix host of each node of `reports`, where the frames name it. */
  hosts: Map<string, string>;
  /** By station, oldest first. */
  statuses: Map<string, StationStatus[]>;
  /** By host or node name. */
  seriesNodes: Map<string, SeriesNode>;
  measurements: Measurement[];
  /** From the options, surveys and tables. Reports carry their own. */
  stations: StationSite[];
  /** The Grafana unit of each metric that has one. */
  units: Map<string, string>;
  bad: BadValues;
  /** Whole sentences for the user. */
  warnings: string[];
  simulated: boolean;
}

export function setReading(readings: Readings, meaning: Meaning, value: number): void {
  if ('reading' in meaning) readings[meaning.reading] = value;
  else (readings.metrics ??= {})[meaning.metric] = value;
}
