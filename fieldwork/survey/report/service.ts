import { SERVICE_LEVELS, type ServiceLevel, serviceLevels } from '@remora/core/planning/service-level';
import { formatPercent, round } from '@remora/core/render/format';
import type { Content } from '@remora/core/render/markup';
import { labelWithUnit } from '@remora/core/coverage/model-charts';
import { forecastAt } from '../../map/forecast';
import { placeText } from '../../input/places';
import type { Assessment } from './assessment';
import { paragraph, section, table } from '@remora/core/render/report-html';

/** Far inside the coverage the chance rounds to 1, but no survey makes a promise certain. */
const MAX_CONFIDENCE = 0.999;

export function serviceSection({ site, map, repeaters }: Assessment, minConfidence: number): Content {
  const { model, nodes, plane, quantity } = site;
  if (!nodes || !map.psr) return false;
  const { estimate, sd, psr } = forecastAt(site, nodes, null).before;
  const direct = serviceLevels(model, nodes, minConfidence);
  const suggestion = repeaters?.suggestion;
  const repeated = suggestion && serviceLevels(model, nodes, minConfidence, suggestion);
  const cells = (level: ServiceLevel | null): string[] =>
    level ? [formatPercent(level.psr), formatPercent(Math.min(level.confidence, MAX_CONFIDENCE))] : ['none', '–'];
  const rows = nodes.map((node, i) => [
    node.label,
    placeText(plane, node, ', '),
    `${estimate[i].toFixed(0)}\u00a0±\u00a0${sd[i].toFixed(0)}`,
    psr && formatPercent(psr[i]),
    ...cells(direct[i]),
    ...(repeated ? cells(repeated[i]) : [null, null]),
  ]);
  return section(
    'service-levels',
    'Service level at each planned node',
    paragraph(
      `The promise is the highest of these PSRs that the node reaches with a confidence of at least ${round(100 * minConfidence, 4)}%:`,
      `${SERVICE_LEVELS.map((level) => formatPercent(level)).join(', ')}.`,
      'It holds for the conditions of the survey: new buildings, foliage and interference can change them.',
      model.maps.some((each) => each.psr?.method === 'theory') &&
        'It rests on a theoretical curve. Measure PSR before you sign for it.',
    ),
    table(
      [
        'Node',
        'Position',
        labelWithUnit(quantity.name, quantity.unit),
        'Expected PSR',
        'PSR to promise',
        'Confidence',
        'With the repeaters',
        'Confidence',
      ],
      rows,
    ),
  );
}
