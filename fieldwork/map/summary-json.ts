import { type Diagnostics, summarise } from '@remora/core/coverage/diagnostics';
import type { Prediction, StationMap } from '@remora/core/coverage/types';
import { assumptionOf } from '@remora/core/planning/plan';
import { summarizeInput } from '@remora/core/survey/survey';
import { coverageOf } from './forecast';
import type { Findings } from './findings';
import { placeObject } from '../input/places';
import type { Site } from './site';

/** What `--json` prints. Fields may be added in later versions; none is renamed. */
export function summaryJson(site: Site, findings: Findings): object {
  const { survey, model, quantity, target } = site;
  const { forecast, diagnostics, validation, nodes, warnings } = findings;
  const stations = model.maps.map((map, i) => stationJson(site, map, diagnostics[i]));
  return {
    v: 1,
    method: model.method,
    metric: { name: quantity.name, unit: quantity.unit },
    simulated: survey.simulated,
    input: summarizeInput(survey),
    fit: stations[0].fit,
    stations,
    target: target ?? null,
    coverage: coverageOf(site, forecast.before),
    nodes: nodes && nodesJson(nodes.before),
    validation: validation && {
      points: validation.points.length,
      rmse: validation.rmse,
      psrError: validation.psrError,
    },
    plan: planJson(site, findings),
    warnings: [...site.inputs.flatMap((input) => input.warnings), ...warnings],
  };
}

function stationJson(
  { plane }: Site,
  map: StationMap,
  { residuals, rmse, inside90 }: Diagnostics,
): { fit: object } & Record<string, unknown> {
  const outliers = residuals.filter(({ isOutlier }) => isOutlier);
  return {
    id: map.id,
    position: map.centre && placeObject(plane, map.centre),
    fit: summarise(map),
    psr: map.psr && { method: map.psr.method, curve: map.psr.curve },
    leaveOneOut: { rmse, inside90 },
    outliers: outliers.map((each) => ({
      name: each.label,
      ...placeObject(plane, each),
      value: each.value,
      predicted: each.predicted,
    })),
  };
}

function planJson(site: Site, { whatIf, forecast: { after }, nodes }: Findings): object | null {
  if (!whatIf || !after) return null;
  const { moves = [], powerChangeDb = 0 } = whatIf.plan;
  return {
    moves: moves.map((move) => ({ station: move.id, ...placeObject(site.plane, move) })),
    powerChangeDb,
    repeaters: after.relays.map((relay) => ({
      ...placeObject(site.plane, relay),
      firstHop: {
        station: site.model.maps[relay.station].id,
        rssi: relay.powerDbm,
        psr: relay.psr,
        probability: relay.probability,
      },
    })),
    coverage: coverageOf(site, after),
    nodes: nodes?.after ? nodesJson(nodes.after) : null,
    assumption: assumptionOf(whatIf.shadowing),
  };
}

export function nodesJson({ estimate, probability }: Prediction): { total: number; covered: number | null } {
  return { total: estimate.length, covered: probability && probability.filter((chance) => chance > 0.5).length };
}
