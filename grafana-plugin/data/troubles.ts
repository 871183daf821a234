import { DROP_DB } from '@remora/core/alarms/node-state';
import { boundsOf, diagonalM, distanceM } from '@remora/core/geo/point';
import type { SceneNode } from './scene';
import { dropDbOf } from './states';

export interface Troubles {
  /** Those whose readings tell of their place as it usually is. */
  sound: SceneNode[];
  /** Those in an area that has faded for now. */
  faded: SceneNode[];
  /** How far a fade may reach from a node. */
  reachM: number;
}

/** More undiagnosed drops than this share of the nodes are no faults of their own. */
const LONE_SHARE = 0.2;
/** A fade over more than this share of the nodes is the map. */
const FADE_SHARE = 0.5;
const FRINGE_DB = 4;
const REACH_SHARE = 0.2;

const OWN_CAUSES = ['node-fault', 'weak-node-transmitter', 'device-setup'];

const causeOf = ({ report }: SceneNode): string => report?.diagnosis?.cause ?? 'none';
const isInFade = (node: SceneNode): boolean =>
  causeOf(node) === 'area-fade' || node.report?.incident?.alarm === 'area-fade';

/**
 * Parts the nodes by what their readings mean for a map. A node's own fault says nothing of its place. A fade does,
 * but in the fit it would pass for noise and blur the whole map.
 */
export function troublesOf(nodes: SceneNode[]): Troubles {
  const reachM = nodes.length > 0 ? REACH_SHARE * diagonalM(boundsOf(nodes)) : 0;
  const diagnosed = nodes.filter(isInFade);
  const isFaded = (node: SceneNode): boolean =>
    isInFade(node) || (dropDbOf(node) > FRINGE_DB && diagnosed.some((other) => distanceM(node, other) < reachM));
  const isOwnFault = (node: SceneNode): boolean =>
    OWN_CAUSES.includes(causeOf(node)) || Boolean(node.report?.silent && !node.report.stationDown && !isInFade(node));
  const working = nodes.filter((node) => !isOwnFault(node));
  const faded = working.filter(isFaded);
  if (faded.length > FADE_SHARE * working.length) return { sound: working, faded: [], reachM };
  const suspects = working.filter((node) => causeOf(node) === 'none' && dropDbOf(node) > DROP_DB);
  const isLone = suspects.length <= Math.max(1, LONE_SHARE * nodes.length) && suspects.length < working.length;
  const unsound = new Set([...faded, ...(isLone ? suspects : [])]);
  return { sound: working.filter((node) => !unsound.has(node)), faded, reachM };
}

/** For a map of something other than the usual signal, in which a fade belongs. All of them, if none would be left. */
export function withoutFaulty(nodes: SceneNode[]): SceneNode[] {
  const { sound, faded } = troublesOf(nodes);
  return sound.length + faded.length > 0 ? [...sound, ...faded] : nodes;
}
