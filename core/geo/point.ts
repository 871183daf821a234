/** A place on the local plane: metres east (x) and north (y). */
export interface Point {
  x: number;
  y: number;
}

/** Many places, as columns. */
export interface Points {
  x: Float64Array;
  y: Float64Array;
}

export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export function distanceM(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function toColumns(points: readonly Point[]): Points {
  const columns = { x: new Float64Array(points.length), y: new Float64Array(points.length) };
  points.forEach((point, i) => {
    columns.x[i] = point.x;
    columns.y[i] = point.y;
  });
  return columns;
}

export function boundsOf(points: readonly Point[] | Points): Bounds {
  const { x, y } = 'x' in points ? points : toColumns(points);
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < x.length; i++) {
    if (x[i] < minX) minX = x[i];
    if (x[i] > maxX) maxX = x[i];
    if (y[i] < minY) minY = y[i];
    if (y[i] > maxY) maxY = y[i];
  }
  return { minX, minY, maxX, maxY };
}

export function diagonalM({ minX, minY, maxX, maxY }: Bounds): number {
  return Math.hypot(maxX - minX, maxY - minY);
}

export function padBounds({ minX, minY, maxX, maxY }: Bounds, marginM: number): Bounds {
  return { minX: minX - marginM, minY: minY - marginM, maxX: maxX + marginM, maxY: maxY + marginM };
}
