import { areTangled } from '../geo/crossing';
import { METRE_PLANE, planeAround, type SurveyPosition } from '../geo/plane';
import { parseNumber } from '../text/numbers';
import { UserError } from '../user-error';
import type { Feature, Pair } from './formats/features';
import { openFile } from './formats/open-file';
import { aboutFile } from '../text/messages';
import type { ReadOptions } from './read-options';
import { positionsOf } from './read-survey';

export interface Area {
  /** The outline, then any holes. */
  rings: SurveyPosition[][];
  properties: Record<string, string>;
}

export interface AreasFile {
  planar: boolean;
  areas: Area[];
}

/** The polygons of a file. Failing those, its lines, and failing those its points in order, are taken as outlines. */
export function readAreas(bytes: Uint8Array, fileName: string, options: ReadOptions = {}): Promise<AreasFile> {
  return aboutFile(fileName, () => {
    const { content, warnings } = openFile(bytes, options);
    const damaged = 'features' in content ? content.features.find((feature) => feature.problem)?.problem : undefined;
    if (damaged ?? warnings[0]) throw new UserError(warnings[0] ?? `A part of the area cannot be read: ${damaged}.`);
    const shapes = 'features' in content ? content.features.filter((feature) => feature.polygons) : [];
    const polygons = shapes.filter((feature) => !feature.isLine);
    const planar = options.coordinates === 'metres';
    const areas = (polygons.length > 0 ? polygons : shapes).flatMap((shape) => areasOf(shape, planar));
    if (areas.length > 0) return untangled({ planar, areas });

    const file = positionsOf(content, options);
    const bad = file.rows.find((row) => row.problem);
    if (bad) throw new UserError(`The corner at line ${bad.line} cannot be used: ${bad.problem}.`);
    const outline = checkedRing(file.rows.flatMap((row) => row.position ?? []));
    return untangled({ planar: file.planar, areas: [{ rings: [outline], properties: {} }] });
  });
}

function areasOf({ polygons = [], properties }: Feature, planar: boolean): Area[] {
  const cornerOf = (pair: Pair): SurveyPosition => {
    const [x, y] = pair.map((text) => parseNumber(text));
    if (planar ? Number.isFinite(x + y) : Math.abs(x) <= 180 && Math.abs(y) <= 90) return { x, y };
    throw new UserError(`The corner ${x}, ${y} is not a longitude and a latitude, in that order.`);
  };
  return polygons
    .filter((rings) => rings.length > 0)
    .map((rings) => ({ rings: rings.map((ring) => checkedRing(ring.map(cornerOf))), properties }));
}

function checkedRing(corners: SurveyPosition[]): SurveyPosition[] {
  if (corners.length < 3) throw new UserError('An area needs at least three corners.');
  return corners;
}

function untangled(file: AreasFile): AreasFile {
  const rings = file.areas.flatMap((area) => area.rings);
  const plane = file.planar ? METRE_PLANE : planeAround(rings.flat());
  if (!areTangled(rings.map((ring) => ring.map(plane.toLocal)))) return file;
  throw new UserError('The outline crosses itself. Give the corners in order, once around the area.');
}
