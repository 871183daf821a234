import { isPathMetric } from '@remora/core/coverage/group-samples';
import type { Sample, Station } from '@remora/core/coverage/types';
import type { Readings } from './panel-input';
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

/** A table may spell the SNR in any case. */
export function snrOf({ metrics }: Readings): number | undefined {
  for (const name in metrics) if (/^snr( ?\(db\))?$/i.test(name)) return metrics[name];
  return undefined;
}

/** Survey points and live nodes together, each with its own station, as the map engine takes them. */
export function samplesOf({ points, nodes }: Pick<Scene, 'points' | 'nodes'>, quantity: Quantity): Sample[] {
  const samples = [
    ...points.flatMap((point) => toSample(point, quantity, point.label) ?? []),
    ...nodes.filter(speaksForItsPlace).flatMap((node) => toSample(node, quantity, node.name) ?? []),
  ];
  // A node's metric is that of its best path or of the node itself, so the stations' maps of it would not add up.
  const isPooled = typeof quantity === 'object' && (nodes.length > 0 || !isPathMetric(quantity.metric));
  const isOfSeveral = samples.some(({ station }) => station !== samples[0].station);
  return isPooled && isOfSeveral ? samples.map((sample) => ({ ...sample, station: undefined })) : samples;
}

export function toSample(source: SitePoint, quantity: Quantity, label: string | undefined): Sample | undefined {
  const { x, y, station, sent, sf } = source;
  const value = valueOf(source, quantity);
  const packets = source.received || undefined;
  if (quantity !== 'power' && quantity !== 'uplink') {
    return value === undefined ? undefined : { x, y, value, packets, station, label };
  }
  const psr = psrOf(source);
  if (value === undefined && psr !== 0) return undefined;
  return { x, y, value: value ?? null, snrDb: snrOf(source), packets, psr, sent, station, sf, label };
}

/** The stations that a metric's samples name. Only around those has it a trend. */
export function stationsFor(samples: Sample[], stations: Station[]): Station[] {
  const named = new Set(samples.map(({ station }) => station));
  return stations.filter(({ id }) => named.has(id));
}

/** The names of the scene's other metrics, sorted. */
export function metricNames({ nodes, points }: Scene): string[] {
  const names = new Set<string>();
  for (const list of [nodes, points]) for (const { metrics } of list) for (const name in metrics) names.add(name);
  return [...names].sort();
}
