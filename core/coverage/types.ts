import type { Bounds, Point } from '../geo/point';
import type { Path } from '../kriging/krige';
import type { Observations } from '../kriging/observations';
import type { Kernel, VariogramModel } from '../kriging/variogram-model';
import type { PsrCurve } from '../psr/curve';
import type { Radio } from '../psr/theory';
import type { Trend } from './trend';

export const METHODS = ['auto', 'thesis'] as const;
export type Method = (typeof METHODS)[number];

export const PSR_METHODS = ['calibrated', 'theory', 'kriged'] as const;
export type PsrMethod = (typeof PSR_METHODS)[number];

export interface Sample extends Point {
  /** Power in dBm, or another metric. Null, with `psr: 0`, where packets were sent and none arrived. */
  value: number | null;
  /** With LoRa, it parts the signal from the noise in `value`. */
  snrDb?: number;
  /** The signal, where that was worked out packet by packet. */
  signalDbm?: number;
  /** With no value: the station may well hear the place, but more weakly than this. The PSR is then ignored. */
  underDbm?: number;
  /** How many received packets stand behind the value. Default 1. */
  packets?: number;
  /** From 0 to 1. */
  psr?: number;
  /** How many sent packets stand behind the PSR. Default `packets / psr`, or 100. */
  sent?: number;
  /** The id of the station that the value was measured to. Default: the nearest. */
  station?: string;
  /** LoRa spreading factor. */
  sf?: number;
  /** How warnings name the sample, such as "n33" or "row 12". */
  label?: string;
}

export interface Station extends Point {
  id: string;
}

/** A parameter that is given is fixed; the others are fitted. */
export interface FitOptions {
  method?: Method;
  /** `other` is for SNR, LQI and the like: nothing is assumed about the slope, and there is no PSR from a curve. */
  quantity?: 'power' | 'other';
  p0Dbm?: number;
  beta?: number;
  heightM?: number;
  kernel?: Kernel;
  alpha?: number;
  /** The whole sill, nugget included. */
  sill?: number;
  rangeM?: number;
  nugget?: number;
  /** Default `calibrated`. Without measured PSR it is always `theory`. */
  psr?: PsrMethod;
  /** For the theoretical curve. Default: LoRa at the samples' commonest spreading factor, or else 2-FSK. */
  radio?: Radio;
  /** The station with the most samples lends its variogram, height and PSR curve to the others, which is far quicker. */
  alike?: boolean;
}

/** One kriged quantity: a trend with distance from the station, and a correlated residual. */
export interface Field {
  /** Null gives a constant trend. */
  centre: Point | null;
  trend: Trend;
  variogram: VariogramModel;
  /** Samples at one place are merged into one observation. */
  observations: Observations;
  /** Places where nothing was heard, as made-up observations that say "weaker than any that was". */
  unheard?: Observations;
}

export interface PsrModel {
  /** The method used, which is `theory` when no PSR was measured. */
  method: PsrMethod;
  /** From power to PSR. With `kriged` the map does not use it, but planning can. */
  curve: PsrCurve;
  /** The measured PSR (`kriged`), or what the curve leaves of it (`calibrated`). */
  field: Field | null;
}

export interface Receiver {
  /** With the noise figure that the SNR showed. */
  radio: Radio;
  /** Where the margin is 0. */
  sensitivityDbm: number;
  /** The noise that its RSSI holds besides the signal, and how far RSSIs lie from that sum. Null if RSSI is signal. */
  noise: { dbm: number; sdDb: number } | null;
}

/** All that is known about one station's signal. */
export interface StationMap extends Field {
  /** The station's id; empty when the samples name none and none was given. */
  id: string;
  /** For each observation, the index of its first sample in the input, and that sample's name. */
  sampleIndex: Uint32Array;
  labels: (string | undefined)[];
  receiver: Receiver;
  /** The least and greatest distance from the station that was sampled. Null where the model was given, not fitted. */
  sampledM: [near: number, far: number] | null;
  /** For one of several stations that has no position: the circle around its samples, beyond which it falls away. */
  heardWithin?: Point & { radiusM: number };
  psr: PsrModel | null;
}

/** A passing loss of signal around a place, to every station. It lies on top of the fitted map. */
export interface Fade extends Point {
  dropDb: number;
  radiusM: number;
}

/** A plain value: it survives `structuredClone` and `postMessage`. */
export interface CoverageModel {
  /** Set for a metric such as path loss, where the best station is the one with the lowest value. */
  isLowerBetter?: boolean;
  method: Method;
  quantity: 'power' | 'other';
  /** At least one. A station without samples has none. */
  maps: StationMap[];
  /** The samples that were used and their stations, with a margin. Never empty. */
  bounds: Bounds;
  fades?: Fade[];
  /** Indexes of the samples that were left out; `warnings` says why. */
  excluded: number[];
  /** Whole sentences for the user. */
  warnings: string[];
}

/** What counts as covered. Where only `maxValue` counts, as for path loss, `minValue` is -Infinity. */
export type Target = { minValue: number; maxValue?: number } | { minPsr: number };

export interface PredictOptions {
  /** Default: a PSR of 90% for power; none for another metric. */
  target?: Target;
  /** Default: exact while that is cheap. */
  path?: Path;
  /** For a grid: krige only every fourth row and column, and interpolate the shadowing between them. */
  coarse?: boolean;
}

/** One value per point or grid cell in each array. */
export interface Layers {
  /** For power, the signal: `rssiOf` adds a LoRa receiver's noise. */
  estimate: Float64Array;
  /** Of a new measurement there, so with the nugget. */
  sd: Float64Array;
  /** 0 beside good samples, 1 where the samples say nothing and only the trend is left. */
  guesswork: Float64Array;
  /** Within 0..1. Null when the model has no PSR. */
  psr: Float64Array | null;
  /** That the target is met. Null without a target. */
  probability: Float64Array | null;
}

/** The best station's layers at each place; `psr` and `probability` are those of all the stations together. */
export interface Prediction extends Layers {
  /** The part of `sd` that all of a planned transmitter's places share, as its height and antenna are unknown. */
  siteSdDb?: Float64Array;
  /** Index into `stations` of the one with the highest estimate. */
  bestServer: Uint16Array;
  /** How many stations more likely than not meet the target. Null without a target. */
  stationCount: Uint16Array | null;
  /** In the order of `model.maps`, and then a plan's new gateways. */
  stations: Layers[];
  receivers: Receiver[];
}
