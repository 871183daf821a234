import { boundsOf } from '../geo/point';
import { UserError } from '../user-error';
import { ClusterTree } from './cluster-tree';
import { covarianceTable, type CovarianceTable } from './dense/covariance-table';
import { KrigingSystem } from './dense/system';
import { driftColumns, gramOf, priorMeans, solveDrift, type Drift, type DriftFit } from './drift';
import { neighbourhoodOf } from './neighbourhood';
import { pickObservations, type Observations } from './observations';
import type { VariogramModel } from './variogram-model';

/** The exact path's memory grows with the square of this, and its time with the cube. */
const MAX_EXACT_OBSERVATIONS = 4000;
/** The factor of so many takes 2.6 MB. */
const MAX_KEPT_OBSERVATIONS = 800;
/** A few coefficients need no more detail than this many clusters. */
const DRIFT_SITES = 600;

/** The exact estimate is the drift plus the weighted covariances to the observations: n steps a target, not n^2 / 2. */
interface DualForm {
  fit: DriftFit;
  weights: Float64Array;
}

/** Observations under one model, with the two ways of solving them: all at once, or cluster by cluster. */
export class KrigingProblem {
  readonly table: CovarianceTable;
  /** The values less the drift at its prior means, then the drift's terms. */
  readonly columns: Float64Array[];
  private clusterTree?: ClusterTree;
  private knownOverviewDrift?: DriftFit;
  private knownDual?: DualForm;
  private restoreWhole?: () => KrigingSystem;

  constructor(
    readonly observations: Observations,
    readonly model: VariogramModel,
    readonly drift: Drift,
  ) {
    if (observations.x.length === 0) throw new UserError('Kriging needs at least one sample.');
    this.table = covarianceTable(model);
    this.columns = driftColumns(observations, drift, priorMeans(drift));
  }

  get tree(): ClusterTree {
    return (this.clusterTree ??= new ClusterTree(this.observations, this.columns, this.table, this.model.nugget));
  }

  /** Factorised only once, if it is small. */
  wholeSystem(): KrigingSystem {
    if (this.restoreWhole) return this.restoreWhole();
    const system = this.factoriseWhole();
    if (this.observations.x.length <= MAX_KEPT_OBSERVATIONS) this.restoreWhole = system.keep();
    return system;
  }

  /** For a problem that is asked only once. */
  factoriseWhole(): KrigingSystem {
    const { x, y, noise } = this.observations;
    if (x.length > MAX_EXACT_OBSERVATIONS) {
      throw new UserError(
        `The exact path takes at most ${MAX_EXACT_OBSERVATIONS} samples, not ${x.length}. Use the fast one.`,
      );
    }
    return new KrigingSystem(
      { x, y, noise: noise.map((share) => share * this.model.nugget), columns: this.columns },
      this.table,
    );
  }

  /** The whole area at an even level of detail, in at most `size` rows. */
  overviewSystem(size: number): KrigingSystem {
    if (this.observations.x.length <= size) return this.wholeSystem();
    // The samples where the drift peaks, beside the station, say the most about it: they stay apart.
    const term = this.columns[this.columns.length - 1];
    let peak = 0;
    for (let i = 1; i < term.length; i++) if (term[i] > term[peak]) peak = i;
    const atPeak = neighbourhoodOf(this.tree, boundsOf(pickObservations(this.observations, [peak])), size / 5);
    const clusters = neighbourhoodOf(this.tree, boundsOf(this.observations), size, atPeak);
    return new KrigingSystem(this.tree.sitesOf(clusters), this.table);
  }

  fitDrift(system: KrigingSystem): DriftFit {
    return solveDrift(this.drift, gramOf(system, this.columns.length));
  }

  /** The drift by the overview, for work that never solves all the observations at once. */
  get overviewDrift(): DriftFit {
    return (this.knownOverviewDrift ??= this.fitDrift(this.overviewSystem(DRIFT_SITES)));
  }

  get dual(): DualForm {
    if (this.knownDual) return this.knownDual;
    const system = this.wholeSystem();
    const fit = this.fitDrift(system);
    const weights = system.solve([1, ...this.drift.map(({ prior }, j) => prior.mean - fit.coefficients[j])]);
    return (this.knownDual = { fit, weights });
  }
}
