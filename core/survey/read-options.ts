import type { SurveyPosition } from '../geo/plane';
import { UserError } from '../user-error';

export const DEGREES_FORMS = ['e7', 'e6', 'e5', 'ddmm'] as const;
export type DegreesForm = (typeof DEGREES_FORMS)[number];

/** Each option but `near` and `pointLimit` is also a command-line flag: `latColumn` is `--lat-column`. */
export interface ReadOptions {
  /** The column of received power, by name or number. */
  signal?: string;
  /** A column to read in place of the power: SNR, LQI or any other number. */
  metric?: string;
  /** The metric is one of which less is better. Path loss and error rates are known to be. */
  lowerIsBetter?: boolean;
  latColumn?: string;
  lonColumn?: string;
  /** Column names, in order, for a file with no header. */
  columns?: string[];
  /** The one gateway or cell to keep, or `all` to keep each apart. */
  gateway?: string;
  /** The column that names the gateway or cell, where that is not found by itself. */
  gatewayColumn?: string;
  /** Treat all gateways, cells and technologies as one signal. */
  pool?: boolean;
  /** Filters of the form `COLUMN=VALUE`. */
  where?: string[];
  /** True swaps latitude and longitude; false vouches for them as they are. */
  swapCoordinates?: boolean;
  coordinates?: 'degrees' | 'metres';
  /** Degrees times a power of ten, or degrees and minutes with nothing between them. */
  degreesAs?: DegreesForm;
  /** What the signal column holds for a lost packet: a number, a word, `empty`, or `none` if it has no such value. */
  lostValue?: string;
  /** Map the usable rows even when most are not. */
  skipBadRows?: boolean;
  /** A longitude's `O` is west in Portuguese and Spanish, and east in German. */
  letterO?: 'east' | 'west';
  /** The file gives -85 dBm as 85. */
  negateSignal?: boolean;
  psrUnit?: 'fraction' | 'percent';
  decimal?: 'point' | 'comma';
  sheet?: string;
  encoding?: string;
  /** False keeps a map from placing lost packets by the frame counters. */
  lostPackets?: boolean;
  /** A place known to be near the survey, such as its station. It shows up swapped coordinates. */
  near?: SurveyPosition;
  /** Refuse a survey of more points as early as possible. */
  pointLimit?: number;
}

export interface Choice {
  label: string;
  /** Add these to the options and read again. */
  options: ReadOptions;
}

/** The file can be read in more than one way. The message names the flag; a page can offer the choices instead. */
export class AmbiguousFile extends UserError {
  constructor(
    message: string,
    readonly choices: Choice[],
  ) {
    super(message);
  }
}
