export interface Vertex {
  at: number[];
  cost: number;
}

export interface SearchOptions {
  /** The first simplex's size along each axis. */
  step: number;
  /** Stop when the costs over the simplex differ by less. */
  tolerance: number;
  maxSteps?: number;
}

/** The Nelder-Mead simplex search for a minimum. */
export function minimise(cost: (at: number[]) => number, start: number[], options: SearchOptions): Vertex {
  const { step, tolerance, maxSteps = 200 } = options;
  const vertex = (at: number[]): Vertex => {
    const value = cost(at);
    return { at, cost: Number.isNaN(value) ? Infinity : value };
  };
  const byCost = (a: Vertex, b: Vertex): number => a.cost - b.cost;
  const size = start.length;
  let simplex = [start, ...start.map((value, axis) => start.with(axis, value + step))].map(vertex).sort(byCost);
  for (let i = 0; i < maxSteps && simplex[size].cost - simplex[0].cost > tolerance; i++) {
    const [best, worst, others] = [simplex[0], simplex[size], simplex.slice(0, size)];
    const centre = start.map((_, axis) => others.reduce((sum, { at }) => sum + at[axis], 0) / size);
    const along = (reach: number): Vertex => vertex(centre.map((c, axis) => c + reach * (c - worst.at[axis])));
    const reflected = along(1);
    let next = reflected;
    if (reflected.cost < best.cost) next = [reflected, along(2)].sort(byCost)[0];
    else if (reflected.cost >= others[size - 1].cost) next = along(reflected.cost < worst.cost ? 0.5 : -0.5);
    const isBetter = next.cost < worst.cost && next.cost <= reflected.cost;
    const halfway = ({ at }: Vertex): Vertex => vertex(at.map((value, axis) => (value + best.at[axis]) / 2));
    simplex = (isBetter ? [...others, next] : [best, ...simplex.slice(1).map(halfway)]).sort(byCost);
  }
  return simplex[0];
}
