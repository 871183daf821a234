import type { Point } from '@remora/core/geo/point';
import { planningProblem } from '@remora/core/planning/network';
import { isEmptyPlan } from '@remora/core/planning/plan';
import { suggestInSteps } from '@remora/core/planning/suggest';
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
  const { terms } = request;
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
  return {
    overview,
    detail,
    range,
    stationIds: maps.map(({ id }) => id),
    covered: coverage?.covered(terms) ?? null,
    isPsrTheoretical: maps.length > 0 && maps.every(({ psr }) => psr?.method === 'theory'),
    planningProblem: problem,
    planned: coverage && planning && coverage.planOutcome(terms, planning.plan, planning.nodes),
    suggested,
    warnings: (coverage ?? own)?.model.warnings ?? [],
  };
}

function* suggestions(
  { model }: CoverageMap,
  { plan, nodes }: NonNullable<MapRequest['planning']>,
  { suggest, terms }: MapRequest,
): Generator<void, Point[] | null> {
  if (!suggest) return null;
  const goal = suggest.goal === 'nodes' && nodes.length > 0 ? nodes : undefined;
  return yield* suggestInSteps(model, plan, suggest.count, { ...terms, nodes: goal, minGain: 0.001 });
}
