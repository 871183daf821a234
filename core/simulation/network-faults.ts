import type { Point } from '../geo/point';
import { clamp } from '../statistics';

/** A `dropDb` of Infinity is a dead radio. */
export type Fault = { startMs: number; rampMs?: number } & (
  | { cause: 'node-fault' | 'weak-node-transmitter'; node: string; dropDb: number }
  | { cause: 'station-fault' | 'weak-station-transmitter'; dropDb: number }
  | { cause: 'area-fade'; centre: Point; radiusM: number; dropDb: number }
  | { cause: 'interference'; centre: Point; radiusM: number; lossRate: number }
);

/** What the faults do to one link. */
export interface Impairment {
  downDb: number;
  upDb: number;
  /** The share of packets that another transmitter destroys at the node, and at the station. */
  downLoss: number;
  upLoss: number;
}

/** Full strength to 70% of the radius, and none from 130% of it. */
function reach({ centre, radiusM }: { centre: Point; radiusM: number }, at: Point): number {
  return clamp((1.3 - Math.hypot(at.x - centre.x, at.y - centre.y) / radiusM) / 0.6, 0, 1);
}

export function impairmentOf(
  faults: readonly Fault[],
  node: Point & { id: string },
  station: Point,
  timeMs: number,
): Impairment {
  const total = { downDb: 0, upDb: 0, downLoss: 0, upLoss: 0 };
  for (const fault of faults) {
    if (timeMs <= fault.startMs || ('node' in fault && fault.node !== node.id)) continue;
    const growth = fault.rampMs ? Math.min(1, (timeMs - fault.startMs) / fault.rampMs) : 1;
    if (fault.cause === 'interference') {
      total.downLoss = Math.max(total.downLoss, growth * fault.lossRate * reach(fault, node));
      total.upLoss = Math.max(total.upLoss, growth * fault.lossRate * reach(fault, station));
      continue;
    }
    const dropDb = growth * fault.dropDb * (fault.cause === 'area-fade' ? reach(fault, node) : 1);
    if (fault.cause !== 'weak-node-transmitter') total.downDb += dropDb;
    if (fault.cause !== 'weak-station-transmitter') total.upDb += dropDb;
  }
  return total;
}
