import type { Method, PsrMethod } from '@remora/core/coverage/types';
import type { Kernel } from '@remora/core/kriging/variogram-model';
import type { Goal, Shadowing } from '@remora/core/planning/plan';
import type { ReadOptions } from '@remora/core/survey/read-options';
import type { TypedPlace } from '../input/places';
import type { LayerName } from './layer-names';

export interface MapOptions extends SiteOptions {
  out?: string[];
  layer: LayerName;
  levels?: number[];
  eachStation?: boolean;
  at?: string;
  json?: boolean;
  move?: TypedPlace[];
  powerChange?: number;
  txPower?: number;
  legalLimit?: number;
  repeater?: TypedPlace[];
  suggest?: number;
  addGateway?: TypedPlace[];
  removeGateway?: string[];
}

/** What `remora map` and `remora survey report` share. */
export interface SiteOptions extends ReadOptions {
  station?: TypedPlace[];
  method: Method;
  p0?: number;
  beta?: number;
  height?: number;
  variogram?: Kernel;
  alpha?: number;
  sill?: number;
  range?: number;
  nugget?: number;
  psr?: PsrMethod;
  sf?: number;
  bandwidth?: number;
  bitRate?: number;
  packetBits?: number;
  noiseFigure?: number;
  threshold?: number;
  targetPsr?: number;
  area?: string;
  nodes?: string;
  grid: number;
  shadowing: Shadowing;
  suggestGateways?: number;
  candidates?: string;
  goal?: Goal;
}
