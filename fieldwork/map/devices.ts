import { radioOf } from '@remora/core/coverage/receiver';
import type { CoverageModel, Sample } from '@remora/core/coverage/types';
import { boundsOf, diagonalM } from '@remora/core/geo/point';
import { pathsOf, type PlanNode } from '@remora/core/planning/nodes';
import type { SurveyPoint } from '@remora/core/survey/survey';
import type { NamedPoint } from '../input/places';

export type Node = NamedPoint & PlanNode;

/** A device whose fixes spread further than this was carried around. */
const FIXED_M = 50;

/** The survey's devices that stayed in one place, with their measured paths. There is a point for each sample. */
export function fixedDevices(points: SurveyPoint[], samples: Sample[], { maps }: CoverageModel): Node[] {
  const byDevice = new Map<string, Sample[]>();
  points.forEach(({ device }, i) => {
    if (device !== undefined && !byDevice.get(device)?.push(samples[i])) byDevice.set(device, [samples[i]]);
  });
  const ids = maps.map(({ id }) => id);
  const named = (own: Sample[]): string[] => ids.filter((id) => own.some(({ station }) => station === id));
  // Where no device names two stations, a station without a row may not have been logged at all.
  const listsAll = [...byDevice.values()].some((own) => named(own).length > 1);
  return [...byDevice].flatMap(([label, own]) => {
    if (diagonalM(boundsOf(own)) > FIXED_M) return [];
    const radio = radioOf(own);
    return {
      label,
      x: own[0].x,
      y: own[0].y,
      sf: radio.kind === 'lora' ? radio.sf : undefined,
      paths: pathsOf(own, listsAll ? ids : named(own)),
    };
  });
}

/** The nodes that were given, each with the paths of the device of its name and place; or else the devices. */
export function nodesAmong(devices: Node[], given: NamedPoint[] | undefined): Node[] | undefined {
  if (!given) return devices.length > 1 ? devices : undefined;
  const byName = new Map(devices.map((device) => [device.label, device]));
  return given.map((node) => {
    const device = byName.get(node.label);
    return device && diagonalM(boundsOf([device, node])) <= FIXED_M ? { ...device, ...node } : node;
  });
}
