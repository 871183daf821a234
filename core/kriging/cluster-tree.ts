import { lookUp, type CovarianceTable } from './dense/covariance-table';
import type { Sites } from './dense/system';
import type { Observations } from './observations';

/** Neighbouring observations, standing in for them as their weighted mean. */
export interface Cluster {
  /** Its members are `order[start]` up to `order[end]`. */
  start: number;
  end: number;
  x: number;
  y: number;
  /** The members' root mean square distance from their centre. */
  radiusM: number;
  isWide: boolean;
  spread: number;
  noise: number;
  means: number[];
  /** Roughly how far an estimate within the cluster is off because its members are merged; 0 for one observation. */
  loss: number;
  /** How far from the cluster that error is felt. */
  reachM: number;
  halves: [Cluster, Cluster] | null;
}

/** The share of a cluster's squared radius that best mimics the averaging of covariances over its members. */
const SPREAD_SHARE = 0.6;

/** Halves the observations again and again, as far as it is asked to. */
export class ClusterTree {
  readonly root: Cluster;
  readonly order: Uint32Array;

  constructor(
    private readonly observations: Observations,
    private readonly columns: Float64Array[],
    private readonly table: CovarianceTable,
    private readonly nugget: number,
  ) {
    this.order = new Uint32Array(observations.x.length).map((_, i) => i);
    this.root = this.summarise(0, this.order.length);
  }

  halvesOf(cluster: Cluster): [Cluster, Cluster] {
    return (cluster.halves ??= this.split(cluster));
  }

  sitesOf(clusters: Cluster[]): Sites {
    const { length } = clusters;
    const buffer = new Float64Array(length * (4 + this.columns.length));
    const column = (j: number): Float64Array => buffer.subarray(j * length, (j + 1) * length);
    const sites = {
      x: column(0),
      y: column(1),
      noise: column(2),
      spread: column(3),
      columns: this.columns.map((_, j) => column(4 + j)),
    };
    for (let i = 0; i < length; i++) {
      const cluster = clusters[i];
      sites.x[i] = cluster.x;
      sites.y[i] = cluster.y;
      sites.noise[i] = cluster.noise;
      sites.spread[i] = cluster.spread;
      for (let j = 0; j < cluster.means.length; j++) sites.columns[j][i] = cluster.means[j];
    }
    return sites;
  }

  private split({ start, end, x, y, isWide }: Cluster): [Cluster, Cluster] {
    const { order } = this;
    const along = isWide ? this.observations.x : this.observations.y;
    const cut = isWide ? x : y;
    let middle = start;
    for (let i = start; i < end; i++) {
      const member = order[i];
      if (along[member] >= cut) continue;
      order[i] = order[middle];
      order[middle++] = member;
    }
    if (middle === start || middle === end) middle = (start + end) >> 1;
    return [this.summarise(start, middle), this.summarise(middle, end)];
  }

  private summarise(start: number, end: number): Cluster {
    const { order, columns, table } = this;
    const { x, y, noise } = this.observations;
    // Offsets from one member keep the squares exact for map coordinates in the millions.
    const x0 = x[order[start]];
    const y0 = y[order[start]];
    const means = columns.map(() => 0);
    let [total, squares, east, north, eastSquares, northSquares] = [0, 0, 0, 0, 0, 0];
    for (let i = start; i < end; i++) {
      const member = order[i];
      const weight = 1 / noise[member];
      const dx = x[member] - x0;
      const dy = y[member] - y0;
      total += weight;
      squares += weight * weight;
      east += weight * dx;
      north += weight * dy;
      eastSquares += weight * dx * dx;
      northSquares += weight * dy * dy;
      for (let j = 0; j < means.length; j++) means[j] += weight * columns[j][member];
    }
    for (let j = 0; j < means.length; j++) means[j] /= total;
    const width = eastSquares / total - (east / total) ** 2;
    const height = northSquares / total - (north / total) ** 2;
    const squaredRadius = Math.max(0, width + height);
    const spread = SPREAD_SHARE * squaredRadius;
    const inner = spread > 0 ? Math.max(0, table.sill - lookUp(table.cubics, (2 * spread) / table.unitM ** 2)) : 0;
    // Detail that is drowned in noise is no loss.
    const clarity = inner > 0 ? inner / (inner + this.nugget / total) : 0;
    const radiusM = Math.sqrt(squaredRadius);
    return {
      start,
      end,
      x: x0 + east / total,
      y: y0 + north / total,
      radiusM,
      isWide: width > height,
      spread,
      noise: this.nugget / total + (inner * squares) / total ** 2,
      means,
      loss: Math.sqrt(inner * clarity),
      reachM: clarity > 0 ? radiusM / Math.cbrt(clarity) : 0,
      halves: null,
    };
  }
}
