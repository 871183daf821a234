import { sort } from 'd3-array';
import { distanceM, type Point } from '../../geo/point';
import { CHANNELS_MHZ, type TownLayout } from './layout';

/** Gateways and devices go by their names. */
export type TownFault = { startMs: number; endMs?: number } & (
  | { kind: 'gateway-dead'; gateway: string }
  | { kind: 'gateway-deaf'; gateway: string; dropDb: number }
  | { kind: 'node-dead' | 'join-loop' | 'duty-cycle'; device: string }
  | { kind: 'node-weak'; device: string; dropDb: number }
  | { kind: 'area-fade'; centre: Point; radiusM: number; dropDb: number }
  | { kind: 'channel-jam'; mhz: number; noiseRiseDb: number }
  | { kind: 'backhaul-loss'; lossRate: number }
);

export type TownFaultKind = TownFault['kind'];

export const TOWN_FAULT_KINDS: TownFaultKind[] = [
  'gateway-dead',
  'gateway-deaf',
  'node-dead',
  'node-weak',
  'area-fade',
  'channel-jam',
  'join-loop',
  'backhaul-loss',
  'duty-cycle',
];

const DEVICES_IN_A_FADE = 14;

/** One fault of a kind, where it shows well. Each kind has a target of its own, so that they can be on together. */
export function typicalFault(layout: TownLayout, kind: TownFaultKind, startMs: number): TownFault {
  const { gateways, devices } = layout;
  const meters = devices.filter((device) => device.kind === 'meter');
  const gateway = (at: number): (typeof gateways)[number] => gateways[at % gateways.length];
  // Strong links, which are still heard after a drop, so that the drop can be seen.
  const strongest = sort(meters, (meter) => -Math.max(...layout.signalsDbm(meter)));
  const strong = (rank: number): string => strongest[rank % meters.length].name;
  switch (kind) {
    case 'gateway-dead':
      return { kind, startMs, gateway: gateway(0).name };
    case 'gateway-deaf':
      return { kind, startMs, gateway: gateway(1).name, dropDb: 15 };
    case 'node-weak':
      return { kind, startMs, device: strong(0), dropDb: 20 };
    case 'node-dead':
      return { kind, startMs, device: strong(1) };
    case 'join-loop':
      return { kind, startMs, device: strong(2) };
    case 'duty-cycle':
      return { kind, startMs, device: strong(3) };
    case 'area-fade': {
      const [a, b] = [gateway(gateways.length - 1), gateway(2 * gateways.length - 2)];
      const centre = { x: (2 * a.x + b.x) / 3, y: (2 * a.y + b.y) / 3 };
      const nearest = sort(meters, (meter) => distanceM(meter, centre));
      const farthest = nearest.slice(0, DEVICES_IN_A_FADE).at(-1) ?? centre;
      return { kind, startMs, centre, radiusM: distanceM(farthest, centre) + 1, dropDb: 15 };
    }
    case 'channel-jam':
      return { kind, startMs, mhz: CHANNELS_MHZ[1], noiseRiseDb: 25 };
    case 'backhaul-loss':
      return { kind, startMs, lossRate: 0.4 };
  }
}

/** What the faults take from one path. */
export function dropDb(faults: TownFault[], device: Point & { name: string }, gateway: string): number {
  let totalDb = 0;
  for (const fault of faults) {
    if (fault.kind === 'gateway-dead' && fault.gateway === gateway) return Infinity;
    if (fault.kind === 'gateway-deaf' && fault.gateway === gateway) totalDb += fault.dropDb;
    if (fault.kind === 'node-weak' && fault.device === device.name) totalDb += fault.dropDb;
    if (fault.kind === 'area-fade' && distanceM(fault.centre, device) <= fault.radiusM) totalDb += fault.dropDb;
  }
  return totalDb;
}
