import { boundsOf } from '../geo/point';
import { ROOT, type Cluster } from './cluster-tree';
import { LANES } from './dense/routines';
import { KrigingSystem } from './dense/system';
import { quadraticForm, type DriftFit } from './drift';
import { neighbourhoodOf } from './neighbourhood';
import type { KrigingProblem } from './problem';

export interface LeftOut {
  /** Each value less its estimate from all the others. */
  error: Float64Array;
  variance: Float64Array;
}

const MAX_EXACT = 1000;
const GROUP_SIZE = 56;
/** Among very many samples, a group's own members screen nearly all the others. */
const surroundingClusters = (samples: number): number => (samples > 4000 ? 48 : 112);

/** Dubrule's closed form: with Q the inverse of the kriging matrix, the error is (Q z)_i / Q_ii and its variance 1 / Q_ii. */
function fillFrom(
  system: KrigingSystem,
  problem: KrigingProblem,
  fit: DriftFit,
  members: number[],
  out: LeftOut,
): void {
  const { drift } = problem;
  const terms = new Float64Array(drift.length);
  members.forEach((member, site) => {
    const lane = site % LANES;
    if (lane === 0) system.askSites(site);
    let weight = system.weighted(0, lane);
    for (let j = 0; j < drift.length; j++) {
      terms[j] = system.weighted(j + 1, lane);
      weight -= (fit.coefficients[j] - drift[j].prior.mean) * terms[j];
    }
    // Q_ii is 0 when the others cannot fix the drift.
    const precision = Math.max(
      system.explained(lane) - quadraticForm(fit.covariance, terms),
      1e-6 * system.explained(lane),
    );
    out.error[member] = weight / precision;
    out.variance[member] = 1 / precision;
  });
}

function fillByGroups(problem: KrigingProblem, out: LeftOut): void {
  const { tree } = problem;
  const fit = problem.overviewDrift;
  const halvesOf = (cluster: Cluster): Cluster[] => [tree.firstHalf(cluster), tree.secondHalf(cluster)];
  const singlesOf = (cluster: Cluster, singles: Cluster[] = []): Cluster[] => {
    if (tree.sizeOf(cluster) > 1)
      return singlesOf(tree.secondHalf(cluster), singlesOf(tree.firstHalf(cluster), singles));
    singles.push(cluster);
    return singles;
  };
  const visit = (group: Cluster, others: Cluster[]): void => {
    if (tree.sizeOf(group) > GROUP_SIZE) {
      const [first, second] = halvesOf(group);
      visit(first, [...others, second]);
      return visit(second, [...others, first]);
    }
    const singles = singlesOf(group);
    const around = neighbourhoodOf(
      tree,
      boundsOf(tree.sitesOf(singles)),
      surroundingClusters(out.error.length),
      others,
    );
    const system = new KrigingSystem(tree.sitesOf([...singles, ...around]), problem.table);
    fillFrom(system, problem, fit, tree.membersOf(group), out);
  };
  visit(ROOT, []);
}

/** Cross-validation under a fixed variogram, without solving once for each observation. */
export function leaveOneOut(problem: KrigingProblem): LeftOut {
  const { length } = problem.observations.x;
  const out = { error: new Float64Array(length), variance: new Float64Array(length) };
  if (length > MAX_EXACT) {
    fillByGroups(problem, out);
  } else {
    const system = problem.factoriseWhole();
    fillFrom(
      system,
      problem,
      problem.fitDrift(system),
      Array.from({ length }, (_, i) => i),
      out,
    );
  }
  return out;
}
