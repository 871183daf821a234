import FlatQueue from 'flatqueue';
import type { Bounds } from '../geo/point';
import { ROOT, type Cluster, type ClusterTree } from './cluster-tree';

/**
 * All observations as at most `size` clusters, as seen from a box: near ones singly, far ones in ever larger groups.
 * Unlike the nearest N, this leaves no side of the box unseen, and is not used up by one dense street.
 */
export function neighbourhoodOf(tree: ClusterTree, box: Bounds, size: number, roots = [ROOT]): Cluster[] {
  const settled: Cluster[] = [];
  const divisible = new FlatQueue<Cluster>();
  const add = (cluster: Cluster): void => {
    const loss = tree.lossWithin(cluster, box);
    if (loss > 0) divisible.push(cluster, -loss);
    else settled.push(cluster);
  };
  roots.forEach(add);
  while (divisible.length > 0 && settled.length + divisible.length < size) {
    const worst = divisible.pop() as Cluster;
    add(tree.firstHalf(worst));
    add(tree.secondHalf(worst));
  }
  return settled.concat(divisible.ids.slice(0, divisible.length));
}
