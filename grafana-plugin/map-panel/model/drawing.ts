import type { Scene } from '../../data/scene';
import type { MapResult, Terms } from '../compute/request';
import type { LayerSource, MapLayer } from '../layers/layer';
import type { MapArea } from './area';
import type { RatedNode } from './health';
import type { Look } from './look';

/** What a request to the worker was made from. */
export interface Subject {
  scene: Scene;
  nodes: RatedNode[];
  area: MapArea;
  terms: Terms;
  layer: MapLayer;
  source: LayerSource;
  /** Null for the latest data. */
  momentMs: number | null;
}

/** All that is on the map. Markers wait for their surface, so the two never disagree. */
export interface Drawing extends Subject {
  /** Null when the worker failed. */
  result: MapResult | null;
  look: Look;
}
