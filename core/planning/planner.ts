import { predictAt, predictGrid } from '../coverage/predict';
import type { CoverageModel, Prediction } from '../coverage/types';
import { cellCentres, type Grid } from '../geo/grid';
import { type Point, type Points, toColumns } from '../geo/point';
import { formatPercent } from '../render/format';
import { type BestPaths, bestPaths } from './best-path';
import { Network, type PlanningOptions, type Relay } from './network';
import type { Plan } from './plan';
import type { Propagation } from './propagation';

/** The map under a plan. It can go wherever a Prediction can. */
export interface PlannedMap extends BestPaths {
  relays: Relay[];
  warnings: string[];
}

const DOUBTFUL_HOP = 0.9;
const FLAT_BETA = 1;

/** Pass `before` when the prediction for this grid and target is already at hand. */
export function gridPlanner(
  model: CoverageModel,
  grid: Grid,
  options: PlanningOptions = {},
  before?: Prediction,
): Planner {
  const network = new Network(model, options);
  return new Planner(network, cellCentres(grid), before ?? predictGrid(model, grid, { target: network.target }));
}

export function pointPlanner(model: CoverageModel, points: readonly Point[], options: PlanningOptions = {}): Planner {
  const network = new Network(model, options);
  return new Planner(network, toColumns(points), predictAt(model, points, { target: network.target }));
}

/** Tries plans on a fixed set of places. It remembers the last plan's parts, so a drag recomputes only what moved. */
export class Planner {
  readonly propagations: Propagation[];
  private remembered = new Map<string, unknown>();

  constructor(
    readonly network: Network,
    places: Points,
    readonly before: Prediction,
  ) {
    this.propagations = network.propagations(places, before.stations);
  }

  evaluate(plan: Plan): PlannedMap {
    const earlier = this.remembered;
    this.remembered = new Map();
    const remember = <T>(place: Point | null, compute: () => T): T => {
      const key = JSON.stringify([plan.moves, plan.powerChangeDb, place]);
      const value = (earlier.get(key) as T | undefined) ?? compute();
      this.remembered.set(key, value);
      return value;
    };
    const direct = remember(null, () =>
      this.propagations.map((_, i) => this.network.directLayers(this.propagations, i, plan)),
    );
    const paths = (plan.repeaters ?? []).map((site) =>
      remember(site, () => {
        const [relay] = this.network.relaysAt([site], plan);
        return { relay, layers: this.propagations[relay.station].layersFrom(relay) };
      }),
    );
    const relays = paths.map(({ relay }) => relay);
    return { ...bestPaths(direct, paths), relays, warnings: warningsAbout(this.network.model, plan, relays) };
  }
}

function warningsAbout({ maps }: CoverageModel, { moves = [] }: Plan, relays: Relay[]): string[] {
  const warnings = relays.flatMap(({ probability }, i) =>
    probability < DOUBTFUL_HOP
      ? `The chance that the hop from the station to repeater ${i + 1} meets the target is ${formatPercent(probability)}. Measure there first, or move it nearer.`
      : [],
  );
  const isExtrapolated = moves.length + relays.length > 0;
  if (isExtrapolated && maps.some(({ centre, trend }) => centre && trend.beta < FLAT_BETA)) {
    warnings.push(
      'In this survey the power hardly falls with distance, so it says little about a transmitter elsewhere.',
    );
  }
  return warnings;
}
