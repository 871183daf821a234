import type { PanelOptionsEditorBuilder } from '@grafana/data';
import type { Layers, Prediction, Sample } from '@remora/core/coverage/types';
import type { ScaleKind } from '@remora/core/render/colour-scale';
import type { Readings } from '../../data/panel-input';
import type { Scene, SceneNode } from '../../data/scene';
import type { MapOptions } from '../options/options';

/** What the data offers. */
export interface Facts {
  hasPower: boolean;
  hasBothDirections: boolean;
  hasPsr: boolean;
  stationCount: number;
  /** Whether there is an SNR, which parts the signal from the noise. */
  hasSignal: boolean;
  /** In MHz, as text. */
  channels: string[];
  metrics: string[];
  /** The moments at which the data changes, oldest first. */
  timeline: number[];
}

export interface LayerContext {
  scene: Scene;
  facts: Facts;
  /** The scene's moment; for the latest scene, that of the newest data. */
  momentMs: number;
  metric: string;
  channel: string;
  change: MapOptions['change'];
}

/** A quantity that a layer has kriged for itself. With `earlier`, the map is the difference of two. */
export interface OwnSamples {
  samples: Sample[];
  earlier?: Sample[];
}

/** What a layer makes of one scene. */
export interface LayerSource {
  title: string;
  /** A Grafana unit. */
  unit: string;
  own?: OwnSamples;
  /** What was measured at a node or survey point, on the layer's scale. */
  measured?(readings: Readings & Partial<Pick<SceneNode, 'name' | 'report'>>): number | undefined;
  /** Why there is nothing to draw, when the layer knows better than "no samples". */
  emptyReason?: string;
}

/** One thing that the map can show. `source` runs on the main thread; `values` and `contourLevels` run in the worker. */
export interface MapLayer {
  id: string;
  name: string;
  description: string;
  /** The tooltip's row that this layer takes the place of. */
  probeLabel?: string;
  scale: ScaleKind;
  /** Evenly spaced colours that replace the scale's own in the dark theme. */
  darkColours?: string[];
  decimals: number;
  /** Which power the coverage model behind the tooltip and the summary is fitted to. */
  direction?: 'uplink';
  /** Set on a layer that shows the doubt itself, and so must not fade with it. */
  neverFades?: true;
  isOffered(facts: Facts): boolean;
  source(context: LayerContext): LayerSource;
  values(coverage: Prediction | null, own: Layers | null): ArrayLike<number> | null | undefined;
  /** The uncertainty of its values, where that is neither the power's nor its own samples'. */
  sd?(coverage: Prediction, own: Layers | null): ArrayLike<number> | undefined;
  contourLevels?(range: [number, number], targetPsr: number): number[];
  addOptions?(builder: PanelOptionsEditorBuilder<MapOptions>, category: string[]): void;
}

/** Grafana's own dBm unit prints in lower case. */
export const DBM = 'suffix:dBm';
export const DB = 'suffix:dB';
export const SHARE = 'percentunit';
