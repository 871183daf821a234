import type { Sample } from '@remora/core/coverage/types';
import type { Readings } from './panel-input';
import { SNR } from './read-surveys';
import type { Scene, SceneNode } from './scene';
import type { SitePoint } from './site';

/** `power` is the downlink's where that is measured, and otherwise whichever is. */
export type Quantity = 'power' | 'uplink' | 'psr' | { metric: string };

export function valueOf(readings: Readings, quantity: Quantity): number | undefined {
  const { downDbm, powerDbm, upDbm, metrics } = readings;
  if (quantity === 'power') return downDbm ?? powerDbm ?? upDbm;
  if (quantity === 'uplink') return upDbm ?? powerDbm;
  if (quantity === 'psr') return psrOf(readings);
  return metrics && Object.hasOwn(metrics, quantity.metric) ? metrics[quantity.metric] : undefined;
}

function psrOf({ psr, sent, received }: Readings): number | undefined {
  return psr ?? (sent && received !== undefined ? Math.min(1, received / sent) : undefined);
}

/** A flat battery or a dead station is no hole in the coverage, so a silent node counts only when its area has faded. */
export function speaksForItsPlace({ report }: SceneNode): boolean {
  if (report?.stationDown) return false;
  return !report?.silent || report.diagnosis?.cause === 'area-fade';
}

/** Survey points and live nodes together, as the map engine takes them. */
export function samplesOf(scene: Scene, quantity: Quantity): Sample[] {
  const samples: Sample[] = [];
  const add = (source: SitePoint, label: string | undefined): void => {
    const sample = toSample(source, quantity, label);
    if (sample) samples.push(sample);
  };
  for (const point of scene.points) add(point, point.label);
  for (const node of scene.nodes.filter(speaksForItsPlace)) {
    add(node, node.name);
    for (const heard of otherGateways(node)) add(heard, node.name);
  }
  return samples;
}

function toSample(source: SitePoint, quantity: Quantity, label: string | undefined): Sample | undefined {
  const { x, y, station, sent, sf } = source;
  const value = valueOf(source, quantity);
  const packets = source.received || undefined;
  if (quantity !== 'power' && quantity !== 'uplink') {
    return value === undefined ? undefined : { x, y, value, packets, station, label };
  }
  const psr = psrOf(source);
  if (value === undefined && psr !== 0) return undefined;
  return { x, y, value: value ?? null, packets, psr, sent, station, sf, label };
}

function otherGateways({ x, y, sf, report }: SceneNode): SitePoint[] {
  return (report?.gateways ?? [])
    .filter(({ station }) => station !== report?.station)
    .map(({ station, upDbm, received, snrDb }) => {
      return { x, y, sf, station, upDbm, received, metrics: snrDb === null ? undefined : { [SNR]: snrDb } };
    });
}

/** The names of the scene's other metrics, sorted. */
export function metricNames({ nodes, points }: Scene): string[] {
  const names = new Set<string>();
  for (const list of [nodes, points]) for (const { metrics } of list) for (const name in metrics) names.add(name);
  return [...names].sort();
}
