import { distanceM, type Point } from '@remora/core/geo/point';
import type { SitePoint } from '../../data/site';
import type { RatedNode } from '../model/drawing';
import type { Transmitter } from '../model/plan';

const MARKER_PIXELS = 11;
const POINT_PIXELS = 5;

export interface Targets {
  nodes: RatedNode[];
  transmitters: Transmitter[];
  points: SitePoint[];
}

/** What is under the pointer. At most one of `node`, `transmitter` and `surveyPoint` is set. */
export interface Hit {
  point: Point;
  node?: RatedNode;
  transmitter?: Transmitter;
  surveyPoint?: SitePoint;
}

export function nearestOf<Place extends Point>(places: Place[], point: Point, withinM = Infinity): Place | undefined {
  let [nearest, nearestM]: [Place | undefined, number] = [undefined, withinM];
  for (const place of places) {
    const distance = distanceM(place, point);
    if (distance < nearestM) [nearest, nearestM] = [place, distance];
  }
  return nearest;
}

export function transmitterAt(
  { transmitters }: Targets,
  point: Point,
  metresPerPixel: number,
): Transmitter | undefined {
  return nearestOf(transmitters, point, MARKER_PIXELS * metresPerPixel);
}

/** The nearest marker wins, and not the one drawn on top, so crowded nodes can each be reached. */
export function hitAt(targets: Targets, point: Point, metresPerPixel: number): Hit {
  const node = nearestOf(targets.nodes, point, MARKER_PIXELS * metresPerPixel);
  const transmitter = transmitterAt(targets, point, metresPerPixel);
  if (transmitter && !(node && distanceM(node, point) <= distanceM(transmitter, point))) return { point, transmitter };
  if (node) return { point, node };
  return { point, surveyPoint: nearestOf(targets.points, point, POINT_PIXELS * metresPerPixel) };
}
