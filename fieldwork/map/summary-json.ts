import { type Diagnostics, summarise } from '@remora/core/coverage/diagnostics';
import type { Prediction, StationMap } from '@remora/core/coverage/types';
import { assumptionOf, gatewayName } from '@remora/core/planning/plan';
import { hearingCount } from '@remora/core/planning/redundancy';
import { summarizeInput } from '@remora/core/survey/survey';
import { cutOffBy } from './failures';
import { coverageOf } from './forecast';
import type { Findings } from './findings';
import { placeObject } from '../input/places';
import type { Site } from './site';
import { candidateName } from './suggestions';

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
    placedLosses: site.placed.packets,
    fit: stations[0].fit,
    stations,
    target: target ?? null,
    coverage: coverageOf(site, forecast.before),
    nodes: nodes && nodesJson(nodes.before),
    failures: findings.failures,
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
    receiver: map.receiver,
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
  const { moves = [], powerChangeDb = 0, gateways = [], removed = [] } = whatIf.plan;
  return {
    moves: moves.map((move) => ({ station: move.id, ...placeObject(site.plane, move) })),
    powerChangeDb,
    gateways: gateways.map((gateway, i) => ({
      id: gatewayName(i),
      ...placeObject(site.plane, gateway),
      candidate: candidateName(site, gateway),
    })),
    removed,
    repeaters: after.relays.map((relay) => ({
      candidate: candidateName(site, relay),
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
    cutOff: cutOffBy(site, nodes),
    assumption: assumptionOf(whatIf.shadowing),
  };
}

export function nodesJson(prediction: Prediction): { total: number; covered: number | null; heardByTwo?: number } {
  const { estimate, probability, psr, stations } = prediction;
  return {
    total: estimate.length,
    covered: probability && probability.filter((chance) => chance > 0.5).length,
    heardByTwo: psr && stations.length > 1 ? hearingCount(prediction).filter((count) => count >= 2).length : undefined,
  };
}
