import { cellsInside, gridOver } from '@remora/core/geo/grid';
import type { Plane, SurveyPosition } from '@remora/core/geo/plane';
import { boundsOf, type Point } from '@remora/core/geo/point';
import { type Polygon, polygonAreaM2 } from '@remora/core/geo/polygon';
import { round } from '@remora/core/render/format';
import type { ReadOptions } from '@remora/core/survey/read-options';
import type { PositionRow, PositionsFile } from '@remora/core/survey/survey';
import { UserError } from '@remora/core/user-error';
import { readAreasFile, readPositionsFile } from './survey-file';

/** A place as it was typed: latitude then longitude, or x then y. */
export interface TypedPlace {
  id?: string;
  first: number;
  second: number;
}

export interface NamedPoint extends Point {
  label: string;
}

export function positionOf({ first, second }: TypedPlace, planar: boolean, flag: string): SurveyPosition {
  if (planar) return { x: first, y: second };
  if (Math.abs(first) <= 90 && Math.abs(second) <= 180) return { x: second, y: first };
  throw new UserError(`${flag} ${first},${second} is not a latitude and a longitude, in that order.`);
}

/** The names of a place's two columns, in the order that people type them. */
export function placeColumns({ origin }: Plane): string[] {
  return origin ? ['lat', 'lon'] : ['x', 'y'];
}

export function placeCells(plane: Plane, point: Point): number[] {
  const { x, y } = plane.toPosition(point);
  return plane.origin ? [round(y, 7), round(x, 7)] : [round(x, 2), round(y, 2)];
}

export function placeObject(plane: Plane, point: Point): Record<string, number> {
  const cells = placeCells(plane, point);
  return Object.fromEntries(placeColumns(plane).map((name, i) => [name, cells[i]]));
}

/** As `--station` and `--repeater` take it. */
export function placeText(plane: Plane, point: Point, separator = ','): string {
  return placeCells(plane, point)
    .map((value) => round(value, plane.origin ? 6 : 1))
    .join(separator);
}

/** Every row of a file of positions, in order. */
export async function readRows(path: string, plane: Plane, flags: ReadOptions): Promise<PositionsFile> {
  const file = await readPositionsFile(path, besideSurvey(plane, flags));
  checkSameUnits(path, file.planar, plane);
  return file;
}

export function nodesOf(rows: PositionRow[], plane: Plane): NamedPoint[] {
  return rows.flatMap(({ position, label, line }) =>
    position ? { ...plane.toLocal(position), label: label ?? `line ${line}` } : [],
  );
}

export async function readArea(path: string, plane: Plane, flags: ReadOptions): Promise<Polygon> {
  const file = await readAreasFile(path, besideSurvey(plane, flags));
  checkSameUnits(path, file.planar, plane);
  const parts = file.areas.map(({ rings }) => rings.map((ring) => ring.map((corner) => plane.toLocal(corner))));
  if (overlap(parts))
    throw new UserError(`The polygons in ${path} overlap. Merge them, or keep only the outline of the service area.`);
  if (polygonAreaM2(parts.flat()) < 1e-3)
    throw new UserError(`The corners in ${path} lie on one line, so the area is empty.`);
  return parts.flat();
}

/** Where two parts overlap, a Polygon has a hole. Slivers along a shared edge do no harm. */
function overlap(parts: Polygon[]): boolean {
  if (parts.length < 2) return false;
  const grid = gridOver(boundsOf(parts.flat(2)), 64);
  const masks = parts.map((part) => cellsInside(grid, part));
  const depths = masks[0].map((_, cell) => masks.filter((mask) => mask[cell]).length);
  return depths.filter((depth) => depth > 1).length > 0.005 * depths.filter((depth) => depth > 0).length;
}

/** Flags that name columns are about the survey; only those about the way of writing carry over to other files. */
function besideSurvey({ origin }: Plane, { encoding, decimal, letterO, coordinates }: ReadOptions): ReadOptions {
  const near = origin ? { x: origin.lon, y: origin.lat } : undefined;
  return { encoding, decimal, letterO, coordinates, near };
}

export function checkSameUnits(path: string, planar: boolean, { origin }: Plane): void {
  if (planar === (origin === null)) return;
  const [metres, degrees] = ['x and y in metres', 'latitude and longitude'];
  throw new UserError(
    `${path} has ${planar ? metres : degrees}, but the survey has ${planar ? degrees : metres}. Give both alike.`,
  );
}
