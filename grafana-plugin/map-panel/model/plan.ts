import type { Plane } from '@remora/core/geo/plane';
import type { Point } from '@remora/core/geo/point';
import { gatewayName, type Plan } from '@remora/core/planning/plan';
import type { Site } from '../../data/site';
import type { PlanOutcome } from '../compute/request';
import type { PlannedSite, SavedPlan } from '../options/options';

/** A station, or a planned repeater or gateway. `from` is where a station was moved from, or the station that feeds a repeater. */
export type Transmitter = Point & { name: string; from?: Point } & (
    { kind: 'station'; isRemoved: boolean } | { kind: 'repeater' | 'gateway'; index: number }
  );

export const repeaterName = (index: number): string => `R${index + 1}`;

export function toLocalPlan({ moves, powerChangeDb, repeaters, gateways, removed }: SavedPlan, plane: Plane): Plan {
  return {
    moves: moves.map((move) => ({ id: move.id, ...plane.toLocal(move) })),
    powerChangeDb,
    repeaters: repeaters.map((position) => plane.toLocal(position)),
    gateways: gateways.map((position) => plane.toLocal(position)),
    removed,
  };
}

/** The plan's list of the sites of this kind. */
export const listFor = (kind: 'repeater' | 'gateway'): 'repeaters' | 'gateways' => `${kind}s`;

export function withAdded(plan: SavedPlan, kind: 'repeater' | 'gateway', positions: PlannedSite[]): SavedPlan {
  return { ...plan, [listFor(kind)]: [...plan[listFor(kind)], ...positions] };
}

export function withMoved(plan: SavedPlan, moved: Transmitter, position: Point): SavedPlan {
  if (moved.kind !== 'station')
    return { ...plan, [listFor(moved.kind)]: plan[listFor(moved.kind)].with(moved.index, position) };
  return { ...plan, moves: [...plan.moves.filter(({ id }) => id !== moved.name), { id: moved.name, ...position }] };
}

export function transmittersOf(site: Site, saved: SavedPlan, relays: PlanOutcome['relays'] = []): Transmitter[] {
  const { moves = [], repeaters = [], gateways = [] } = toLocalPlan(saved, site.plane);
  const stations = site.stations.map((station): Transmitter => {
    const move = moves.find(({ id }) => id === station.id);
    const { x, y } = move ?? station;
    return {
      kind: 'station',
      name: station.id,
      x,
      y,
      from: move && station,
      isRemoved: saved.removed.includes(station.id),
    };
  });
  const planned = repeaters.map((point, index): Transmitter => {
    const from = stations.find(({ name }) => name === relays[index]?.stationId);
    return { kind: 'repeater', name: repeaterName(index), index, ...point, from };
  });
  const added = gateways.map((point, index): Transmitter => ({
    kind: 'gateway',
    name: gatewayName(index),
    index,
    ...point,
  }));
  return [...stations, ...added, ...planned];
}
