import type { CoverageModel } from '../coverage/types';
import { cellCentre, cellsInside, gridOver } from '../geo/grid';
import { type Bounds, boundsOf, type Point } from '../geo/point';
import { type Polygon, polygonContains } from '../geo/polygon';
import { thinned } from '../thinned';
import { UserError } from '../user-error';
import type { PlanningOptions, Relay } from './network';
import type { Plan } from './plan';
import { pointPlanner } from './planner';
import { Search } from './search';

export interface SuggestOptions extends PlanningOptions {
  /** Default: the whole of the model's bounds. */
  area?: Polygon;
  /** Cover these in place of the area. */
  nodes?: readonly Point[];
  /** The share of the area or nodes that a repeater must add to be worth placing. */
  minGain?: number;
}

const AREA_PLACES = 1600;
const FINE_SITES = 3600;
const MAX_NODES = 3000;
/** A place this likely to be covered needs no repeater, and a site this unlikely to be reached can hold none. */
const SURE = 0.995;
const MAX_PASSES = 6;
const NEGLIGIBLE = 1e-6;

/** Up to `count` repeaters to add to the plan, the most useful first. Fewer when more would not help. */
export function suggestRepeaters(
  model: CoverageModel,
  plan: Plan,
  count: number,
  options: SuggestOptions = {},
): Point[] {
  const steps = suggestInSteps(model, plan, count, options);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The same, with pauses at which a worker can abandon it. Greedy placement, then each in turn is placed anew. */
export function* suggestInSteps(
  model: CoverageModel,
  plan: Plan,
  count: number,
  options: SuggestOptions = {},
): Generator<void, Point[]> {
  const { area, nodes, minGain = NEGLIGIBLE } = options;
  const all = nodes
    ? thinned(nodes, MAX_NODES)
    : lattice(area ? boundsOf(area.flat()) : model.bounds, area, AREA_PLACES);
  if (all.length === 0) throw new UserError('There is nothing to cover: the area or the list of nodes is empty.');
  const { probability } = pointPlanner(model, all, options).evaluate(plan);
  const open = all.filter((_, i) => probability[i] < SURE);
  if (open.length === 0) return [];
  yield;
  const planner = pointPlanner(model, open, options);
  const relays = planner.network
    .relaysAt(candidateSites(model, plan, options), plan)
    .filter((relay) => relay.probability > 1 - SURE);
  if (relays.length === 0) return [];
  const search = new Search(planner, plan, relays);
  const minPlaces = minGain * all.length;
  const chosen: Relay[] = [];
  while (chosen.length < count) {
    const next = yield* search.bestBeside(chosen);
    if (next.gain < minPlaces) break;
    chosen.push(next.relay);
  }
  for (let pass = 0, isMoving = chosen.length > 1; isMoving && pass < MAX_PASSES; pass++) {
    isMoving = false;
    for (const [i, relay] of chosen.entries()) {
      chosen[i] = (yield* search.bestBeside(chosen.toSpliced(i, 1), relay)).relay;
      isMoving ||= chosen[i] !== relay;
    }
  }
  return search.byUsefulness(chosen, minPlaces).map(({ x, y }) => ({ x, y }));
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
