import { type Diagnostics, summarise } from '@remora/core/coverage/diagnostics';
import { listOf } from '@remora/core/coverage/group-samples';
import type { Prediction, StationMap } from '@remora/core/coverage/types';
import type { Point } from '@remora/core/geo/point';
import { assumptionOf, gatewayName } from '@remora/core/planning/plan';
import { countOf, formatPercent, withUnit } from '@remora/core/render/format';
import { differenceUnit } from '@remora/core/coverage/model-charts';
import { cutOffBy } from './failures';
import type { Findings } from './findings';
import { coverageOf } from './forecast';
import { placeText } from '../input/places';
import type { Site } from './site';
import { candidateName } from './suggestions';
import { nodesJson } from './summary-json';
import {
  describeCoverage,
  describePsr,
  describeSamples,
  describeTarget,
  describeTrend,
  describeVariogram,
} from './wording';

/** A heading and its text; left out when the text is missing. */
type Line = [heading: string, text: string | null | undefined | false];

const HEADING_WIDTH = 13;

export function summaryText(site: Site, findings: Findings): string {
  const { name, model } = site;
  const blocks: Line[][] = [
    [['Survey', `${name}, ${describeSamples(site)}, method ${model.method}`]],
    ...model.maps.map((map, i) => stationLines(site, map, findings.diagnostics[i])),
    [
      validationLine(site, findings),
      ...coverageLines(site, 'Coverage', findings.forecast.before, findings.nodes?.before),
    ],
    planLines(site, findings),
    failureLines(findings),
  ];
  const print = (lines: Line[]): string =>
    lines.map(([heading, text]) => (text ? `${heading.padEnd(HEADING_WIDTH)}${text}\n` : '')).join('');
  return blocks.map(print).filter(Boolean).join('\n');
}

function stationLines({ quantity, plane }: Site, map: StationMap, { rmse, inside90 }: Diagnostics): Line[] {
  const fit = summarise(map);
  const where = map.centre ? `at ${placeText(plane, map.centre)}` : 'position unknown';
  const error = rmse !== null && `RMSE ${withUnit(rmse, differenceUnit(quantity))}`;
  return [
    ['Station', [map.id !== 'station' && map.id, where, countOf(fit.samples, 'place')].filter(Boolean).join(', ')],
    ['Signal', map.receiver.noise && `RSSI less the noise, which is ${withUnit(map.receiver.noise.dbm, 'dBm')}`],
    ['Trend', describeTrend(map, fit, quantity)],
    ['Variogram', describeVariogram(fit, quantity)],
    ['PSR', describePsr(map)],
    [
      'Accuracy',
      error && `${error} leaving one out; ${formatPercent(inside90 ?? 0)} of errors inside their 90% interval`,
    ],
  ];
}

function validationLine({ quantity }: Site, { validation }: Findings): Line {
  const parts = validation && [
    countOf(validation.points.length, 'point'),
    validation.rmse !== null && `RMSE ${withUnit(validation.rmse, differenceUnit(quantity))}`,
    validation.psrError !== null && `PSR error ${validation.psrError.toFixed(3)}`,
  ];
  return ['Validation', parts?.filter(Boolean).join(', ')];
}

function coverageLines(site: Site, heading: string, map: Prediction, atNodes?: Prediction | null): Line[] {
  const coverage = coverageOf(site, map);
  const nodes = atNodes?.probability && nodesJson(atNodes);
  return [
    [heading, coverage && describeCoverage(site, coverage)],
    [
      '',
      nodes && `${nodes.covered} of ${countOf(nodes.total, 'node')} more likely than not have ${describeTarget(site)}.`,
    ],
    ['', nodes?.heardByTwo !== undefined && `${nodes.heardByTwo} of ${nodes.total} are heard by two stations or more.`],
  ];
}

function planLines(site: Site, { whatIf, forecast: { after }, nodes }: Findings): Line[] {
  if (!whatIf || !after) return [];
  const { moves = [], powerChangeDb = 0, gateways = [], removed = [] } = whatIf.plan;
  const siteText = (point: Point): string =>
    [candidateName(site, point), placeText(site.plane, point)].filter(Boolean).join(' at ');
  const cut = cutOffBy(site, nodes);
  const whoIsCut = cut ? cut.join(', ') || 'no node' : 'give --nodes FILE to list the nodes';
  return [
    ['Removed', removed.join(', ')],
    ...gateways.map((gateway, i): Line => [`Gateway ${gatewayName(i)}`, siteText(gateway)]),
    ...moves.map((move): Line => ['Move', `${move.id} to ${placeText(site.plane, move)}`]),
    ['Power', powerChangeDb !== 0 && `${powerChangeDb > 0 ? '+' : ''}${powerChangeDb} dB`],
    ...after.relays.map((relay, i): Line => [
      `Repeater ${i + 1}`,
      `${siteText(relay)}; first hop ${withUnit(relay.powerDbm, 'dBm')}, PSR ${formatPercent(relay.psr)}`,
    ]),
    ...coverageLines(site, 'Planned', after, nodes?.after),
    ['Cut off', (removed.length > 0 || Boolean(cut?.length)) && whoIsCut],
    ['Assumption', moves.length + gateways.length + after.relays.length > 0 && assumptionOf(whatIf.shadowing)],
  ];
}

function failureLines({ failures }: Findings): Line[] {
  if (!failures) return [];
  const texts = failures
    .filter(({ cutOff }) => cutOff.length > 0)
    .map(({ station, cutOff }) => `${station} cuts off ${countOf(cutOff.length, 'node')}: ${listOf(cutOff)}`);
  return (texts.length > 0 ? texts : ['no node is cut off']).map((text, i) => [i === 0 ? 'If one fails' : '', text]);
}
