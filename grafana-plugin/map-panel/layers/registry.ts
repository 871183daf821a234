import { changeLayer } from './change-layer';
import { channelLayer } from './channel-layer';
import {
  countLayer,
  hearingLayer,
  marginLayer,
  powerLayer,
  probabilityLayer,
  psrLayer,
  serverLayer,
  signalLayer,
  uncertaintyLayer,
  uplinkLayer,
} from './coverage-layers';
import type { Facts, MapLayer } from './layer';
import { metricLayer } from './metric-layer';

/** In the order of the menu. A new layer is one more object here. */
export const LAYERS: MapLayer[] = [
  powerLayer,
  uplinkLayer,
  signalLayer,
  marginLayer,
  psrLayer,
  probabilityLayer,
  uncertaintyLayer,
  changeLayer,
  serverLayer,
  countLayer,
  hearingLayer,
  channelLayer,
  metricLayer,
];

export function layerById(id: string): MapLayer {
  return LAYERS.find((layer) => layer.id === id) ?? powerLayer;
}

/** The wanted layer; but data without an SNR shows its power, and data without power the first thing that it does have. */
export function layerFor(id: string, facts: Facts): MapLayer {
  const wanted = id === signalLayer.id && !facts.hasSignal ? powerLayer : layerById(id);
  const isUsable = wanted.isOffered(facts) || (facts.hasPower && wanted !== metricLayer && wanted !== channelLayer);
  return isUsable ? wanted : (LAYERS.find((layer) => layer.isOffered(facts)) ?? wanted);
}
