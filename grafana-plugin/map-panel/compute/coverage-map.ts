import { coveredArea, type CoveredArea } from '@remora/core/coverage/area';
import { fitCoverage } from '@remora/core/coverage/fit';
import { predictGrid } from '@remora/core/coverage/predict';
import type { CoverageModel, Prediction } from '@remora/core/coverage/types';
import type { Point } from '@remora/core/geo/point';
import { clamp } from '@remora/core/statistics';
import type { Plan } from '@remora/core/planning/plan';
import { gridPlanner, pointPlanner, type PlannedMap } from '@remora/core/planning/planner';
import { areaGridOf, type NamedGrid } from './grids';
import { Memo } from './memo';
import type { CoverageSamples, PlanOutcome, Terms } from './request';

/** A fitted model, and whatever has been predicted from it, so that a drag or a change of layer repeats nothing. */
export class CoverageMap {
  readonly model: CoverageModel;
  private readonly isOfPower: boolean;
  private readonly memo = new Memo();

  constructor({ of, samples, stations, fit }: CoverageSamples) {
    this.isOfPower = of === 'power';
    this.model = fitCoverage(samples, stations, this.isOfPower ? fit : { ...fit, quantity: 'other' });
  }

  predict({ name, grid }: NamedGrid, terms: Terms): Prediction {
    return this.memo.get(`predict ${name}`, [grid, terms], () => {
      if (this.isOfPower) return predictGrid(this.model, grid, { target: terms.target });
      const prediction = predictGrid(this.model, grid, { target: { minValue: terms.targetPsr } });
      return { ...prediction, psr: prediction.estimate.map((psr) => clamp(psr, 0, 1)) };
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

  planOutcome(terms: Terms, plan: Plan, nodes: Point[]): PlanOutcome {
    const where = areaGridOf(terms);
    const planned = this.predictPlan(where, terms, plan);
    return {
      after: coveredArea(this.model, where.grid, planned, terms.area),
      nodes: nodes.length > 0 ? this.nodesCovered(terms, plan, nodes) : null,
      relays: planned.relays.map(({ station, psr }) => ({ stationId: this.model.maps[station].id, psr })),
      warnings: planned.warnings,
    };
  }

  private nodesCovered(terms: Terms, plan: Plan, nodes: Point[]): PlanOutcome['nodes'] {
    // A model belongs to one scene, so its nodes do not change.
    const planner = this.memo.get('nodes', [terms], () => pointPlanner(this.model, nodes, terms));
    const expected = ({ probability }: Prediction): number =>
      probability?.reduce((sum, chance) => sum + chance, 0) ?? 0;
    return { before: expected(planner.before), after: expected(planner.evaluate(plan)), total: nodes.length };
  }
}
