import { contours } from 'd3-contour';
import type { Feature, FeatureCollection, MultiLineString, Position } from 'geojson';

/** Values row by row. */
export interface Raster {
  columns: number;
  rows: number;
  values: ArrayLike<number>;
}

/** Turns a place on the raster into coordinates. The first cell spans 0..1 both ways, so its centre is (0.5, 0.5). */
export type Locate = (column: number, row: number) => Position;

export type Contours = FeatureCollection<MultiLineString, { level: number }>;

/** Lines of equal value, one feature for each level that the raster crosses. They stop at the edge and at NaN cells. */
export function contourLines(raster: Raster, levels: number[], locate: Locate): Contours {
  const generator = contours().size([raster.columns, raster.rows]);
  const features = levels.map((level): Feature<MultiLineString, { level: number }> => {
    // The generator only indexes its input, so a typed array serves.
    const rings = generator.contour(raster.values as number[], level).coordinates.flat();
    const lines = rings.flatMap((ring) => openAtGaps(ring, (point) => liesBetweenValues(raster, point)));
    const coordinates = lines.map((line) => line.map(([column, row]) => locate(column, row)));
    return { type: 'Feature', properties: { level }, geometry: { type: 'MultiLineString', coordinates } };
  });
  return { type: 'FeatureCollection', features: features.filter(({ geometry }) => geometry.coordinates.length > 0) };
}

/** d3 closes its rings along the border and around missing cells, where there is no real contour. */
function liesBetweenValues({ columns, rows, values }: Raster, [column, row]: Position): boolean {
  const [left, right] = [Math.floor(column - 0.5), Math.ceil(column - 0.5)];
  const [first, last] = [Math.floor(row - 0.5), Math.ceil(row - 0.5)];
  if (!(left >= 0 && first >= 0 && right < columns && last < rows)) return false;
  // The point lies on an edge between two cell centres. Beside a missing cell, d3 puts it on the other's centre.
  if (left === right && first === last) return !touchesGap({ columns, rows, values }, left, first);
  return Number.isFinite(values[first * columns + left] + values[last * columns + right]);
}

function touchesGap({ columns, rows, values }: Raster, column: number, row: number): boolean {
  const at = (c: number, r: number): number =>
    values[Math.min(rows - 1, Math.max(0, r)) * columns + Math.min(columns - 1, Math.max(0, c))];
  return Number.isNaN(
    at(column, row) + at(column - 1, row) + at(column + 1, row) + at(column, row - 1) + at(column, row + 1),
  );
}

function openAtGaps(ring: Position[], isReal: (point: Position) => boolean): Position[][] {
  const gap = ring.findIndex((point) => !isReal(point));
  if (gap < 0) return [ring];
  const lines: Position[][] = [];
  // Starting at a gap keeps a line that runs through the ring's first point in one piece.
  for (const point of [...ring.slice(gap, -1), ...ring.slice(0, gap)]) {
    if (isReal(point)) lines[lines.length - 1].push(point);
    else lines.push([]);
  }
  return lines.filter((line) => line.length > 1);
}
