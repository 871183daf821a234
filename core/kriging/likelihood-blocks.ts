import { ClusterTree, ROOT, type Cluster } from './cluster-tree';
import { covarianceTable } from './dense/covariance-table';
import { pickObservations, type Observations } from './observations';
import type { VariogramModel } from './variogram-model';

const MAX_WHOLE = 200;
const BLOCK_SIZE = 110;
const MAX_LOCAL_BLOCKS = 12;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const GEOMETRY_ONLY: VariogramModel = { nugget: 0, structures: [] };

/**
 * Groups of observations whose likelihoods are multiplied as if they were independent, which bounds the cost of a
 * fit. One group is spread over the whole area and sees long ranges; the others are compact and see the nugget.
 */
export function likelihoodBlocks(observations: Observations): Observations[] {
  const { length } = observations.x;
  if (length <= MAX_WHOLE) return [observations];
  const tree = new ClusterTree(observations, [], covarianceTable(GEOMETRY_ONLY), 0);
  const isSpread = (index: number): boolean => (index * GOLDEN_RATIO) % 1 < BLOCK_SIZE / length;
  const localBlocks = (cluster: Cluster, quota: number): number[][] => {
    if (quota === 0) return [];
    const size = tree.sizeOf(cluster);
    if (size * (1 - BLOCK_SIZE / length) <= BLOCK_SIZE)
      return [tree.membersOf(cluster).filter((index) => !isSpread(index))];
    const share = Math.round((quota * tree.sizeOf(tree.firstHalf(cluster))) / size);
    return [...localBlocks(tree.firstHalf(cluster), share), ...localBlocks(tree.secondHalf(cluster), quota - share)];
  };
  return [tree.membersOf(ROOT).filter(isSpread), ...localBlocks(ROOT, MAX_LOCAL_BLOCKS)]
    .filter((block) => block.length > 0)
    .map((block) => pickObservations(observations, block));
}
