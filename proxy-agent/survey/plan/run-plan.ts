import { writeFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';
import { fitCoverage } from '@remora/core/coverage/fit';
import type { Plane } from '@remora/core/geo/plane';
import { boundsOf, diagonalM, distanceM, type Point } from '@remora/core/geo/point';
import { countOf, formatArea, formatDistance, formatPercent, round } from '@remora/core/render/format';
import { planCsv, planGeoJson, planGpx } from '@remora/core/survey/plan/plan-files';
import { durationMinutes, planSurvey, planWithin, type SurveyPlan } from '@remora/core/survey/plan/plan-survey';
import { MIN_GAIN_SHARE, worthOf, type Worth } from '@remora/core/survey/plan/worth';
import { UserError } from '@remora/core/user-error';
import type { PlanFlags } from '../../cli/survey-plan';
import { placeObject, positionOf } from '../../map/places';
import { stationsOf } from '../../map/stations';
import { readSurveyFile } from '../survey-file';
import { emptyZones, readSite } from './plan-input';

const FORMATS: Record<string, PlanFlags['format']> = {
  '.csv': 'csv',
  '.gpx': 'gpx',
  '.geojson': 'geojson',
  '.json': 'geojson',
};
/** With fewer, a fitted model says more about its priors than about the site. */
const MIN_SAMPLES_TO_JUDGE = 15;
const MAX_START_DISTANCE_M = 50_000;

export async function runPlan(flags: PlanFlags): Promise<void> {
  const outputs = (flags.out ?? []).map((path) => ({ path, format: formatOf(path, flags) }));
  const near = flags.station && { x: flags.station[0].second, y: flags.station[0].first };
  const survey = flags.samples === undefined ? undefined : await readSurveyFile(flags.samples, { ...flags, near });
  const { plane, ...site } = await readSite(flags, survey);
  const samples = (survey?.points ?? [])
    .filter((point) => !point.validation)
    .map((point) => ({ ...point, ...plane.toLocal(point), packets: point.received }));
  const typed = (flags.station ?? []).map((place) => ({ id: '', ...positionOf(place, !plane.origin, '--station') }));
  const stations = (survey ? stationsOf(survey, flags.station) : typed).map((one) => ({
    ...one,
    ...plane.toLocal(one),
  }));
  const start = flags.start ? plane.toLocal(positionOf(flags.start[0], !plane.origin, '--start')) : stations[0];
  const reachM = diagonalM(boundsOf(site.areas.flat(2))) + MAX_START_DISTANCE_M;
  const isNear = (point: Point): boolean => distanceM(point, site.areas[0][0][0]) < reachM;
  if (start && !isNear(start))
    throw new UserError('The station or start is far from the area. Is one of them LON,LAT, not LAT,LON?');
  if (survey && !samples.some(isNear))
    throw new UserError(
      'The samples are far from the area. If their latitude and longitude are swapped, give --swap-coordinates.',
    );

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

function formatOf(path: string, { area, samples, priority = [], avoid = [] }: PlanFlags): PlanFlags['format'] {
  const format = FORMATS[extname(path).toLowerCase()];
  if (!format) throw new UserError(`--out ${path}: the name must end in .gpx, .geojson or .csv.`);
  if ([area, samples, ...priority, ...avoid].some((input) => input && resolve(input) === resolve(path))) {
    throw new UserError(`--out ${path} would overwrite an input. Give another name.`);
  }
  return format;
}

function render({ stops }: SurveyPlan, { projection }: Plane, format: PlanFlags['format']): string {
  if (format === 'csv') return planCsv(stops, projection?.toLatLon);
  if (!projection)
    throw new UserError('GPX and GeoJSON need latitude and longitude. A plan in metres can be written as CSV.');
  return (format === 'gpx' ? planGpx : planGeoJson)(stops, projection.toLatLon);
}

function summaryOf(plan: SurveyPlan, plane: Plane, flags: PlanFlags, worth?: Worth): object {
  return {
    areaM2: Math.round(plan.ground.areaM2),
    spacingM: round(plan.spacingM, 1),
    routeM: Math.round(plan.routeM),
    minutes: Math.round(durationMinutes(plan, flags.minutesPerPoint)),
    worth: worth ?? null,
    points: plan.stops.map((stop) => ({
      name: stop.name,
      role: stop.role,
      ...placeObject(plane, stop),
      rank: stop.rank ?? null,
    })),
  };
}

function describePlan(plan: SurveyPlan, flags: PlanFlags): string {
  const checks = plan.stops.filter((stop) => stop.role === 'validation').length;
  const minutes = Math.round(durationMinutes(plan, flags.minutesPerPoint));
  return (
    `${countOf(plan.stops.length - checks, 'point')} and ${countOf(checks, 'validation point')} over ${formatArea(plan.ground.areaM2)}, ` +
    `with samples about ${formatDistance(Math.round(plan.spacingM))} apart.\n` +
    `The round trip is ${formatDistance(plan.routeM)} in straight lines: about ${Math.floor(minutes / 60)} h ${minutes % 60} min with the measuring.`
  );
}

function describeWorth(worth: Worth | undefined, unit: string): string {
  if (!worth)
    return `More points are worth it: with fewer than ${MIN_SAMPLES_TO_JUDGE} samples, the map's error cannot even be judged.`;
  const amount = (value: number): string => `${value.toFixed(1)} ${unit}`.trim();
  const steps = worth.steps.map(({ points, error }) => `${amount(error)} with ${points} more`).join(', ');
  const gain = formatPercent(Math.max(0, 1 - worth.steps[worth.steps.length - 1].error / worth.errorNow || 0));
  const verdict = worth.isWorthIt
    ? `These points are worth it: they should cut the error by ${gain}. Those with the lowest rank help most.`
    : `These points are not worth it: they should cut the error by ${gain}, which is under ${formatPercent(MIN_GAIN_SHARE)}.`;
  return `Expected map error: ${amount(worth.errorNow)} now, ${steps}. Fading leaves ${amount(worth.floor)} however many are taken.\n${verdict}`;
}
