import KDBush from 'kdbush';
import type { Point } from './point';
import { centreOf, localProjection, type LatLon } from './projection';

/** No fade reaches this far. */
const FARTHEST_M = 20_000;

/** Finds each thing's nearest others. */
export class Nearest<T> {
  private readonly points = new Map<T, Point>();
  private readonly found = new Map<T, T[]>();
  private readonly things: T[];
  private readonly index: KDBush;

  constructor(
    places: Map<T, LatLon>,
    private readonly count: number,
  ) {
    const projection = localProjection(places.size > 0 ? centreOf([...places.values()]) : { lat: 0, lon: 0 });
    this.things = [...places.keys()];
    this.index = new KDBush(places.size);
    for (const [thing, place] of places) {
      const point = projection.toLocal(place);
      this.points.set(thing, point);
      this.index.add(point.x, point.y);
    }
    this.index.finish();
  }

  /** Nearest first. Empty for a thing that has no place. */
  to(thing: T): T[] {
    const point = this.points.get(thing);
    if (!point) return [];
    const nearest = this.found.get(thing) ?? this.search(thing, point);
    this.found.set(thing, nearest);
    return nearest;
  }

  private search(thing: T, { x, y }: Point): T[] {
    const wanted = Math.min(this.count + 1, this.things.length);
    let within: number[] = [];
    for (let radiusM = 25; within.length < wanted && radiusM < FARTHEST_M; radiusM *= 2) {
      within = this.index.within(x, y, radiusM);
    }
    return within
      .map((at) => ({ other: this.things[at], point: this.points.get(this.things[at]) as Point }))
      .filter(({ other }) => other !== thing)
      .map(({ other, point }) => ({ other, distanceM: Math.hypot(point.x - x, point.y - y) }))
      .sort((a, b) => a.distanceM - b.distanceM)
      .slice(0, this.count)
      .map(({ other }) => other);
  }
}
