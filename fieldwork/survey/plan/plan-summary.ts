import type { Plane } from '@remora/core/geo/plane';
import { countOf, formatArea, formatDistance, formatPercent, round } from '@remora/core/render/format';
import { durationMinutes, type SurveyPlan } from '@remora/core/survey/plan/plan-survey';
import { MIN_GAIN_SHARE, type Worth } from '@remora/core/survey/plan/worth';
import { placeObject } from '../../input/places';
import type { PlanOptions } from './options';

/** With fewer, a fitted model says more about its priors than about the site. */
export const MIN_SAMPLES_TO_JUDGE = 15;

export function summaryOf(plan: SurveyPlan, plane: Plane, flags: PlanOptions, worth?: Worth): object {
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

export function describePlan(plan: SurveyPlan, flags: PlanOptions): string {
  const checks = plan.stops.filter((stop) => stop.role === 'validation').length;
  const minutes = Math.round(durationMinutes(plan, flags.minutesPerPoint));
  return (
    `${countOf(plan.stops.length - checks, 'point')} and ${countOf(checks, 'validation point')} over ${formatArea(plan.ground.areaM2)}, ` +
    `with samples about ${formatDistance(Math.round(plan.spacingM))} apart.\n` +
    `The round trip is ${formatDistance(plan.routeM)} in straight lines: about ${Math.floor(minutes / 60)} h ${minutes % 60} min with the measuring.`
  );
}

export function describeWorth(worth: Worth | undefined, unit: string): string {
  if (!worth)
    return `More points are worth it: with fewer than ${MIN_SAMPLES_TO_JUDGE} samples, the map's error cannot even be judged.`;
  const amount = (value: number): string => `${value.toFixed(1)} ${unit}`.trim();
  const steps = worth.steps.map(({ points, error }) => `${amount(error)} with ${points} more`).join(', ');
  return `Expected map error: ${amount(worth.errorNow)} now, ${steps}. Fading leaves ${amount(worth.floor)} however many are taken.\n${verdictOf(worth)}`;
}

function verdictOf({ isWorthIt, gain, unmeasuredShare }: Worth): string {
  const cut = `they should cut the error by ${formatPercent(gain, 1)}`;
  if (!isWorthIt) return `These points are not worth it: ${cut}, which is under ${formatPercent(MIN_GAIN_SHARE)}.`;
  const reason =
    gain >= MIN_GAIN_SHARE
      ? cut
      : `${formatPercent(unmeasuredShare)} of the area has no sample nearby, and may differ from the rest`;
  return `These points are worth it: ${reason}. Rank 1 helps most.`;
}
