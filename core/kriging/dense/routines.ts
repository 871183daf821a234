import { lookUp } from './covariance-table';
import { ROUTINES_WASM_BASE64 } from './routines-wasm';

/** A panel is a matrix of eight columns, stored row by row. */
export const LANES = 8;

/**
 * The loops where kriging spends its time. Arguments are indexes into one heap of doubles, which starts with the
 * covariance table.
 */
export interface Routines {
  /** The heap, at least this long. Growing it keeps its content but not the older view. */
  reserve(doubles: number): Float64Array;
  /** Fills a panel with covariances. `sites` holds (x, y, spread) triples; `targets` eight x, eight y, eight spreads. */
  covariances(out: number, sites: number, count: number, targets: number): void;
  /** From two rows at `out`, subtracts two columns at `left`, transposed, times the panel. */
  subtractProducts(out: number, left: number, panel: number, count: number): void;
  /** Forward substitution in place, over an even number of rows. Those before `first`, which is even too, must be zero. */
  solve(factor: number, panel: number, count: number, first: number): void;
  /** Each column's sum of squares. */
  sumSquares(out: number, panel: number, count: number): void;
}

/** Where a Cholesky factor keeps each eight rows, transposed into a panel. Its diagonal holds reciprocals. */
export function blockOffset(block: number): number {
  return (LANES * LANES * block * (block + 1)) / 2;
}

const DOUBLES_PER_PAGE = 8192;

export function wasmRoutines(): Routines {
  const bytes = Uint8Array.from(atob(ROUTINES_WASM_BASE64), (character) => character.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  const memory = exports.memory as WebAssembly.Memory;
  let heap = new Float64Array(memory.buffer);
  const reserve = (doubles: number): Float64Array => {
    if (doubles > heap.length) {
      memory.grow(Math.ceil((doubles - heap.length) / DOUBLES_PER_PAGE));
      heap = new Float64Array(memory.buffer);
    }
    return heap;
  };
  return { ...(exports as unknown as Routines), reserve };
}

/** The same loops for where WebAssembly is forbidden, as under a strict content security policy. */
export class ScriptRoutines implements Routines {
  private heap = new Float64Array(0);

  reserve(doubles: number): Float64Array {
    if (doubles > this.heap.length) {
      const old = this.heap;
      this.heap = new Float64Array(doubles);
      this.heap.set(old);
    }
    return this.heap;
  }

  covariances(out: number, sites: number, count: number, targets: number): void {
    const { heap } = this;
    for (let site = sites; site < sites + 3 * count; site += 3) {
      for (let target = targets; target < targets + LANES; target++) {
        const dx = heap[target] - heap[site];
        const dy = heap[target + LANES] - heap[site + 1];
        heap[out++] = lookUp(heap, heap[target + 2 * LANES] + heap[site + 2] + dx * dx + dy * dy);
      }
    }
  }

  subtractProducts(out: number, left: number, panel: number, count: number): void {
    const { heap } = this;
    for (let lane = 0; lane < LANES; lane += 2) {
      let [pa, pb, qa, qb] = [0, 0, 0, 0];
      for (let row = 0; row < count * LANES; row += LANES) {
        const p = heap[left + row];
        const q = heap[left + row + 1];
        const a = heap[panel + row + lane];
        const b = heap[panel + row + lane + 1];
        pa += p * a;
        pb += p * b;
        qa += q * a;
        qb += q * b;
      }
      heap[out + lane] -= pa;
      heap[out + lane + 1] -= pb;
      heap[out + LANES + lane] -= qa;
      heap[out + LANES + lane + 1] -= qb;
    }
  }

  solve(factor: number, panel: number, count: number, first: number): void {
    const { heap } = this;
    for (let row = first; row < count; row += 2) {
      const left = factor + blockOffset(row >> 3) + (row & 7);
      const out = panel + row * LANES;
      this.subtractProducts(out, left + first * LANES, panel + first * LANES, row - first);
      const corner = left + row * LANES;
      for (let i = out; i < out + LANES; i++) {
        heap[i] *= heap[corner];
        heap[i + LANES] = (heap[i + LANES] - heap[i] * heap[corner + 1]) * heap[corner + LANES + 1];
      }
    }
  }

  sumSquares(out: number, panel: number, count: number): void {
    const { heap } = this;
    heap.fill(0, out, out + LANES);
    for (let i = 0; i < count * LANES; i++) heap[out + (i & 7)] += heap[panel + i] * heap[panel + i];
  }
}

let chosen: Routines | undefined;

export function fastestRoutines(): Routines {
  try {
    chosen ??= wasmRoutines();
  } catch {
    chosen = new ScriptRoutines();
  }
  return chosen;
}
