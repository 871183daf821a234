import type { Points } from '../../geo/point';
import type { CovarianceTable } from './covariance-table';
import { FREE, loadPlaces, loadTargets, openHeap, PRODUCTS, SQUARES, TARGETS } from './heap';
import { blockOffset, fastestRoutines, LANES, type Routines } from './routines';

/** The rows of a kriging system: single observations, or the means of clusters. */
export interface Sites extends Points {
  /** The variance that is each site's own. */
  noise: Float64Array;
  /** Square metres added to every squared distance from the site, for a cluster's extent. */
  spread?: Float64Array;
  /** Up to eight vectors B: the values, then the trend's terms. */
  columns: Float64Array[];
}

const COLUMNS = FREE;
/** Pads the sites to whole panels; nothing is correlated with it. */
const FAR_AWAY = 1e15;
const SMALLEST_PIVOT = 1e-9;

/**
 * The Cholesky factor of a covariance matrix K, asked eight vectors k at a time. All systems share one heap, so
 * only the newest may be used.
 */
export class KrigingSystem {
  logDeterminant = 0;
  private heap: Float64Array;
  private readonly rows: number;
  private readonly panel: number;
  private readonly places: number;
  private readonly factor: number;

  constructor(
    private readonly sites: Sites,
    private readonly table: CovarianceTable,
    private readonly routines: Routines = fastestRoutines(),
  ) {
    const blocks = Math.ceil(sites.x.length / LANES);
    this.rows = sites.x.length + (sites.x.length % 2);
    this.panel = COLUMNS + blocks * LANES * LANES;
    this.places = this.panel + blocks * LANES * LANES;
    this.factor = this.places + blocks * LANES * 3;
    this.heap = openHeap(routines, table, this.factor + blockOffset(blocks)).fill(FAR_AWAY, this.places, this.factor);
    loadPlaces(this.heap, this.places, sites, table.unitM);
    // Without a nugget, close samples make K singular: add the least noise that mends it.
    for (let jitter = 0; !this.factorise(jitter); jitter = jitter * 30 || 1e-7 * (table.sill || 1)) {
      if (!(jitter < Infinity)) throw new Error('The covariance matrix holds values that are not numbers.');
    }
    this.loadColumns();
  }

  /** Copies the factor out of the heap. The function that it returns makes this system the newest again. */
  keep(): () => KrigingSystem {
    const copy = this.heap.slice(COLUMNS, this.factor + blockOffset(Math.ceil(this.rows / LANES)));
    return () => {
      this.heap = openHeap(this.routines, this.table, COLUMNS + copy.length);
      this.heap.set(copy, COLUMNS);
      return this;
    };
  }

  /** k' K^-1 k, for one vector of the last question. */
  explained(lane: number): number {
    return this.heap[SQUARES + lane];
  }

  /** B' K^-1 k, for one column and one vector of the last question. */
  weighted(column: number, lane: number): number {
    return -this.heap[PRODUCTS + column * LANES + lane];
  }

  /** Asks with the covariances to the targets from `first` on. */
  askTargets(targets: Points, first: number): void {
    loadTargets(this.heap, targets, first, this.table.unitM);
    this.routines.covariances(this.panel, this.places, this.rows, TARGETS);
    this.answer();
  }

  /** K^-1 B c, for a combination c of the columns. */
  solve(combination: number[]): Float64Array {
    const { heap } = this;
    const solution = new Float64Array(this.rows).map((_, row) =>
      combination.reduce((sum, c, j) => sum + c * heap[COLUMNS + row * LANES + j], 0),
    );
    for (let row = this.rows - 1; row >= 0; row--) {
      const left = this.factor + blockOffset(row >> 3) + (row % LANES);
      solution[row] *= heap[left + row * LANES];
      for (let k = 0; k < row; k++) solution[k] -= solution[row] * heap[left + k * LANES];
    }
    return solution;
  }

  /** Asks with the unit vectors of the sites from `first` on, which gives rows of the inverse. */
  askSites(first: number): void {
    this.heap.fill(0, this.panel, this.places);
    for (let lane = 0; lane < LANES && first + lane < this.rows; lane++) {
      this.heap[this.panel + (first + lane) * LANES + lane] = 1;
    }
    this.answer(first);
  }

  /** Asks with the columns themselves, which gives B' K^-1 B. */
  askColumns(): void {
    this.multiply(COLUMNS);
  }

  /** L^-1 k, for one vector of the last question. */
  whitened(lane: number): Float64Array {
    const whitened = new Float64Array(this.rows);
    for (let row = 0; row < this.rows; row++) whitened[row] = this.heap[this.panel + row * LANES + lane];
    return whitened;
  }

  private answer(first = 0): void {
    this.routines.solve(this.factor, this.panel, this.rows, first);
    this.routines.sumSquares(SQUARES, this.panel, this.rows);
    this.multiply(this.panel);
  }

  private multiply(panel: number): void {
    for (let column = 0; column < this.sites.columns.length; column += 2) {
      const out = PRODUCTS + column * LANES;
      for (let i = out; i < out + 2 * LANES; i++) this.heap[i] = 0;
      this.routines.subtractProducts(out, COLUMNS + column, panel, this.rows);
    }
  }

  private loadColumns(): void {
    const { heap } = this;
    heap.fill(0, COLUMNS, this.panel);
    this.sites.columns.forEach((column, lane) => {
      for (let row = 0; row < column.length; row++) heap[COLUMNS + row * LANES + lane] = column[row];
    });
    this.routines.solve(this.factor, COLUMNS, this.rows, 0);
  }

  /** Each eight new rows of the factor are a solve against the rows before them. False if K is singular. */
  private factorise(jitter: number): boolean {
    const { heap, routines } = this;
    this.logDeterminant = 0;
    for (let first = 0; first < this.rows; first += LANES) {
      const block = this.factor + blockOffset(first / LANES);
      for (let lane = 0; lane < LANES; lane++) {
        for (let axis = 0; axis < 3; axis++)
          heap[TARGETS + axis * LANES + lane] = heap[this.places + 3 * (first + lane) + axis];
      }
      routines.covariances(block, this.places, first + LANES, TARGETS);
      routines.solve(this.factor, block, first, 0);
      const corner = block + first * LANES;
      for (let lane = 0; lane < LANES; lane += 2)
        routines.subtractProducts(corner + lane * LANES, block + lane, block, first);
      if (!this.factoriseCorner(corner, first, jitter)) return false;
    }
    return true;
  }

  private factoriseCorner(corner: number, first: number, jitter: number): boolean {
    const { heap } = this;
    const { noise } = this.sites;
    let product = 1;
    for (let k = 0; k < LANES; k++) {
      const row = corner + k * LANES;
      const pivot = first + k < noise.length ? heap[row + k] + noise[first + k] + jitter : 1;
      if (!(pivot > SMALLEST_PIVOT * this.table.sill)) return false;
      product *= pivot;
      const reciprocal = 1 / Math.sqrt(pivot);
      heap[row + k] = reciprocal;
      for (let i = k + 1; i < LANES; i++) heap[row + i] *= reciprocal;
      for (let i = k + 1; i < LANES; i++) {
        for (let j = i; j < LANES; j++) heap[corner + i * LANES + j] -= heap[row + i] * heap[row + j];
      }
    }
    this.logDeterminant += Math.log(product);
    return true;
  }
}
