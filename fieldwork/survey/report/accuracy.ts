import { type Diagnostics, summarise } from '@remora/core/coverage/diagnostics';
import type { StationMap } from '@remora/core/coverage/types';
import { drawChart } from '@remora/core/render/chart';
import { countOf, formatDistance, formatPercent, round, withUnit } from '@remora/core/render/format';
import { type Content, tag } from '@remora/core/render/markup';
import {
  covariogramChart,
  differenceUnit,
  fittedQuantity,
  labelWithUnit,
  leaveOneOutChart,
  PLOT_EXPLANATIONS,
  semivariogramChart,
  trendChart,
} from '@remora/core/coverage/model-charts';
import { thinned } from '@remora/core/thinned';
import type { Site } from '../../map/site';
import type { CheckedPoint } from '../../map/validation';
import { describeTrend, describeVariogram } from '../../map/wording';
import type { Assessment } from './assessment';
import { figure, paragraph, section, table } from '@remora/core/render/report-html';

const MAX_ROWS = 40;
const PLOTS = [
  [trendChart, PLOT_EXPLANATIONS.trend],
  [leaveOneOutChart, PLOT_EXPLANATIONS.errors],
  [semivariogramChart, PLOT_EXPLANATIONS.semivariogram],
  [covariogramChart, PLOT_EXPLANATIONS.covariogram],
] as const;

export function validationSection({ site, validation }: Assessment): Content {
  if (!validation)
    return section('validation', 'Validation', paragraph('The survey has too few points to check the map against.'));
  const { points, rmse, psrError } = validation;
  const { quantity, checks } = site;
  const header = [
    'Point',
    'Distance',
    labelWithUnit('Measured', quantity.unit),
    labelWithUnit('Mapped', quantity.unit),
  ];
  return section(
    'validation',
    'Validation',
    paragraph(
      checks.length > 0
        ? `The map was checked at ${countOf(points.length, 'point')} that took no part in it.`
        : `No fresh points were measured, so ${points.length} of the survey's own were held back to check a map made without them.`,
      rmse !== null && `The root mean square error (RMSE) is ${withUnit(rmse, differenceUnit(quantity))}.`,
      psrError === null
        ? 'PSR was not measured there.'
        : `The PSR error, the mean absolute difference, is ${withUnit(100 * psrError, 'percentage points')}.`,
      points.length > MAX_ROWS && `The table shows ${MAX_ROWS} of the points.`,
    ),
    table(
      [...header, labelWithUnit('Error', differenceUnit(quantity)), 'Measured PSR', 'Mapped PSR'],
      thinned(points, MAX_ROWS).map(validationRow),
    ),
  );
}

function validationRow({
  sample: { label, value, psr },
  distanceM,
  mapped,
  mappedPsr,
}: CheckedPoint): (string | null)[] {
  const error = value === null ? null : round(mapped - value, 1);
  return [
    label ?? '',
    distanceM === null ? null : formatDistance(distanceM),
    value === null ? 'not heard' : value.toFixed(1),
    mapped.toFixed(1),
    error === null ? null : `${error > 0 ? '+' : ''}${error.toFixed(1)}`,
    psr === undefined ? null : formatPercent(psr, 1),
    psr === undefined || mappedPsr === null ? null : formatPercent(mappedPsr, 1),
  ];
}

export function modelSection({ site, diagnostics }: Assessment): Content {
  return section(
    'model',
    'The model behind the maps',
    paragraph(
      'The maps add two things: the trend with distance from the station, and the local shadowing, which kriging spreads from each measurement to the places around it.',
    ),
    site.model.maps.map((map, i) => stationModel(site, map, diagnostics[i])),
  );
}

function stationModel({ model, quantity }: Site, map: StationMap, diagnostics: Diagnostics): Content {
  const fit = summarise(map);
  const { rmse, inside90 } = diagnostics;
  const plots = PLOTS.map(([chartOf, explanation]) => {
    const chart = chartOf(map, diagnostics, fittedQuantity(map, quantity));
    return chart !== null && figure(drawChart(chart, 380, 250), `${chart.title}. ${explanation}`);
  });
  return [
    model.maps.length > 1 && tag('h3', {}, map.id),
    paragraph(
      `Trend: ${describeTrend(map, fit, quantity)}. Variogram: ${describeVariogram(fit, quantity)}.`,
      rmse !== null &&
        `Predicting each of the ${fit.samples.toLocaleString('en-US')} places from the others gives an RMSE of ${withUnit(rmse, differenceUnit(quantity))}, with ${formatPercent(inside90 ?? 0)} of the errors inside their 90% interval.`,
    ),
    tag('div', { class: 'plots' }, plots),
  ];
}
