import { fadeRadiiM } from '@remora/core/coverage/fades';
import { nearestStation } from '@remora/core/coverage/group-samples';
import { radioOf } from '@remora/core/coverage/receiver';
import { recogniseLora } from '@remora/core/coverage/recognise-lora';
import type { FitOptions, Sample, Station } from '@remora/core/coverage/types';
import { distanceM, type Point } from '@remora/core/geo/point';
import { pathsOf, type PlanNode } from '@remora/core/planning/nodes';
import type { LoraRadio } from '@remora/core/psr/theory';
import { quantile } from '@remora/core/statistics';
import { thinned } from '@remora/core/thinned';
import { bestSignalDbm, hasPaths, pathSample } from './paths';
import { speaksForItsPlace, toSample, valueOf } from './samples';
import type { Scene, SceneNode } from './scene';
import { troublesOf } from './troubles';

export type Direction = 'power' | 'uplink';

/** A node in an area fade. The fade is laid over the map that the sound nodes give. */
export interface FadedNode extends Point {
  radiusM: number;
  /** Null when it is silent. */
  signalDbm: number | null;
}

/** All that a map of power is made from, in the map panel and the model panel alike. */
export interface MappedSamples {
  samples: Sample[];
  /** Those that are up. */
  stations: Station[];
  fit: Pick<FitOptions, 'radio' | 'alike'>;
  faded: FadedNode[];
  /** Set when the radio must be LoRa, but the data names no spreading factor. */
  guess: LoraRadio | null;
}

/** With more gateways than this, they share one model. */
const MAX_SEPARATE_GATEWAYS = 3;
/** The paths that one map fits, and the fewest for a gateway. */
const PATH_BUDGET = { all: 3000, least: 200 };
const NEAR_SHARE = 0.7;
/** ADR can take any device to the slowest spreading factor that this share of them uses. */
const SLOW_SHARE = 0.05;

/** The nearest nodes, and an even choice of the rest. Choosing by distance, and not by signal, biases nothing. */
function withinBudget(nodes: SceneNode[], station: Station | undefined, budget: number): SceneNode[] {
  if (nodes.length <= budget || !station) return thinned(nodes, budget);
  // The distance in cm and the index in one number, as plain numbers sort ten times as fast.
  const keys = new Float64Array(nodes.length);
  nodes.forEach((node, at) => (keys[at] = Math.round(100 * distanceM(node, station)) * nodes.length + at));
  keys.sort();
  const near = Math.round(NEAR_SHARE * budget);
  return [...keys.subarray(0, near), ...thinned(keys.subarray(near), budget - near)].map(
    (key) => nodes[key % nodes.length],
  );
}

function gatewaysOf(nodes: SceneNode[], down: string[]): string[] {
  const ids = new Set<string>();
  for (const { report } of nodes) for (const link of report?.gateways ?? []) if (!link.down) ids.add(link.station);
  return [...ids].filter((id) => !down.includes(id));
}

function loraOf(nodes: SceneNode[], samples: Sample[]): LoraRadio | null {
  const factors = nodes.flatMap(({ sf }) => sf ?? []);
  if (factors.length > 0) return { kind: 'lora', sf: Math.ceil(quantile(factors, 1 - SLOW_SHARE)) };
  const radio = radioOf(samples);
  return radio.kind === 'lora' ? radio : null;
}

/** `down` names the stations that are down, which give no coverage. */
export function mappedSamples({ site, points, nodes }: Scene, direction: Direction, down: string[]): MappedSamples {
  const { sound, faded, reachM } = troublesOf(nodes);
  const linked = sound.filter((node) => hasPaths(node) && !node.report?.unmeasured);
  const gateways = gatewaysOf(linked, down);
  const alike = gateways.length > MAX_SEPARATE_GATEWAYS;
  const budget = alike ? Math.max(PATH_BUDGET.least, Math.floor(PATH_BUDGET.all / gateways.length)) : Infinity;
  const paths = gateways.flatMap((id) => {
    const station = site.stations.find((each) => each.id === id);
    return withinBudget(linked, station, budget).flatMap((node) => pathSample(node, id) ?? []);
  });
  const direct = sound.filter((node) => !hasPaths(node) && !node.report?.relay && speaksForItsPlace(node));
  const others = [
    ...points.flatMap((point) => toSample(point, direction, point.label) ?? []),
    ...direct.flatMap((node) => toSample(node, direction, node.name) ?? []),
  ].filter(
    (sample) => down.length === 0 || !down.includes(sample.station ?? nearestStation(site.stations, sample)?.id ?? ''),
  );
  const samples = [...others, ...paths];
  // A polled base is no LoRa radio, and a simulator writes levels that no radio hears.
  const isOpen = !site.input.simulated && nodes.every((node) => !node.report || hasPaths(node));
  const known = loraOf(nodes, samples);
  const guess = !known && isOpen ? recogniseLora(samples) : null;
  const radii = fadeRadiiM(faded, sound, reachM);
  return {
    samples,
    stations: site.stations.filter(({ id }) => !down.includes(id)),
    fit: { alike, radio: known ?? guess ?? undefined },
    faded: faded.map((node, i) => {
      const signalDbm = node.report?.silent ? null : (bestSignalDbm(node) ?? valueOf(node, direction) ?? null);
      return { x: node.x, y: node.y, radiusM: radii[i], signalDbm };
    }),
    guess,
  };
}

/** The nodes as a plan takes them: with their own paths, where their reports have those and they are sound. */
export function planNodesOf({ nodes }: Scene, down: string[]): (PlanNode & { name: string })[] {
  const sound = new Set(troublesOf(nodes).sound);
  const gateways = gatewaysOf(nodes, down);
  return nodes.map((node) => {
    const { x, y, name, sf } = node;
    const samples = sound.has(node) && hasPaths(node) ? gateways.flatMap((id) => pathSample(node, id) ?? []) : [];
    const told = samples.filter(({ underDbm }) => underDbm === undefined);
    return { x, y, name, sf, paths: told.flatMap((sample) => pathsOf([sample], [sample.station ?? ''])) };
  });
}
