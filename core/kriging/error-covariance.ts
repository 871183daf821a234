import type { Points } from '../geo/point';
import { lookUp } from './dense/covariance-table';
import { LANES } from './dense/routines';
import type { KrigingProblem } from './problem';

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** How the errors of the estimates at a few hundred targets vary together, as a lower triangle. The nugget is left out. */
export function errorCovariance(problem: KrigingProblem, targets: Points): Float64Array[] {
  const system = problem.overviewSystem(256);
  const { covariance } = problem.fitDrift(system);
  const parts = Array.from(targets.x, (x, i) => {
    const lane = i % LANES;
    if (lane === 0) system.askTargets(targets, i);
    const unmatched = Float64Array.from(
      problem.drift,
      (term, j) => term.at(x, targets.y[i]) - system.weighted(j + 1, lane),
    );
    const pulled = Float64Array.from(covariance, (row) => dot(Float64Array.from(row), unmatched));
    return { whitened: system.whitened(lane), unmatched, pulled };
  });
  return parts.map((a, i) =>
    new Float64Array(i + 1).map((_, j) => {
      const squaredUnits =
        ((targets.x[i] - targets.x[j]) ** 2 + (targets.y[i] - targets.y[j]) ** 2) / problem.table.unitM ** 2;
      return (
        lookUp(problem.table.cubics, squaredUnits) -
        dot(a.whitened, parts[j].whitened) +
        dot(a.pulled, parts[j].unmatched)
      );
    }),
  );
}
