import { DROP_DB } from '@remora/core/alarms/node-state';
import { speaksForItsPlace } from '../../data/samples';
import type { SceneNode } from '../../data/scene';
import { dropDbOf } from '../../data/states';

const LONE_SHARE = 0.2;

/**
 * The nodes whose readings tell of their own trouble and not of their place. One of them in the fit would pass for
 * noise and blur the whole map.
 */
export function loneFaults(nodes: SceneNode[]): SceneNode[] {
  const suspects = nodes.filter((node) => {
    const cause = node.report?.diagnosis?.cause ?? 'none';
    const isOwn = cause === 'node-fault' || cause === 'weak-node-transmitter';
    return speaksForItsPlace(node) && (isOwn || (cause === 'none' && dropDbOf(node) > DROP_DB));
  });
  return suspects.length <= Math.max(1, LONE_SHARE * nodes.length) ? suspects : [];
}
