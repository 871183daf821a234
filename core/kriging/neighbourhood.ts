import FlatQueue from 'flatqueue';
import type { Bounds } from '../geo/point';
import type { Cluster, ClusterTree } from './cluster-tree';

export interface Neighbourhood {
  /** Every observation is in exactly one. */
  clusters: Cluster[];
  /** Roughly how far estimates in the box are off because of the merging. */
  loss: number;
}

function lossWithin(box: Bounds, { x, y, radiusM, reachM, loss }: Cluster): number {
  const dx = Math.max(box.minX - x, x - box.maxX, 0);
  const dy = Math.max(box.minY - y, y - box.maxY, 0);
  const nearness = reachM / (reachM + Math.max(0, Math.sqrt(dx * dx + dy * dy) - radiusM));
  return loss * nearness * nearness;
}

/**
 * All observations as at most `size` clusters, as seen from a box: near ones singly, far ones in ever larger groups.
 * Unlike the nearest N, this leaves no side of the box unseen, and is not used up by one dense street.
 */
export function neighbourhoodOf(tree: ClusterTree, box: Bounds, size: number, roots = [tree.root]): Neighbourhood {
  const clusters: Cluster[] = [];
  const divisible = new FlatQueue<Cluster>();
  const add = (cluster: Cluster): void => {
    if (cluster.loss > 0) divisible.push(cluster, -lossWithin(box, cluster));
    else clusters.push(cluster);
  };
  roots.forEach(add);
  while (divisible.length > 0 && clusters.length + divisible.length < size)
    tree.halvesOf(divisible.pop() as Cluster).forEach(add);
  let squaredLoss = 0;
  for (let i = 0; i < divisible.length; i++) {
    clusters.push(divisible.ids[i]);
    squaredLoss += divisible.values[i] ** 2;
  }
  return { clusters, loss: Math.sqrt(squaredLoss) };
}
