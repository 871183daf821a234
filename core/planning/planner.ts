import { predictGrid } from '../coverage/predict';
import type { CoverageModel, Prediction } from '../coverage/types';
import { cellCentres, type Grid } from '../geo/grid';
import { formatPercent } from '../render/format';
import { type BestPaths, bestPaths } from './best-path';
import { Network, type PlanningOptions, type Relay, silence } from './network';
import { newGatewayPropagation } from './new-gateway';
import { placesOf, type PlanNode, predictNodes } from './nodes';
import { gatewayName, type Plan } from './plan';
import type { Places, Propagation } from './propagation';
import type { SurveyedPropagation } from './surveyed-propagation';

/** The map under a plan. It can go wherever a Prediction can. */
export interface PlannedMap extends BestPaths {
  /** One for each of `stations`. */
  stationIds: string[];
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

export function pointPlanner(
  model: CoverageModel,
  points: readonly PlanNode[],
  options: PlanningOptions = {},
): Planner {
  const network = new Network(model, options);
  return new Planner(network, placesOf(model, points), predictNodes(model, points, network.target));
}

/** Tries plans on a fixed set of places. It remembers the last plan's parts, so a drag recomputes only what moved. */
export class Planner {
  readonly propagations: SurveyedPropagation[];
  private knownNewGateway?: Propagation;
  private remembered = new Map<string, unknown>();

  constructor(
    readonly network: Network,
    places: Places,
    readonly before: Prediction,
  ) {
    this.propagations = network.propagations(places, before.stations);
  }

  get newGateway(): Propagation {
    const { model, target } = this.network;
    return (this.knownNewGateway ??= newGatewayPropagation(this.propagations, model.bounds, target));
  }

  evaluate(plan: Plan): PlannedMap {
    const { network, propagations } = this;
    const { maps } = network.model;
    const { gateways = [], repeaters = [], removed = [] } = plan;
    const earlier = this.remembered;
    this.remembered = new Map();
    const remember = <T>(madeFrom: unknown[], compute: () => T): T => {
      const key = JSON.stringify([plan.powerChangeDb, madeFrom]);
      const value = (earlier.get(key) as T | undefined) ?? compute();
      this.remembered.set(key, value);
      return value;
    };
    const surveyed = maps.map(({ id }, i) =>
      removed.includes(id)
        ? silence(this.before.sd.length)
        : remember([i, plan.moves?.find((move) => move.id === id)], () => network.directLayers(propagations, i, plan)),
    );
    const added = gateways.map((site) =>
      remember(['gateway', site], () => this.newGateway.layersFrom(network.gatewayAt(site, this.newGateway, plan))),
    );
    const paths = repeaters.map((site) =>
      remember(['repeater', site, plan.moves, removed], () => {
        const [relay] = network.relaysAt([site], plan);
        return { relay, layers: propagations[relay.station].layersFrom(relay) };
      }),
    );
    const relays = paths.map(({ relay }) => relay);
    const receivers = [...this.before.receivers, ...gateways.map(() => this.newGateway.map.receiver)];
    return {
      ...bestPaths([...surveyed, ...added], receivers, paths, network.target),
      stationIds: [...maps.map(({ id }) => id), ...gateways.map((_, i) => gatewayName(i))],
      relays,
      warnings: warningsAbout(network.model, plan, relays),
    };
  }
}

function warningsAbout({ maps }: CoverageModel, { moves = [], gateways = [] }: Plan, relays: Relay[]): string[] {
  const warnings = relays.flatMap(({ probability }, i) =>
    probability < DOUBTFUL_HOP
      ? `The chance that the hop from the station to repeater ${i + 1} meets the target is ${formatPercent(probability)}. Measure there first, or move it nearer.`
      : [],
  );
  const isExtrapolated = moves.length + relays.length + gateways.length > 0;
  if (isExtrapolated && maps.some(({ centre, trend }) => centre && trend.beta < FLAT_BETA)) {
    warnings.push(
      'In this survey the power hardly falls with distance, so it says little about a transmitter elsewhere.',
    );
  }
  return warnings;
}
