import type { SurveyPosition } from '../geo/plane';
import type { SkippedRows } from '../records/skip-counter';

export interface SurveyPoint extends SurveyPosition {
  /** The survey's metric, as a rule power in dBm. Null only where packets were sent and none arrived (`psr` is 0). */
  value: number | null;
  /** 0 to 1. Set whenever `sent` and `received` are. */
  psr?: number;
  sent?: number;
  received?: number;
  upDbm?: number;
  downDbm?: number;
  snrDb?: number;
  sf?: number;
  /** The frame counter, and the device and session that it counts for. */
  counter?: number;
  device?: string;
  session?: string;
  /** The gateway, base or cell. Absent when the file names none, or when all are pooled. */
  station?: string;
  timeMs?: number;
  label?: string;
  /** Measured to check the map, not to make it. */
  validation?: true;
  /** The line, row or feature of the file, from 1. */
  line?: number;
}

export interface SurveyStation extends SurveyPosition {
  id: string;
}

export interface Metric {
  /** The column's name in the file. */
  name: string;
  unit: string;
  /** True for received power in dBm, the only metric from which packet success can be predicted. */
  isPower: boolean;
  /** Set for path loss and error rates, where a threshold is the most that is good enough. */
  isLowerBetter?: true;
}

export interface Survey {
  planar: boolean;
  metric: Metric;
  points: SurveyPoint[];
  /** The stations whose positions are known. With a single one, points need not name it. */
  stations: SurveyStation[];
  simulated?: true;
}

/** A survey and the account of how it was read. */
export interface SurveyFile extends Survey {
  skipped: SkippedRows[];
  /** Rows that the user's own choice of gateway or filter left out. */
  filtered: number;
  /** What the gateways that were not chosen heard. It shows where the chosen one missed a frame. */
  unchosen?: SurveyPoint[];
  /** Sentences that the user should see. Skipped rows are among them. */
  warnings: string[];
}

/** A row of a file of positions. One that cannot be read keeps its place, with the reason. */
export interface PositionRow {
  line: number;
  position: SurveyPosition | null;
  problem?: string;
  label?: string;
  validation?: true;
}

export interface PositionsFile {
  planar: boolean;
  rows: PositionRow[];
  warnings: string[];
}

export interface InputSummary {
  used: number;
  skipped: number;
  meanRssi: number | null;
  skippedByReason: Record<string, number>;
  filtered: number;
}

/** The `input` object of `--json`: over valid rows, before any merging. */
export function summarizeInput({ points, skipped, filtered }: SurveyFile): InputSummary {
  let sum = 0;
  let count = 0;
  for (const { value } of points) {
    if (value === null) continue;
    sum += value;
    count++;
  }
  return {
    used: points.length,
    skipped: skipped.reduce((total, rows) => total + rows.count, 0),
    meanRssi: count > 0 ? sum / count : null,
    skippedByReason: Object.fromEntries(skipped.map((rows) => [rows.reason, rows.count])),
    filtered,
  };
}
