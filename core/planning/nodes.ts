import { bestOf } from '../coverage/best-of';
import { predictAt } from '../coverage/predict';
import { isSpreadingFactor } from '../coverage/receiver';
import type { CoverageModel, Layers, Prediction, Sample, Target } from '../coverage/types';
import { type Point, toColumns } from '../geo/point';
import { signalOf, snrFloorDb } from '../radio/signal';
import { mean, normalCdf } from '../statistics';
import type { Places } from './propagation';

/** What one station makes of an installed node's packets. */
export interface MeasuredPath {
  station: string;
  /** Null when it hears none. */
  signalDbm: number | null;
  psr: number;
  sent: number;
}

/** A place to plan for. An installed node's own measurements say more about it than the map does. */
export interface PlanNode extends Point {
  paths?: MeasuredPath[];
  sf?: number;
}

/** How far a fixed link's mean signal drifts. */
const MEASURED_SD_DB = 2;

/** An installed node's paths to these stations, from all of its samples. A station with none does not hear it. */
export function pathsOf(samples: Sample[], stationIds: string[]): MeasuredPath[] {
  return stationIds.map((station) => {
    const own = samples.filter((sample) => sample.station === station);
    const signals = own.flatMap(({ value, snrDb, signalDbm }) =>
      value === null ? [] : (signalDbm ?? signalOf(value, snrDb)),
    );
    let [sent, received] = [0, 0];
    for (const { value, packets = 1, psr = Number(value !== null), sent: count = packets } of own) {
      sent += count;
      received += count * psr;
    }
    return { station, signalDbm: signals.length > 0 ? mean(signals) : null, psr: received / sent || 0, sent };
  });
}

function chanceOf({ signalDbm, psr, sent }: MeasuredPath, target: Target): number {
  if (signalDbm === null) return 0;
  if ('minValue' in target) return normalCdf((signalDbm - target.minValue) / MEASURED_SD_DB);
  const steadied = (psr * sent + 0.5) / (sent + 1);
  return normalCdf((psr - target.minPsr) / Math.sqrt((steadied * (1 - steadied)) / (sent + 1)));
}

function takePath(layers: Layers, node: number, path: MeasuredPath, sensitivityDbm: number, target: Target): void {
  layers.estimate[node] = path.signalDbm ?? Math.min(layers.estimate[node], sensitivityDbm);
  if (path.signalDbm !== null) layers.sd[node] = MEASURED_SD_DB;
  if (layers.psr) layers.psr[node] = path.psr;
  if (layers.probability) layers.probability[node] = chanceOf(path, target);
}

/** The map's prediction at each node, but for the paths that were measured. */
export function predictNodes(model: CoverageModel, nodes: readonly PlanNode[], target: Target): Prediction {
  const mapped = predictAt(model, nodes, { target });
  if (!nodes.some(({ paths }) => paths?.length)) return mapped;
  const { stations, receivers } = mapped;
  const indexes = new Map(model.maps.map(({ id }, index) => [id, index]));
  nodes.forEach(({ paths = [] }, node) => {
    for (const path of paths) {
      const index = indexes.get(path.station);
      if (index !== undefined) takePath(stations[index], node, path, receivers[index].sensitivityDbm, target);
    }
  });
  return bestOf(stations, receivers, target);
}

export function placesOf(
  {
    maps: [
      {
        receiver: { radio },
      },
    ],
  }: CoverageModel,
  nodes: readonly PlanNode[],
): Places {
  const handicapOf = ({ sf }: PlanNode): number =>
    radio.kind === 'lora' && isSpreadingFactor(sf) ? snrFloorDb(sf) - snrFloorDb(radio.sf) : 0;
  return { ...toColumns(nodes), handicapDb: Float64Array.from(nodes, handicapOf) };
}
