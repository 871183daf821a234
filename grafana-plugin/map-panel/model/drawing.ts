import type { Condition } from '@remora/core/alarms/node-state';
import type { StationCondition } from '@remora/core/alarms/station-state';
import type { SymbolName } from '../../components/symbols';
import type { Scene, SceneNode } from '../../data/scene';
import type { Watch } from '../../data/states';
import type { MapResult, Terms } from '../compute/request';
import type { LayerSource, MapLayer } from '../layers/layer';
import type { MapArea } from './area';
import type { Look } from './look';
import type { Transmitter } from './plan';
import type { Routes } from './routes';

export type RatedNode = SceneNode & Condition;

/** What a request to the worker was made from. */
export interface Subject {
  scene: Scene;
  nodes: RatedNode[];
  /** Of the stations that have a state. */
  stations: Map<string, StationCondition>;
  watch: Watch;
  routes: Routes;
  area: MapArea;
  terms: Terms;
  layer: MapLayer;
  source: LayerSource;
  /** Null for the latest data. */
  momentMs: number | null;
}

/** All that is on the map. Once there is a surface, markers wait for theirs, so that the two never disagree. */
export interface Drawing extends Subject {
  /** Null before the first answer, and when the worker failed. */
  result: MapResult | null;
  look: Look;
}

/** A survey's station has no state, and looks like a working one. */
export function symbolOf(transmitter: Transmitter, { stations }: Subject): SymbolName {
  if (transmitter.kind !== 'station') return transmitter.kind === 'repeater' ? 'repeater' : 'up';
  return transmitter.isRemoved ? 'ghost' : (stations.get(transmitter.name)?.state ?? 'up');
}
