import type { Bounds } from '../geo/point';
import { lookUp, type CovarianceTable } from './dense/covariance-table';
import type { Sites } from './dense/system';
import type { Observations } from './observations';

/** Neighbouring observations, standing in for them as their weighted mean. It is an offset into the tree's records. */
export type Cluster = number;

export const ROOT: Cluster = 0;

// A cluster's record, which ends with the mean of each column. Objects would cost more to collect than to krige.
const [START, END, FIRST_HALF, X, Y, IS_WIDE, SQUARED_RADIUS, NOISE, LOSS, REACH, MEANS] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
];
// An observation's row, which ends with its columns. Rows move so that each cluster's lie together.
const [ROW_X, ROW_Y, ROW_WEIGHT, ROW_INDEX, ROW_COLUMNS] = [0, 1, 2, 3, 4];

/** The share of a cluster's squared radius that best mimics the averaging of covariances over its members. */
const SPREAD_SHARE = 0.6;
/** A tight pair in an empty stretch tells the slope of all of it, so a half keeps this much of its parent's importance. */
const INHERITED = 0.83;

/** Halves the observations again and again, as far as it is asked to. */
export class ClusterTree {
  private readonly rows: Float64Array;
  private readonly records: Float64Array;
  private readonly columnCount: number;
  private used = 0;

  constructor(
    { x, y, noise }: Observations,
    columns: Float64Array[],
    private readonly table: CovarianceTable,
    private readonly nugget: number,
  ) {
    const width = ROW_COLUMNS + columns.length;
    const rows = new Float64Array(x.length * width);
    for (let i = 0, row = 0; i < x.length; i++, row += width) {
      rows[row + ROW_X] = x[i];
      rows[row + ROW_Y] = y[i];
      rows[row + ROW_WEIGHT] = 1 / noise[i];
      rows[row + ROW_INDEX] = i;
      for (let j = 0; j < columns.length; j++) rows[row + ROW_COLUMNS + j] = columns[j][i];
    }
    this.rows = rows;
    this.columnCount = columns.length;
    this.records = new Float64Array(2 * x.length * (MEANS + columns.length));
    this.addCluster(0, x.length, ROOT);
  }

  sizeOf(cluster: Cluster): number {
    return this.records[cluster + END] - this.records[cluster + START];
  }

  /** As indexes into the observations. */
  membersOf(cluster: Cluster): number[] {
    const indexAt = (i: number): number => this.rows[i * (ROW_COLUMNS + this.columnCount) + ROW_INDEX];
    return Array.from({ length: this.sizeOf(cluster) }, (_, i) => indexAt(this.records[cluster + START] + i));
  }

  firstHalf(cluster: Cluster): Cluster {
    if (this.records[cluster + FIRST_HALF] === 0) this.split(cluster);
    return this.records[cluster + FIRST_HALF] | 0;
  }

  secondHalf(cluster: Cluster): Cluster {
    return this.firstHalf(cluster) + MEANS + this.columnCount;
  }

  /** Roughly how far estimates in the box are off because the cluster's members are merged. */
  lossWithin(cluster: Cluster, box: Bounds): number {
    const { records } = this;
    if (records[cluster + LOSS] === 0) return 0;
    const dx = Math.max(box.minX - records[cluster + X], records[cluster + X] - box.maxX, 0);
    const dy = Math.max(box.minY - records[cluster + Y], records[cluster + Y] - box.maxY, 0);
    const gapM = Math.max(0, Math.sqrt(dx * dx + dy * dy) - Math.sqrt(records[cluster + SQUARED_RADIUS]));
    const nearness = records[cluster + REACH] / (records[cluster + REACH] + gapM);
    const cubed = nearness * nearness * nearness;
    // Nearer samples screen it, so its effect falls steeply.
    return records[cluster + LOSS] * cubed * cubed;
  }

  /** Roughly how many observations lie in the box. Counting stops at `enough`. */
  countWithin(box: Bounds, enough: number, cluster = ROOT): number {
    const x = this.records[cluster + X];
    const y = this.records[cluster + Y];
    const outsideM = Math.max(box.minX - x, x - box.maxX, box.minY - y, y - box.maxY);
    if (outsideM * outsideM >= 4 * this.records[cluster + SQUARED_RADIUS])
      return outsideM > 0 ? 0 : this.sizeOf(cluster);
    const found = this.countWithin(box, enough, this.firstHalf(cluster));
    return found >= enough ? found : found + this.countWithin(box, enough - found, this.secondHalf(cluster));
  }

  sitesOf(clusters: Cluster[]): Sites {
    const { length } = clusters;
    const buffer = new Float64Array(length * (4 + this.columnCount));
    const fields = [X, Y, NOISE, SQUARED_RADIUS];
    for (let j = 0; j < this.columnCount; j++) fields.push(MEANS + j);
    const [x, y, noise, spread, ...columns] = fields.map((field, j) => {
      const column = buffer.subarray(j * length, (j + 1) * length);
      for (let i = 0; i < length; i++) column[i] = this.records[clusters[i] + field];
      return column;
    });
    for (let i = 0; i < length; i++) spread[i] *= SPREAD_SHARE;
    return { x, y, noise, spread, columns };
  }

  private split(cluster: Cluster): void {
    const { rows, records } = this;
    const width = ROW_COLUMNS + this.columnCount;
    const start = records[cluster + START] | 0;
    const end = records[cluster + END] | 0;
    const axis = records[cluster + IS_WIDE] ? ROW_X : ROW_Y;
    const cut = records[cluster + (axis === ROW_X ? X : Y)];
    let middle = start;
    for (let i = start; i < end; i++) {
      if (rows[i * width + axis] >= cut) continue;
      for (let j = 0; j < width; j++) {
        const moved = rows[i * width + j];
        rows[i * width + j] = rows[middle * width + j];
        rows[middle * width + j] = moved;
      }
      middle++;
    }
    if (middle === start || middle === end) middle = (start + end) >> 1;
    records[cluster + FIRST_HALF] = this.used;
    this.addCluster(start, middle, cluster);
    this.addCluster(middle, end, cluster);
  }

  private addCluster(start: number, end: number, parent: Cluster): void {
    const { rows, records, columnCount, used: cluster } = this;
    const width = ROW_COLUMNS + columnCount;
    this.used += MEANS + columnCount;
    // Offsets from one member keep the squares exact for map coordinates in the millions.
    const x0 = rows[start * width + ROW_X];
    const y0 = rows[start * width + ROW_Y];
    let total = 0,
      squares = 0,
      east = 0,
      north = 0,
      eastSquares = 0,
      northSquares = 0;
    for (let row = start * width; row < end * width; row += width) {
      const weight = rows[row + ROW_WEIGHT];
      const dx = rows[row + ROW_X] - x0;
      const dy = rows[row + ROW_Y] - y0;
      total += weight;
      squares += weight * weight;
      east += weight * dx;
      north += weight * dy;
      eastSquares += weight * dx * dx;
      northSquares += weight * dy * dy;
    }
    for (let j = 0; j < columnCount; j++) {
      let sum = 0;
      for (let row = start * width; row < end * width; row += width)
        sum += rows[row + ROW_WEIGHT] * rows[row + ROW_COLUMNS + j];
      records[cluster + MEANS + j] = sum / total;
    }
    const eastVariance = (eastSquares - (east * east) / total) / total;
    const northVariance = (northSquares - (north * north) / total) / total;
    records[cluster + START] = start;
    records[cluster + END] = end;
    records[cluster + X] = x0 + east / total;
    records[cluster + Y] = y0 + north / total;
    records[cluster + IS_WIDE] = eastVariance > northVariance ? 1 : 0;
    records[cluster + SQUARED_RADIUS] = Math.max(0, eastVariance + northVariance);
    records[cluster + NOISE] = this.nugget / total;
    if (end - start > 1) this.rateMerging(cluster, parent, squares / (total * total));
  }

  /** What merging the members costs, and how far away that is felt. */
  private rateMerging(cluster: Cluster, parent: Cluster, oneOverMembers: number): void {
    const { records, table } = this;
    const squaredRadius = records[cluster + SQUARED_RADIUS];
    const inner = table.sill - lookUp(table.cubics, (2 * SPREAD_SHARE * squaredRadius) / (table.unitM * table.unitM));
    if (!(squaredRadius > 0 && inner > 0)) return;
    const wide = table.sill - lookUp(table.cubics, (8 * SPREAD_SHARE * squaredRadius) / (table.unitM * table.unitM));
    const clarity = inner / (inner + records[cluster + NOISE]);
    // A mean of few members strays from the field's mean there, unless the field is so smooth that it is a plane.
    records[cluster + NOISE] += Math.min(inner, Math.max(0, 4 * inner - wide)) * oneOverMembers;
    records[cluster + LOSS] = Math.max(Math.sqrt(inner), INHERITED * records[parent + LOSS]);
    // The noisier a cluster is for its size, the wider kriging averages around it.
    records[cluster + REACH] = Math.max(
      Math.sqrt(squaredRadius) / Math.cbrt(clarity),
      INHERITED * records[parent + REACH],
    );
  }
}
