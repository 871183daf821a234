import type { Points } from '../geo/point';
import { LANES } from './dense/routines';
import { KrigingSystem } from './dense/system';
import { driftColumns, quadraticForm, UNKNOWN_MEAN, type Drift, type DriftFit } from './drift';
import type { Observations } from './observations';
import { KrigingProblem } from './problem';
import { variance as varianceOf } from './statistics';
import { forEachTile } from './tiles';
import type { VariogramModel } from './variogram-model';

export interface KrigeOptions {
  /** Default: an unknown constant, which is ordinary kriging. */
  drift?: Drift;
  /** `auto`, the default, is exact while that is cheap. */
  path?: 'auto' | 'exact' | 'fast';
}

export interface Kriged {
  estimate: Float64Array;
  /** Of a new measurement, so with the nugget. */
  variance: Float64Array;
}

/** About a twentieth of a second. */
const CHEAP_MULTIPLICATIONS = 7e8;

function isExactCheap(observations: number, targets: number): boolean {
  return observations <= 160 || observations ** 3 / 6 + (targets * observations ** 2) / 2 < CHEAP_MULTIPLICATIONS;
}

function krigeWith(system: KrigingSystem, problem: KrigingProblem, fit: DriftFit, targets: Points): Kriged {
  const { drift, table, model } = problem;
  const { length } = targets.x;
  const estimate = new Float64Array(length);
  const variance = new Float64Array(length);
  // The part of each drift term that the kriging weights do not reproduce.
  const unmatched = new Float64Array(drift.length);
  for (let i = 0; i < length; i++) {
    const lane = i % LANES;
    if (lane === 0) system.askTargets(targets, i);
    let value = system.weighted(0, lane);
    for (let j = 0; j < drift.length; j++) {
      const term = drift[j].at(targets.x[i], targets.y[i]);
      const matched = system.weighted(j + 1, lane);
      unmatched[j] = term - matched;
      value += fit.coefficients[j] * unmatched[j] + drift[j].prior.mean * matched;
    }
    estimate[i] = value;
    variance[i] =
      model.nugget + Math.max(0, table.sill - system.explained(lane) + quadraticForm(fit.covariance, unmatched));
  }
  return { estimate, variance };
}

function krigeByTiles(problem: KrigingProblem, targets: Points): Kriged {
  const fit = problem.fitDrift();
  const [estimate, variance, totals] = [0, 1, 2].map(() => new Float64Array(targets.x.length));
  const [residuals] = driftColumns(problem.observations, problem.drift, fit.coefficients);
  forEachTile(
    targets,
    problem.tree,
    Math.sqrt(varianceOf(residuals)),
    ({ indexes, weights, clusters, targets: own }) => {
      const tile = krigeWith(new KrigingSystem(problem.tree.sitesOf(clusters), problem.table), problem, fit, own);
      for (let i = 0; i < indexes.length; i++) {
        const target = indexes[i];
        totals[target] += weights[i];
        const share = weights[i] / totals[target];
        estimate[target] += share * (tile.estimate[i] - estimate[target]);
        variance[target] += share * (tile.variance[i] - variance[target]);
      }
    },
  );
  return { estimate, variance };
}

export function solveProblem(problem: KrigingProblem, targets: Points, path: KrigeOptions['path'] = 'auto'): Kriged {
  const isExact = path === 'auto' ? isExactCheap(problem.observations.x.length, targets.x.length) : path === 'exact';
  if (!isExact) return krigeByTiles(problem, targets);
  const system = problem.wholeSystem();
  return krigeWith(system, problem, problem.fitDrift(system), targets);
}

/** The best linear estimate at each target, and its variance. */
export function krige(
  observations: Observations,
  model: VariogramModel,
  targets: Points,
  options: KrigeOptions = {},
): Kriged {
  return solveProblem(new KrigingProblem(observations, model, options.drift ?? UNKNOWN_MEAN), targets, options.path);
}
