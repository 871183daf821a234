import { boundsOf, diagonalM, padBounds, type Bounds, type Points } from '../geo/point';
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

/** Smaller tiles than this many would cost time and gain little. */
const MAX_TILES = 300;
/** How far a tile reaches into its neighbours, as a share of its side. */
const OVERLAP = 0.06;
const SMALLEST_TILE_M = 1e-3;

/**
 * Puts the indexes that lie in the box into `kept`, and counts them. V8 compiles a long loop while it first runs, and
 * then bails out at any step after it on every call, so the loop is all that this does.
 */
function keepWithin({ x, y }: Points, indexes: Uint32Array, box: Bounds, kept: Uint32Array): number {
  const marginX = OVERLAP * (box.maxX - box.minX);
  const marginY = OVERLAP * (box.maxY - box.minY);
  const west = box.minX - marginX;
  const east = box.maxX + marginX;
  const south = box.minY - marginY;
  const north = box.maxY + marginY;
  let count = 0;
  for (let i = 0; i < indexes.length; i++) {
    const target = indexes[i];
    if (x[target] >= west && x[target] <= east && y[target] >= south && y[target] <= north) kept[count++] = target;
  }
  return count;
}

/** 1 well inside the interval, 1/2 on its ends, and next to 0 where the overlap ends. */
function fade(at: number, min: number, max: number): number {
  if (max === min) return 1;
  return Math.max(1e-6, Math.min(1, 0.5 + Math.min(at - min, max - at) / (2 * OVERLAP * (max - min))));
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

function tileOf(all: Points, indexes: Uint32Array, box: Bounds, tree: ClusterTree, size: number): Tile {
  const targets = { x: pick(all.x, indexes), y: pick(all.y, indexes) };
  const weights = new Float64Array(indexes.length);
  for (let i = 0; i < weights.length; i++) {
    weights[i] = fade(targets.x[i], box.minX, box.maxX) * fade(targets.y[i], box.minY, box.maxY);
  }
  return { indexes, targets, weights, clusters: neighbourhoodOf(tree, boundsOf(targets), size) };
}

/** Halves the targets' box until each part has few enough samples in it, or few enough targets. */
export function* tilesOver(all: Points, tree: ClusterTree, size: number): Generator<Tile> {
  const fewestTargets = Math.max(1, all.x.length / MAX_TILES);
  const scratch = new Uint32Array(all.x.length);
  const pending = [{ box: boundsOf(all), indexes: scratch.map((_, i) => i) as Uint32Array }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { box, indexes } = next;
    if (indexes.length === 0) continue;
    const isDivisible = indexes.length > 2 * fewestTargets && diagonalM(box) > SMALLEST_TILE_M;
    if (isDivisible && tree.countWithin(padBounds(box, diagonalM(box) / 4), size) > size / 4) {
      pending.push(
        ...halve(box).map((half) => ({
          box: half,
          indexes: scratch.slice(0, keepWithin(all, indexes, half, scratch)),
        })),
      );
    } else {
      yield tileOf(all, indexes, box, tree, size);
    }
  }
}
