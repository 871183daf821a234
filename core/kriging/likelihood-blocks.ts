import { ClusterTree, ROOT, type Cluster } from './cluster-tree';
import { covarianceTable } from './dense/covariance-table';
import { termValues, type Drift } from './drift';
import { pickObservations, type Observations } from './observations';
import type { VariogramModel } from './variogram-model';

const MAX_WHOLE = 200;
const BLOCK_SIZE = 80;
const MAX_LOCAL_BLOCKS = 14;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const GEOMETRY_ONLY: VariogramModel = { nugget: 0, structures: [] };

/** The 1st, 2nd, 3rd, 5th, 8th... highest on each term. For path loss these are the few samples close to the station. */
function extremesOf(observations: Observations, drift: Drift): number[] {
  return drift.flatMap((term) => {
    const values = termValues(term, observations);
    const sorted = values.toSorted();
    const extremes: number[] = [];
    for (let rank = 1; rank < values.length / 10; rank = Math.ceil(rank * 1.4)) {
      extremes.push(values.indexOf(sorted[values.length - rank]));
    }
    return extremes;
  });
}

/**
 * Groups of observations whose likelihoods are multiplied as if they were independent, which bounds the cost of a
 * fit. One group is spread over the whole area and sees the drift and long ranges; the others are compact and see the nugget.
 */
export function likelihoodBlocks(observations: Observations, drift: Drift): Observations[] {
  const { length } = observations.x;
  if (length <= MAX_WHOLE) return [observations];
  const tree = new ClusterTree(observations, [], covarianceTable(GEOMETRY_ONLY), 0);
  const extremes = new Set(extremesOf(observations, drift));
  const isSpread = (index: number): boolean => (index * GOLDEN_RATIO) % 1 < BLOCK_SIZE / length || extremes.has(index);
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
