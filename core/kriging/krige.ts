import type { Points } from '../geo/point';
import { LANES } from './dense/routines';
import { sumCovariances } from './dense/sum-covariances';
import { KrigingSystem } from './dense/system';
import { quadraticForm, UNKNOWN_MEAN, type Drift, type DriftFit } from './drift';
import type { Observations } from './observations';
import { KrigingProblem } from './problem';
import { tilesOver } from './tiles';
import type { VariogramModel } from './variogram-model';

/**
 * `exact` solves all the observations for every target. `tiles` solves a neighbourhood for each tile of targets.
 * `fast` takes variances from tiles, and keeps the estimates exact for as long as it can.
 */
export type Path = 'exact' | 'fast' | 'tiles';

export interface KrigeOptions {
  /** Default: an unknown constant, which is ordinary kriging. */
  drift?: Drift;
  /** Default: `exact` while that is cheap, then `fast`. */
  path?: Path;
}

export interface Kriged {
  estimate: Float64Array;
  /** Of a new measurement, so with the nugget. */
  variance: Float64Array;
}

/** Within these, the exact path takes under a tenth of a second. */
const CHEAP = { observations: 800, multiplications: 6e8 };

/** Up to here, one factorisation of all the observations costs no more than the tiles do. */
const MAX_DUAL_OBSERVATIONS = 2200;
/** A variance settles with fewer neighbours than an estimate. */
const TILE_SITES = { estimate: 128, variance: 96 };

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

function krigeByTiles(problem: KrigingProblem, fit: DriftFit, targets: Points, size: number): Kriged {
  const [estimate, variance, totals] = [0, 1, 2].map(() => new Float64Array(targets.x.length));
  for (const { indexes, weights, clusters, targets: own } of tilesOver(targets, problem.tree, size)) {
    const tile = krigeWith(new KrigingSystem(problem.tree.sitesOf(clusters), problem.table), problem, fit, own);
    for (let i = 0; i < indexes.length; i++) {
      const target = indexes[i];
      totals[target] += weights[i];
      const share = weights[i] / totals[target];
      estimate[target] += share * (tile.estimate[i] - estimate[target]);
      variance[target] += share * (tile.variance[i] - variance[target]);
    }
  }
  return { estimate, variance };
}

function dualEstimate({ observations, table, drift, dual }: KrigingProblem, targets: Points): Float64Array {
  const { fit, weights } = dual;
  const estimate = sumCovariances(observations, weights, table, targets);
  drift.forEach((term, j) => {
    for (let i = 0; i < estimate.length; i++) estimate[i] += fit.coefficients[j] * term.at(targets.x[i], targets.y[i]);
  });
  return estimate;
}

/** The estimates alone, which are cheaper. */
export function estimateProblem(problem: KrigingProblem, targets: Points): Float64Array {
  const isSmall = problem.observations.x.length <= MAX_DUAL_OBSERVATIONS;
  return isSmall ? dualEstimate(problem, targets) : solveProblem(problem, targets, 'tiles').estimate;
}

function cheapestPath(observations: number, targets: number): Path {
  if (observations <= TILE_SITES.variance) return 'exact';
  return observations <= CHEAP.observations && (targets * observations ** 2) / 2 < CHEAP.multiplications
    ? 'exact'
    : 'fast';
}

export function solveProblem(problem: KrigingProblem, targets: Points, path?: Path): Kriged {
  const { length } = problem.observations.x;
  path ??= cheapestPath(length, targets.x.length);
  if (path === 'tiles' || (path === 'fast' && length > MAX_DUAL_OBSERVATIONS)) {
    return krigeByTiles(problem, problem.overviewDrift, targets, TILE_SITES.estimate);
  }
  if (path === 'fast') {
    // The estimate's cost grows with the samples, so the tiles may grow too.
    const size = Math.max(TILE_SITES.variance, Math.round(length / 11));
    const { variance } = krigeByTiles(problem, problem.dual.fit, targets, size);
    return { estimate: dualEstimate(problem, targets), variance };
  }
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
