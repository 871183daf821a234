import type { CoverageModel } from '../coverage/types';
import { cellCentre, cellsInside, gridOver } from '../geo/grid';
import { type Bounds, boundsOf, type Point } from '../geo/point';
import { type Polygon, polygonContains } from '../geo/polygon';
import { thinned } from '../thinned';
import { runSteps } from '../steps';
import { UserError } from '../user-error';
import { gatewayGains, repeaterGains } from './gains';
import type { PlanningOptions } from './network';
import type { PlanNode } from './nodes';
import type { Plan } from './plan';
import { pointPlanner } from './planner';
import { chanceOfTwo, HEARD } from './redundancy';
import { Search } from './search';
import { shortfallOf } from './shortfall';

export interface SuggestOptions extends PlanningOptions {
  /** Default: `repeater`. */
  kind?: 'repeater' | 'gateway';
  /** Default: the whole of the model's bounds. */
  area?: Polygon;
  /** Cover these in place of the area. */
  nodes?: readonly PlanNode[];
  /** For gateways: two must hear each place, in place of one meeting the target. */
  needsTwo?: boolean;
  /** The sites to choose from. Default: anywhere. */
  candidates?: readonly Point[];
  /** The share of the area or nodes that a site must add to be worth placing. */
  minGain?: number;
}

export interface Suggestion {
  /** The most useful first. Candidates are given back as they came. */
  sites: Point[];
  /** Why there are fewer than were asked for. */
  shortfall: string | null;
}

const AREA_PLACES = 1600;
const FINE_SITES = 3600;
const MAX_NODES = 3000;
const MAX_CANDIDATES = 5000;
/** A place this likely to be covered needs nothing more, and a site this unlikely to be reached can hold no repeater. */
const SURE = 0.995;
const NEGLIGIBLE = 1e-6;
/** A gateway must add this share of the area, or this many nodes. */
const WORTH_A_GATEWAY = { share: 0.005, nodes: 0.25 };

/** Up to `count` repeaters to add to the plan, the most useful first. Fewer when more would not help. */
export function suggestRepeaters(
  model: CoverageModel,
  plan: Plan,
  count: number,
  options: SuggestOptions = {},
): Point[] {
  return suggestSites(model, plan, count, options).sites;
}

/** The same, with pauses at which a worker can abandon it. */
export function* suggestInSteps(...request: Parameters<typeof suggestRepeaters>): Generator<void, Point[]> {
  return (yield* suggestSitesInSteps(...request)).sites;
}

/** Up to `count` repeaters or gateways to add to the plan. */
export function suggestSites(
  model: CoverageModel,
  plan: Plan,
  count: number,
  options: SuggestOptions = {},
): Suggestion {
  return runSteps(suggestSitesInSteps(model, plan, count, options));
}

/** The same, with pauses at which a worker can abandon it. */
export function* suggestSitesInSteps(
  model: CoverageModel,
  plan: Plan,
  count: number,
  given: SuggestOptions = {},
): Generator<void, Suggestion> {
  const options = given.needsTwo ? { ...given, target: HEARD } : given;
  const { area, nodes, kind, candidates = [] } = options;
  if (candidates.length > MAX_CANDIDATES)
    throw new UserError(
      `${candidates.length} candidate sites are more than the ${MAX_CANDIDATES} that one search takes.`,
    );
  const all = nodes
    ? thinned(nodes, MAX_NODES)
    : lattice(area ? boundsOf(area.flat()) : model.bounds, area, AREA_PLACES);
  if (all.length === 0) throw new UserError('There is nothing to cover: the area or the list of nodes is empty.');
  const planner = pointPlanner(model, all, options);
  const servedWith = (gateways: Point[], repeaters: Point[]): Float64Array => {
    const planned = planner.evaluate({
      ...plan,
      gateways: [...(plan.gateways ?? []), ...gateways],
      repeaters: [...(plan.repeaters ?? []), ...repeaters],
    });
    return options.needsTwo ? chanceOfTwo(planned) : planned.probability;
  };
  const served = servedWith([], []);
  const open = all.filter((_, i) => served[i] < SURE);
  yield;
  const worth = nodes ? WORTH_A_GATEWAY.nodes / all.length : WORTH_A_GATEWAY.share;
  const minPlaces = all.length * (options.minGain ?? (kind === 'gateway' ? worth : NEGLIGIBLE));
  const sites = open.length > 0 ? yield* search(model, plan, open, options, count, minPlaces) : [];
  if (sites.length === count) return { sites, shortfall: null };
  const left = kind === 'gateway' ? servedWith(sites, []) : servedWith([], sites);
  return { sites, shortfall: shortfallOf(planner, options, sites.length, left) };
}

function* search(
  model: CoverageModel,
  plan: Plan,
  open: PlanNode[],
  options: SuggestOptions,
  count: number,
  minPlaces: number,
): Generator<void, Point[]> {
  const { kind, candidates, needsTwo = false } = options;
  const planner = pointPlanner(model, open, options);
  const sites = candidates ? [...candidates] : candidateSites(model, plan, options);
  if (kind === 'gateway')
    return yield* new Search(sites, gatewayGains(planner, plan, needsTwo), !candidates).best(count, minPlaces);
  const relays = planner.network.relaysAt(sites, plan);
  const reached = relays.filter(({ probability }) => probability > 1 - SURE);
  const chosen = yield* new Search(reached, repeaterGains(planner, plan), !candidates).best(count, minPlaces);
  return chosen.map((relay) => sites[relays.indexOf(relay)]);
}

/** Inside the service area, unless no station is: then the way there counts too. */
function candidateSites(model: CoverageModel, { moves = [] }: Plan, { area, nodes = [] }: SuggestOptions): Point[] {
  const stations = model.maps.flatMap(({ id, centre }) => moves.find((move) => move.id === id) ?? centre ?? []);
  if (area && stations.some((station) => polygonContains(area, station)))
    return lattice(boundsOf(area.flat()), area, FINE_SITES);
  const { minX, minY, maxX, maxY } = model.bounds;
  const corners = area?.flat() ?? [
    { x: minX, y: minY },
    { x: maxX, y: maxY },
  ];
  return lattice(boundsOf([...corners, ...stations, ...nodes]), undefined, FINE_SITES);
}

/** About `count` evenly spaced points. A thin polygon fills little of its bounds, so it gets a finer grid. */
function lattice(bounds: Bounds, area: Polygon | undefined, count: number): Point[] {
  const pointsOf = (cells: number): Point[] => {
    const grid = gridOver(bounds, cells);
    return [...cellsInside(grid, area)].flatMap((isInside, cell) => (isInside ? cellCentre(grid, cell) : []));
  };
  const cells = Math.round(Math.sqrt(count));
  return pointsOf(Math.round(cells * Math.min(8, Math.sqrt(count / pointsOf(cells).length))));
}
