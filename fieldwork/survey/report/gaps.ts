import { mean } from '@remora/core/statistics';
import { formatArea, formatPercent, withUnit } from '@remora/core/render/format';
import type { Content } from '@remora/core/render/markup';
import type { Marker } from '../../map/figure/markers';
import { placeText } from '../../input/places';
import { describeCoverage } from '../../map/wording';
import type { Assessment } from './assessment';
import { paragraph, section, table } from '@remora/core/render/report-html';
import { mapOf } from './maps';

const ZONE_NAMES = 'ABCDEFGHIJKL';

export function deadZoneSection(assessment: Assessment): Content {
  const { site, map, coverage, zones } = assessment;
  if (!coverage) return false;
  const listed = zones.slice(0, ZONE_NAMES.length);
  const rows = listed.map(({ cells, areaM2, centre }, i) => {
    const meanOf = (values: Float64Array): number => mean(cells.map((cell) => values[cell]));
    return [
      ZONE_NAMES[i],
      placeText(site.plane, centre, ', '),
      formatArea(areaM2),
      formatPercent(areaM2 / coverage.totalM2),
      withUnit(meanOf(map.estimate), site.quantity.unit),
      map.psr && formatPercent(meanOf(map.psr)),
    ];
  });
  return section(
    'dead-zones',
    'Covered area and dead zones',
    paragraph(
      describeCoverage(site, coverage),
      'A dead zone is a patch that more likely than not falls short of that.',
      zones.length === 0 && 'The survey found none of any size.',
      zones.length > listed.length && `The table has the largest ${listed.length} of ${zones.length}.`,
    ),
    mapOf(
      assessment,
      'probability',
      listed.map(({ centre }, i): Marker => ({ ...centre, kind: 'zone', label: ZONE_NAMES[i] })),
    ),
    rows.length > 0 &&
      table(
        [
          'Zone',
          'Around',
          'Size',
          'Share of the area',
          `Mean ${site.model.quantity === 'power' ? 'power' : site.quantity.name}`,
          'Mean PSR',
        ],
        rows,
      ),
  );
}
