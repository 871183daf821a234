import { boundsOf, type Bounds, type Points } from '../geo/point';
import type { Cluster, ClusterTree } from './cluster-tree';
import { neighbourhoodOf } from './neighbourhood';
import { pick } from './observations';

/** Targets that share one kriging system. Tiles overlap, and fade into each other by their weights. */
export interface Tile {
  indexes: Uint32Array;
  targets: Points;
  weights: Float64Array;
  clusters: Cluster[];
}

export const TUNE = { size: 128, maxTiles: 600, tol: 0.03, overlap: 0.08 };

function within({ x, y }: Points, indexes: Uint32Array, box: Bounds): Uint32Array {
  const marginX = TUNE.overlap * (box.maxX - box.minX);
  const marginY = TUNE.overlap * (box.maxY - box.minY);
  const [west, east, south, north] = [box.minX - marginX, box.maxX + marginX, box.minY - marginY, box.maxY + marginY];
  const kept = new Uint32Array(indexes.length);
  let count = 0;
  for (let i = 0; i < indexes.length; i++) {
    const target = indexes[i];
    if (x[target] >= west && x[target] <= east && y[target] >= south && y[target] <= north) kept[count++] = target;
  }
  return kept.subarray(0, count);
}

/** 1 well inside the interval, 1/2 on its ends, and next to 0 where the overlap ends. */
function fade(at: number, min: number, max: number): number {
  if (max === min) return 1;
  return Math.max(1e-6, Math.min(1, 0.5 + Math.min(at - min, max - at) / (2 * TUNE.overlap * (max - min))));
}

function halve(box: Bounds): Bounds[] {
  const [x, y] = [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2];
  return box.maxX - box.minX > box.maxY - box.minY
    ? [
        { ...box, maxX: x },
        { ...box, minX: x },
      ]
    : [
        { ...box, maxY: y },
        { ...box, minY: y },
      ];
}

/** Halves the targets' box until one neighbourhood serves each part well. `scale` is the residuals' sd. */
export function forEachTile(all: Points, tree: ClusterTree, scale: number, use: (tile: Tile) => void): void {
  const fewestTargets = Math.max(1, all.x.length / TUNE.maxTiles);
  const visit = (box: Bounds, indexes: Uint32Array, depth: number): void => {
    if (indexes.length === 0) return;
    const targets = { x: pick(all.x, indexes), y: pick(all.y, indexes) };
    const bounds = boundsOf(targets);
    const { clusters, loss } = neighbourhoodOf(tree, bounds, TUNE.size);
    const isOnePlace = bounds.minX === bounds.maxX && bounds.minY === bounds.maxY;
    if (loss > TUNE.tol * scale && indexes.length > 2 * fewestTargets && !isOnePlace && depth < 60) {
      return halve(box).forEach((half) => visit(half, within(all, indexes, half), depth + 1));
    }
    const weights = targets.x.map((x, i) => fade(x, box.minX, box.maxX) * fade(targets.y[i], box.minY, box.maxY));
    use({ indexes, targets, weights, clusters });
  };
  visit(
    boundsOf(all),
    new Uint32Array(all.x.length).map((_, i) => i),
    0,
  );
}
