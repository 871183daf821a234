import { basename } from 'node:path';
import { MAX_SAMPLES } from '@remora/core/coverage/check-input';
import { fitCoverage } from '@remora/core/coverage/fit';
import { listOf } from '@remora/core/coverage/group-samples';
import { DEFAULT_TARGET } from '@remora/core/coverage/predict';
import type { CoverageModel, Sample, Target } from '@remora/core/coverage/types';
import { strayStationM } from '@remora/core/coverage/warnings';
import { type Grid, gridOver } from '@remora/core/geo/grid';
import { METRE_PLANE, type Plane, planeAround } from '@remora/core/geo/plane';
import { boundsOf, diagonalM, padBounds } from '@remora/core/geo/point';
import type { Polygon } from '@remora/core/geo/polygon';
import { formatDistance } from '@remora/core/render/format';
import { POWER, type Quantity } from '@remora/core/coverage/model-charts';
import { quoted, titleOfFiles } from '@remora/core/text/messages';
import { withLostPackets } from '@remora/core/survey/packets/lost-packets';
import type { SurveyFile, SurveyPoint } from '@remora/core/survey/survey';
import { UserError } from '@remora/core/user-error';
import { readSurveyFile } from '../input/survey-file';
import { fixedDevices, type Node, nodesAmong } from './devices';
import { farWarnings, nearChecks } from './far-places';
import { fitOptionsOf } from './fit-options';
import { type NamedPoint, nodesOf, readArea, readRows } from '../input/places';
import { stationsOf } from '../input/stations';
import type { SiteOptions } from './options';

/** A survey, fitted, with all its places in local metres. */
export interface Site {
  name: string;
  survey: SurveyFile;
  /** What the reader said of each file. */
  inputs: { path: string; warnings: string[] }[];
  plane: Plane;
  quantity: Quantity;
  samples: Sample[];
  /** Validation points, which took no part in the fit. */
  checks: Sample[];
  model: CoverageModel;
  /** The same fit on other samples. */
  refit(samples: Sample[]): CoverageModel;
  /** Undefined for a metric other than power, unless a threshold is given. */
  target?: Target;
  area?: Polygon;
  /** Those of `--nodes`, or else the fixed devices of a survey with several stations. */
  nodes?: Node[];
  /** The sites that suggestions may use. */
  candidates?: NamedPoint[];
  /** How many lost packets were placed among the samples, and as how many samples. */
  placed: { packets: number; samples: number };
  grid: Grid;
}

const IMPOSSIBLE_DISTANCE_M = 1_000_000;
const STRONGEST_DBM = 30;

export async function loadSite(files: string[], flags: SiteOptions): Promise<Site> {
  const file = titleOfFiles(files);
  const [first] = flags.station ?? [];
  const near = first && { x: first.second, y: first.first };
  const survey = await readSurveyFile(files, { ...flags, near, pointLimit: MAX_SAMPLES });
  const plane = survey.planar ? METRE_PLANE : planeAround(survey.points);
  const area = flags.area === undefined ? undefined : await readArea(flags.area, plane, flags);
  const [nodesFile, candidatesFile] = await Promise.all(
    [flags.nodes, flags.candidates].map(async (path) =>
      path === undefined ? undefined : { path, ...(await readRows(path, plane, flags)) },
    ),
  );
  const [nodes, candidates] = [nodesFile, candidatesFile].map((each) => each && nodesOf(each.rows, plane));

  const whole = withLostPackets({ ...survey, warnings: [] }, flags);
  const stations = stationsOf(survey, flags.station).map((station) => ({ id: station.id, ...plane.toLocal(station) }));
  const points = whole.points.filter((point) => !point.validation);
  const samples = points.map((point) => sampleOf(point, plane));
  if (samples.length === 0)
    throw new UserError(`${file} has only validation points, which check a map but do not make one.`);
  const { options, warnings } = fitOptionsOf(flags, whole);
  const refit = (some: Sample[]): CoverageModel => ({
    ...fitCoverage(some, stations, options),
    isLowerBetter: survey.metric.isLowerBetter,
  });
  const model = refit(samples);
  if (flags.station) checkDistances(model);
  model.warnings.push(
    ...whole.warnings,
    ...warnings,
    ...unplacedWarning(model),
    ...farWarnings(model, candidates ?? [], ({ label }) => `The candidate ${quoted(label)}`),
    ...farWarnings(model, nodes ?? [], ({ label }) => `The node ${quoted(label)}`),
  );
  const checks = survey.points.filter((point) => point.validation).map((point) => sampleOf(point, plane));

  const bounds = area ? boundsOf(area.flat()) : model.bounds;
  if (area) checkOverlap(area, model, flags.area);
  return {
    name: file === '-' ? 'standard input' : titleOfFiles(files.map((path) => basename(path))),
    survey,
    inputs: [{ path: file, warnings: survey.warnings }, ...[nodesFile, candidatesFile].flatMap((each) => each ?? [])],
    plane,
    quantity: survey.metric.isPower ? POWER : survey.metric,
    samples,
    checks: nearChecks(model, checks),
    model,
    refit,
    target: targetOf(flags, model),
    area,
    nodes: nodesAmong(
      model.quantity === 'power' && model.maps.length > 1 ? fixedDevices(points, samples, model) : [],
      nodes,
    ),
    candidates,
    placed: { packets: whole.placed, samples: whole.points.length - survey.points.length },
    grid: gridOver(padBounds(bounds, area ? 0.03 * diagonalM(bounds) : 0), flags.grid),
  };
}

export function sampleOf(point: SurveyPoint, plane: Plane): Sample {
  const { value, snrDb, psr, sent, received, station, sf, label, line } = point;
  const { x, y } = plane.toLocal(point);
  const name = label === undefined ? `line ${line}` : `${label} at line ${line}`;
  return { x, y, value, snrDb, psr, sent, packets: received || undefined, station, sf, label: name };
}

function targetOf(
  { threshold, targetPsr }: SiteOptions,
  { quantity, maps, isLowerBetter }: CoverageModel,
): Target | undefined {
  if (quantity === 'power' && threshold !== undefined && threshold > STRONGEST_DBM)
    throw new UserError(`No receiver hears ${threshold} dBm. Did you mean --threshold -${threshold}?`);
  if (threshold !== undefined)
    return isLowerBetter ? { minValue: -Infinity, maxValue: threshold } : { minValue: threshold };
  if (targetPsr === undefined) return quantity === 'power' ? DEFAULT_TARGET : undefined;
  if (maps.some(({ psr }) => !psr))
    throw new UserError('PSR follows from power, not from this metric. Give --threshold in place of --target-psr.');
  return { minPsr: targetPsr };
}

function checkDistances({ maps }: CoverageModel): void {
  const awayM = Math.max(...maps.map((map) => strayStationM(map) ?? 0));
  if (awayM > IMPOSSIBLE_DISTANCE_M) {
    throw new UserError(
      `A station is ${formatDistance(awayM)} from its samples. Check the order and signs in --station.`,
    );
  }
}

function unplacedWarning({ quantity, maps }: CoverageModel): string[] {
  const unplaced = maps.filter(({ centre }) => !centre).map(({ id }) => id);
  if (quantity !== 'power' || unplaced.length === 0) return [];
  if (maps.length === 1)
    return ["Without the station's position the map has no trend with distance. --station LAT,LON gives a better one."];
  return [
    `No position for ${listOf(unplaced)}. Such a station is taken to reach little beyond its own samples. Give --station ID=LAT,LON for each.`,
  ];
}

function checkOverlap(area: Polygon, { bounds }: CoverageModel, file?: string): void {
  const { minX, minY, maxX, maxY } = boundsOf(area.flat());
  const gapM = Math.max(minX - bounds.maxX, bounds.minX - maxX, minY - bounds.maxY, bounds.minY - maxY);
  if (gapM > diagonalM(bounds))
    throw new UserError(`The area in ${file} lies ${formatDistance(gapM)} from the survey.`);
}
