import type { Point } from './point';

/** Rings, closed or not. A ring inside another is a hole; rings side by side are separate parts. */
export type Polygon = Point[][];

function ringContains(ring: Point[], { x, y }: Point): boolean {
  let isInside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[i];
    const b = ring[j];
    if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) isInside = !isInside;
  }
  return isInside;
}

export function polygonContains(polygon: Polygon, point: Point): boolean {
  return polygon.reduce((isInside, ring) => isInside !== ringContains(ring, point), false);
}

function ringAreaM2(ring: Point[]): number {
  const twice = ring.reduce((sum, a, i) => {
    const b = ring[(i + 1) % ring.length];
    return sum + (a.x - b.x) * (a.y + b.y);
  }, 0);
  return Math.abs(twice) / 2;
}

export function polygonAreaM2(polygon: Polygon): number {
  return polygon.reduce((sum, ring) => {
    const others = polygon.filter((other) => other !== ring);
    const isHole = ring.every((corner) => polygonContains(others, corner));
    return sum + (isHole ? -1 : 1) * ringAreaM2(ring);
  }, 0);
}
