import { isUpperBound } from '@remora/core/coverage/area';
import { listOf } from '@remora/core/coverage/group-samples';
import { describeGuess } from '@remora/core/coverage/recognise-lora';
import { planningProblem } from '@remora/core/planning/network';
import { gatewayName, isEmptyPlan } from '@remora/core/planning/plan';
import { type Suggestion, suggestSitesInSteps } from '@remora/core/planning/suggest';
import { layerById } from '../layers/registry';
import { CoverageMap } from './coverage-map';
import { detailGridOf, overviewGridOf, type NamedGrid } from './grids';
import { perKey } from './memo';
import { OwnMap } from './own-map';
import type { CoverageSamples, MapRequest, MapResult, Surface } from './request';
import { contoursOf, rangeOf, toSurface } from './surface';

const coverageMapOf = perKey((samples: CoverageSamples) => new CoverageMap(samples));
const ownMapOf = perKey((samples: NonNullable<MapRequest['own']>) => new OwnMap(samples));

/** From samples to all that the map draws. Planning has no pause after the predictions, so a drag is always answered. */
export function* mapJob(request: MapRequest): Generator<void, MapResult> {
  const { terms, down } = request;
  const layer = layerById(request.layer);
  const coverage = request.coverage && coverageMapOf(request.coverage);
  yield;
  const own = request.own && ownMapOf(request.own);
  const grids = [overviewGridOf(terms), ...(request.detail ? [detailGridOf(request.detail)] : [])];
  for (const where of grids) {
    yield;
    coverage?.predict(where, terms);
    yield;
    own?.predict(where);
  }
  yield;
  const problem = coverage ? planningProblem(coverage.model) : 'Planning needs samples of received power.';
  const planning = problem ? null : request.planning;
  const suggested = coverage && planning && (yield* suggestions(coverage, planning, request));
  const shownPlan = planning && !planning.showsBefore && !isEmptyPlan(planning.plan) ? planning.plan : null;

  const surfaceOn = (where: NamedGrid): Surface | null => {
    const predicted =
      coverage && (shownPlan ? coverage.predictPlan(where, terms, shownPlan) : coverage.predict(where, terms));
    return toSurface({ ...where, coverage: predicted, own: own?.predict(where) ?? null }, layer, request);
  };
  const [overview, detail = null] = grids.map(surfaceOn);
  const range: [number, number] = overview ? rangeOf(overview, layer) : [0, 0];
  const levels = request.contours && layer.contourLevels?.(range, terms.targetPsr);
  const finest = detail ?? overview;
  if (levels && finest) finest.contours = contoursOf(finest, levels);

  const maps = coverage?.model.maps ?? [];
  const radio = request.coverage?.of === 'power' ? maps[0].receiver.radio : null;
  const guess = request.coverage?.guess;
  const outage =
    down.length > 0
      ? `${listOf(down)} ${down.length > 1 ? 'are down, and give' : 'is down, and gives'} no coverage.`
      : null;
  return {
    overview,
    detail,
    range,
    stationIds: [...maps.map(({ id }) => id), ...(planning?.plan.gateways ?? []).map((_, i) => gatewayName(i))],
    covered: coverage?.covered(terms) ?? null,
    isUpperBound: coverage !== null && isUpperBound(coverage.model, terms.target),
    spreadingFactor: radio?.kind === 'lora' ? radio.sf : null,
    planningProblem: problem,
    planned: coverage && planning && coverage.planOutcome(terms, planning.plan, request.nodes ?? []),
    suggested,
    emptyReason: coverage ? null : outage,
    warnings: [
      outage ?? [],
      guess && guess === request.coverage?.fit.radio ? describeGuess(guess) : [],
      (coverage ?? own)?.model.warnings ?? [],
    ].flat(),
  };
}

function* suggestions(
  { model }: CoverageMap,
  { plan }: NonNullable<MapRequest['planning']>,
  { suggest, terms, nodes }: MapRequest,
): Generator<void, Suggestion | null> {
  if (!suggest) return null;
  const { kind, count, goal, candidates } = suggest;
  return yield* suggestSitesInSteps(model, plan, count, {
    ...terms,
    kind,
    candidates,
    nodes: goal !== 'area' && nodes?.length ? nodes : undefined,
    needsTwo: goal === 'two-gateways',
    minGain: kind === 'repeater' ? 0.001 : undefined,
  });
}
