import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { fitCoverage } from '@remora/core/coverage/fit';
import type { Sample, Station } from '@remora/core/coverage/types';
import type { Plane, SurveyPosition } from '@remora/core/geo/plane';
import { boundsOf, diagonalM, distanceM, type Point } from '@remora/core/geo/point';
import { countOf } from '@remora/core/render/format';
import type { Site } from '@remora/core/survey/plan/ground';
import { planCsv, planGeoJson, planGpx } from '@remora/core/survey/plan/plan-files';
import { planSurvey, planWithin, type SurveyPlan } from '@remora/core/survey/plan/plan-survey';
import { worthOf } from '@remora/core/survey/plan/worth';
import type { Survey } from '@remora/core/survey/survey';
import { UserError } from '@remora/core/user-error';
import { checkOutputPath } from '../../map/output/write-files';
import { positionOf, type TypedPlace } from '../../input/places';
import { stationsOf } from '../../input/stations';
import { readSurveyFile } from '../../input/survey-file';
import type { PlanOptions } from './options';
import { emptyZones, readSite, splitPriority } from './plan-input';
import { describePlan, describeWorth, MIN_SAMPLES_TO_JUDGE, summaryOf } from './plan-summary';

const FORMATS: Record<string, PlanOptions['format']> = {
  '.csv': 'csv',
  '.gpx': 'gpx',
  '.geojson': 'geojson',
  '.json': 'geojson',
};

const MAX_START_DISTANCE_M = 50_000;

export async function runPlan(flags: PlanOptions): Promise<void> {
  const outputs = (flags.out ?? []).map((path) => ({ path, format: formatOf(path) }));
  const zones = [...(flags.priority ?? []).map((text) => splitPriority(text).name), ...(flags.avoid ?? [])];
  for (const { path } of outputs) await checkOutputPath(path, [flags.area, flags.box, flags.samples, ...zones]);
  const near = flags.station && { x: flags.station[0].second, y: flags.station[0].first };
  const survey = flags.samples === undefined ? undefined : await readSurveyFile(flags.samples, { ...flags, near });
  const { plane, ...site } = await readSite(flags, survey);
  const { samples, stations, start } = localPlaces(flags, survey, plane, site);
  const request = {
    ...site,
    existing: samples,
    stations,
    start,
    seed: flags.seed,
    validationPoints: flags.validation ?? (survey ? 0 : 10),
  };
  const budget = flags.budget ?? { points: survey ? 20 : 50 };
  const plan =
    'points' in budget
      ? planSurvey({ ...request, ...budget })
      : planWithin(request, budget.minutes, flags.minutesPerPoint);
  const quantity = survey?.metric.isPower ? 'power' : 'other';
  const canJudge = samples.filter(({ value }) => value !== null).length >= MIN_SAMPLES_TO_JUDGE;
  const worth = canJudge ? worthOf(fitCoverage(samples, stations, { quantity, psr: 'theory' }), plan) : undefined;

  for (const { path, format } of outputs) await writeFile(path, render(plan, plane, format));
  if (flags.json) console.log(JSON.stringify(summaryOf(plan, plane, flags, worth), null, 2));
  else if (outputs.length === 0) process.stdout.write(render(plan, plane, flags.format));
  // The summary is the result, unless the plan itself is being printed.
  const tell = flags.json || outputs.length === 0 ? console.error : console.log;
  tell(describePlan(plan, flags));
  if (survey) tell(describeWorth(worth, survey.metric.isPower ? 'dB' : survey.metric.unit));
  const unserved = emptyZones(site.zones, [...plan.stops, ...samples]).length;
  if (unserved > 0)
    console.error(
      `No point falls in ${countOf(unserved, 'priority zone')}: too small for this budget, or outside the area.`,
    );
}

interface LocalPlaces {
  samples: Sample[];
  stations: Station[];
  start?: Point;
}

function localPlaces(flags: PlanOptions, survey: Survey | undefined, plane: Plane, { areas }: Site): LocalPlaces {
  const located = (place: TypedPlace, flag: string): SurveyPosition => positionOf(place, !plane.origin, flag);
  const samples = (survey?.points ?? [])
    .filter((point) => !point.validation)
    .map((point) => ({ ...point, ...plane.toLocal(point), packets: point.received }));
  const known = survey
    ? stationsOf(survey, flags.station)
    : flags.station?.map((place) => ({ id: '', ...located(place, '--station') }));
  const stations = (known ?? []).map((station) => ({ id: station.id, ...plane.toLocal(station) }));
  const start = flags.start ? plane.toLocal(located(flags.start[0], '--start')) : stations.at(0);

  const reachM = diagonalM(boundsOf(areas.flat(2))) + MAX_START_DISTANCE_M;
  const isNear = (point: Point): boolean => distanceM(point, areas[0][0][0]) < reachM;
  if (start && !isNear(start)) {
    throw new UserError('The station or start is far from the area. Is one of them LON,LAT, not LAT,LON?');
  }
  if (samples.length > 0 && !samples.some(isNear)) {
    throw new UserError(
      'The samples are far from the area. If their latitude and longitude are swapped, give --swap-coordinates.',
    );
  }
  return { samples, stations, start };
}

function formatOf(path: string): PlanOptions['format'] {
  const format = FORMATS[extname(path).toLowerCase()];
  if (!format) throw new UserError(`--out ${path}: the name must end in .gpx, .geojson or .csv.`);
  return format;
}

function render({ stops }: SurveyPlan, { projection }: Plane, format: PlanOptions['format']): string {
  if (format === 'csv') return planCsv(stops, projection?.toLatLon);
  if (!projection)
    throw new UserError('GPX and GeoJSON need latitude and longitude. A plan in metres can be written as CSV.');
  return (format === 'gpx' ? planGpx : planGeoJson)(stops, projection.toLatLon);
}
