import type { Point } from '@remora/core/geo/point';
import { assumptionOf, gatewayName } from '@remora/core/planning/plan';
import { hearingCount } from '@remora/core/planning/redundancy';
import { countOf, formatPercent, withUnit } from '@remora/core/render/format';
import type { Content } from '@remora/core/render/markup';
import { paragraph, section, table } from '@remora/core/render/report-html';
import { placeText } from '../../input/places';
import { type Coverage, forecastAt } from '../../map/forecast';
import type { Site } from '../../map/site';
import { candidateName } from '../../map/suggestions';
import { nodesJson } from '../../map/summary-json';
import { describeRange, describeTarget } from '../../map/wording';
import type { Advice, Assessment } from './assessment';
import { mapOf } from './maps';

function siteCells(site: Site, point: Point): (string | null)[] {
  return [candidateName(site, point) ?? null, placeText(site.plane, point, ', ')];
}

function coverageCell(coverage: Coverage): string {
  const range = describeRange(coverage);
  return formatPercent(coverage.fraction) + (range ? ` (${range})` : '');
}

function describeGoal(site: Site, { goal }: Advice): string {
  if (goal === 'two-gateways') return `so that two gateways hear the most ${site.nodes ? 'nodes' : 'area'}`;
  return `to give the most ${goal === 'nodes' ? 'planned nodes' : 'area'} ${describeTarget(site)}`;
}

export function repeaterSection(assessment: Assessment): Content {
  const { site, repeaters } = assessment;
  if (!repeaters) return false;
  const { suggestion, shortfall } = repeaters;
  const title = 'Suggested repeaters';
  if (!suggestion) return section('repeaters', title, paragraph(shortfall));
  const rows = suggestion.after.relays.map((relay, i) => [
    `R${i + 1}`,
    ...siteCells(site, relay),
    site.model.maps.length > 1 ? site.model.maps[relay.station].id : null,
    withUnit(relay.powerDbm, 'dBm'),
    formatPercent(relay.psr),
    coverageCell(suggestion.steps[i]),
  ]);
  return section(
    'repeaters',
    title,
    paragraph(
      `${countOf(rows.length, 'repeater')}, placed ${describeGoal(site, repeaters)}.`,
      'A packet through a repeater arrives only if both hops succeed.',
      assumptionOf(suggestion.shadowing),
      ...suggestion.after.warnings,
    ),
    mapOf(assessment, 'probability', [], suggestion),
    table(
      [
        'Repeater',
        'Site',
        'Position',
        'Station',
        'Power from the station',
        'PSR of that hop',
        'Area covered with all so far',
      ],
      rows,
    ),
  );
}

export function gatewaySection(assessment: Assessment): Content {
  const { site, gateways: advice } = assessment;
  if (!advice) return false;
  const { suggestion, shortfall, goal } = advice;
  const title = 'Suggested gateways';
  if (!suggestion) return section('gateways', title, paragraph(shortfall));
  const { gateways = [] } = suggestion.plan;
  const rows = gateways.map((gateway, i) => {
    const plan = { gateways: gateways.slice(0, i + 1) };
    const atNodes = site.nodes && forecastAt(site, site.nodes, { ...suggestion, plan }).after;
    const nodes = atNodes && nodesJson(atNodes);
    const counts = nodes
      ? [nodes.covered, nodes.heardByTwo].map((count) => `${count} of ${nodes.total}`)
      : [null, null];
    return [gatewayName(i), ...siteCells(site, gateway), coverageCell(suggestion.steps[i]), ...counts];
  });
  return section(
    'gateways',
    title,
    paragraph(
      `${countOf(rows.length, 'gateway')}, placed ${describeGoal(site, advice)}.`,
      assumptionOf(suggestion.shadowing),
      ...suggestion.after.warnings,
      shortfall,
    ),
    mapOf(assessment, goal === 'two-gateways' ? 'hearing' : 'probability', [], suggestion),
    table(
      ['Gateway', 'Site', 'Position', 'Area covered with all so far', 'Nodes covered', 'Nodes that two hear'],
      rows,
    ),
  );
}

export function failureSection(assessment: Assessment): Content {
  const { site, failures } = assessment;
  if (!failures || !site.nodes) return false;
  const counts = hearingCount(forecastAt(site, site.nodes, null).before);
  return section(
    'failures',
    'If one station fails',
    paragraph(
      `Two stations or more hear ${counts.filter((count) => count >= 2).length} of ${countOf(counts.length, 'node')}.`,
      'A node is cut off when it loses most of the packets that it delivers now.',
    ),
    mapOf(assessment, 'hearing', []),
    table(
      ['Station', 'Nodes cut off', 'Which'],
      failures.map(({ station, cutOff }) => [station, String(cutOff.length), cutOff.join(', ') || '–']),
    ),
  );
}
