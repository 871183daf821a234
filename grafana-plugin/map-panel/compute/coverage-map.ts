import { coveredArea, type CoveredArea } from '@remora/core/coverage/area';
import { agreeing } from '@remora/core/coverage/best-of';
import { fitCoverage } from '@remora/core/coverage/fit';
import { predictAt, predictGrid } from '@remora/core/coverage/predict';
import type { CoverageModel, Fade, Prediction } from '@remora/core/coverage/types';
import { clamp } from '@remora/core/statistics';
import type { Plan } from '@remora/core/planning/plan';
import { gridPlanner, pointPlanner, type PlannedMap } from '@remora/core/planning/planner';
import { cutOff, failuresOf, hearingCount } from '@remora/core/planning/redundancy';
import type { FadedNode } from '../../data/mapped-samples';
import { areaGridOf, type NamedGrid } from './grids';
import { Memo } from './memo';
import type { CoverageSamples, NamedNode, PlanOutcome, Terms } from './request';

/** A silent node is taken to be this far under what its radio needs. */
const SILENT_MARGIN_DB = -3;

/** Each fade takes the map down to what its node now measures. */
function fadesOf(model: CoverageModel, nodes: FadedNode[]): Fade[] {
  if (nodes.length === 0) return [];
  const { estimate, bestServer, receivers } = predictAt(model, nodes);
  return nodes.map(({ x, y, radiusM, signalDbm }, i) => {
    const nowDbm = signalDbm ?? receivers[bestServer[i]].sensitivityDbm + SILENT_MARGIN_DB;
    return { x, y, radiusM, dropDb: Math.max(0, estimate[i] - nowDbm) };
  });
}

/** A fitted model, and whatever has been predicted from it, so that a drag or a change of layer repeats nothing. */
export class CoverageMap {
  readonly model: CoverageModel;
  private readonly isOfPower: boolean;
  private readonly coarse: boolean;
  private readonly memo = new Memo();

  constructor({ of, samples, stations, fit, faded }: CoverageSamples) {
    this.isOfPower = of === 'power';
    this.coarse = fit.alike === true;
    const model = fitCoverage(samples, stations, this.isOfPower ? fit : { ...fit, quantity: 'other' });
    this.model = { ...model, fades: fadesOf(model, faded) };
  }

  predict({ name, grid }: NamedGrid, terms: Terms): Prediction {
    return this.memo.get(`predict ${name}`, [grid, terms], () => {
      if (this.isOfPower) return predictGrid(this.model, grid, { target: terms.target, coarse: this.coarse });
      const prediction = predictGrid(this.model, grid, { target: { minValue: terms.targetPsr } });
      const psr = prediction.estimate.map((share) => clamp(share, 0, 1));
      const probability = prediction.probability && agreeing(prediction.probability, psr, { minPsr: terms.targetPsr });
      return { ...prediction, psr, probability };
    });
  }

  predictPlan(where: NamedGrid, terms: Terms, plan: Plan): PlannedMap {
    const planner = this.memo.get(`planner ${where.name}`, [where.grid, terms], () =>
      gridPlanner(this.model, where.grid, terms, this.predict(where, terms)),
    );
    return this.memo.get(`plan ${where.name}`, [planner, plan], () => planner.evaluate(plan));
  }

  /** Null when the service area has no extent. */
  covered(terms: Terms): CoveredArea | null {
    return this.memo.get('covered', [terms], () => {
      const where = areaGridOf(terms);
      const covered = coveredArea(this.model, where.grid, this.predict(where, terms), terms.area);
      return covered.totalM2 > 0 ? covered : null;
    });
  }

  planOutcome(terms: Terms, plan: Plan, nodes: NamedNode[]): PlanOutcome {
    const where = areaGridOf(terms);
    const planned = this.predictPlan(where, terms, plan);
    return {
      after: coveredArea(this.model, where.grid, planned, terms.area),
      ...this.nodesUnder(terms, plan, nodes),
      relays: planned.relays.map(({ station, psr }) => ({ stationId: this.model.maps[station].id, psr })),
      warnings: planned.warnings,
    };
  }

  private nodesUnder(
    terms: Terms,
    plan: Plan,
    nodes: NamedNode[],
  ): Pick<PlanOutcome, 'nodes' | 'heardByTwo' | 'cutOff' | 'failures'> {
    const planner = this.memo.get('nodes', [terms, nodes], () => pointPlanner(this.model, nodes, terms));
    const failures = this.memo.get('failures', [planner], () =>
      failuresOf(planner).map((failure) => ({ ...failure, cutOff: failure.cutOff.length })),
    );
    if (nodes.length === 0) return { nodes: null, heardByTwo: null, cutOff: [], failures };
    const [{ before }, after] = [planner, planner.evaluate(plan)];
    const expected = ({ probability }: Prediction): number =>
      probability?.reduce((sum, chance) => sum + chance, 0) ?? 0;
    const byTwo = (prediction: Prediction): number => hearingCount(prediction).filter((count) => count >= 2).length;
    return {
      nodes: { before: expected(before), after: expected(after), total: nodes.length },
      heardByTwo: after.stations.length > 1 ? { before: byTwo(before), after: byTwo(after) } : null,
      cutOff: cutOff(before, after).map((i) => nodes[i].name),
      failures,
    };
  }
}
