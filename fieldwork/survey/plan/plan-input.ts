import { METRE_PLANE, planeAround, type Plane, type SurveyPosition } from '@remora/core/geo/plane';
import { boundsOf, diagonalM, type Point } from '@remora/core/geo/point';
import { polygonContains, type Polygon } from '@remora/core/geo/polygon';
import { quantile } from '@remora/core/statistics';
import type { Site, Zone } from '@remora/core/survey/plan/ground';
import type { AreasFile } from '@remora/core/survey/read-areas';
import type { ReadOptions } from '@remora/core/survey/read-options';
import type { SurveyFile } from '@remora/core/survey/survey';
import { parseNumber } from '@remora/core/text/numbers';
import { UserError } from '@remora/core/user-error';
import { positionOf } from '../../input/places';
import { readAreasFile } from '../../input/survey-file';
import type { PlanOptions } from './options';

const DEFAULT_PRIORITY = 3;
const MAX_PRIORITY = 100;
/** Beyond this, a sign or a digit is wrong. */
const MAX_DIAGONAL_M = 300_000;

/** The area and its zones, on a plane around the area. */
export async function readSite(flags: PlanOptions, samples?: SurveyFile): Promise<Site & { plane: Plane }> {
  const { encoding, decimal, letterO } = flags;
  const options = {
    encoding,
    decimal,
    letterO,
    coordinates: samples?.planar ? ('metres' as const) : flags.coordinates,
  };
  const given = flags.area ?? flags.box;
  const area = given === undefined ? areaAround(samples) : await readZone(given, options);
  if (samples && samples.planar !== area.planar) throw mixedUnits(given ?? 'The area', 'the samples');
  const plane = area.planar ? METRE_PLANE : planeAround(area.areas.flatMap(({ rings }) => rings[0]));

  const polygonsOf = (file: AreasFile, name: string): Polygon[] => {
    if (file.planar !== area.planar) throw mixedUnits(name, 'the area');
    return file.areas.map(({ rings }) => rings.map((ring) => ring.map(plane.toLocal)));
  };
  const zoneOptions = { ...options, coordinates: area.planar ? ('metres' as const) : options.coordinates };
  const site: Site = { areas: polygonsOf(area, 'The area'), zones: [], avoid: [] };
  for (const name of flags.avoid ?? []) site.avoid.push(...polygonsOf(await readZone(name, zoneOptions), name));
  for (const text of flags.priority ?? []) {
    const { name, weight } = splitPriority(text);
    const file = await readZone(name, zoneOptions);
    const priorities = file.areas.map(({ properties }) => priorityOf(weight ?? ownPriority(properties), name));
    site.zones.push(...polygonsOf(file, name).map((polygon, index) => ({ polygon, priority: priorities[index] })));
  }
  if (diagonalM(boundsOf(site.areas.flat(2))) > MAX_DIAGONAL_M) {
    throw new UserError(
      `The area is over ${MAX_DIAGONAL_M / 1000} km across. Check the signs and digits of its corners.`,
    );
  }
  return { ...site, plane };
}

/** The zones that hold none of the points. */
export function emptyZones(zones: Zone[], points: Point[]): Zone[] {
  return zones.filter(({ polygon }) => !points.some((point) => polygonContains(polygon, point)));
}

async function readZone(text: string, options: ReadOptions): Promise<AreasFile> {
  if (!/^[-+\d.\s]+,[-+\d.,\s]+$/.test(text)) return readAreasFile(text, options);
  const numbers = text.split(',').map((part) => parseNumber(part));
  if (numbers.length !== 4 || !numbers.every(Number.isFinite)) {
    throw new UserError(`"${text}" is not a box. Give two opposite corners as LAT,LON,LAT,LON.`);
  }
  const planar = options.coordinates === 'metres';
  const [a, b] = [0, 2].map((at) => positionOf({ first: numbers[at], second: numbers[at + 1] }, planar, 'The corner'));
  return box(a, b, planar);
}

/** The box around the samples, without the odd stray fix. */
function areaAround(samples?: SurveyFile): AreasFile {
  if (!samples) throw new UserError('Say what to survey, with --area FILE or --box LAT,LON,LAT,LON.');
  const [xs, ys] = [samples.points.map(({ x }) => x), samples.points.map(({ y }) => y)];
  const [low, high] = [0.02, 0.98].map((share) => ({ x: quantile(xs, share), y: quantile(ys, share) }));
  console.error('No --area was given, so the plan covers the box around the samples.');
  return box(low, high, samples.planar);
}

function box(a: SurveyPosition, b: SurveyPosition, planar: boolean): AreasFile {
  return { planar, areas: [{ rings: [[a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }]], properties: {} }] };
}

/** The two parts of `ZONE=N`. */
export function splitPriority(text: string): { name: string; weight?: string } {
  const [, name = text, weight] = /^(.+)=([^=/\\]+)$/.exec(text) ?? [];
  return { name, weight };
}

function ownPriority(properties: Record<string, string>): string | undefined {
  const filled = Object.entries(properties).filter(([, value]) => value.trim() !== '');
  const valueOf = (name: string): string | undefined => filled.find(([key]) => key.toLowerCase() === name)?.[1];
  return valueOf('priority') ?? valueOf('weight');
}

function priorityOf(text: string | undefined, zone: string): number {
  const priority = text === undefined ? DEFAULT_PRIORITY : parseNumber(text);
  if (priority > 0 && priority <= MAX_PRIORITY) return priority;
  throw new UserError(
    `The priority of ${zone} must be a number above 0, up to ${MAX_PRIORITY}, as in --priority ${zone}=3.`,
  );
}

function mixedUnits(one: string, other: string): UserError {
  return new UserError(`${one} and ${other} must both be in latitude and longitude, or both in metres.`);
}
