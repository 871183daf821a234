import type { Diagnostics } from './diagnostics';
import { trendAt } from './trend';
import type { StationMap } from './types';
import { covarianceAt, semivarianceAt } from '../kriging/variogram-model';
import { thinned } from '../thinned';
import { type Axis, linearAxis, logAxis } from '../render/axis';
import type { Chart, Dot, Mark } from '../render/chart';
import { countOf, formatDistance } from '../render/format';

/** What a map shows, such as power in dBm. */
export interface Quantity {
  name: string;
  unit: string;
}

type Residual = Diagnostics['residuals'][number];

const MAX_DOTS = 1000;
const CURVE_POINTS = 80;
const Z_90 = 1.645;

export const POWER: Quantity = { name: 'Power', unit: 'dBm' };

/** What a station's model is fitted to. */
export function fittedQuantity({ receiver }: StationMap, measured: Quantity): Quantity {
  return receiver.noise ? { ...measured, name: 'Signal' } : measured;
}

/** How to read each chart, for people who know networks and not geostatistics. */
export const PLOT_EXPLANATIONS = {
  trend:
    'The signal falls with distance along the line. A sample far below it is in the shadow of something; one far above has a clear view.',
  semivariogram:
    'How much two samples differ, by the distance between them. Where the curve levels off, one says nothing more about the other. The automatic fit is to the samples themselves, so it need not pass through the dots.',
  covariogram:
    'How alike two samples are, by the distance between them. Samples closer than where it reaches zero improve the map.',
  errors:
    'Each sample against what the others predict for it. The nearer the dots lie to the diagonal, the better the map.',
};

/** The unit of a difference: two values in dBm differ by dB. */
export function differenceUnit({ unit }: Quantity): string {
  return unit === 'dBm' ? 'dB' : unit;
}

export function labelWithUnit(name: string, unit: string): string {
  return unit ? `${name} (${unit})` : name;
}

/** The samples against distance, with the trend and the band that should hold 90% of them. Null without a station. */
export function trendChart(map: StationMap, { residuals }: Diagnostics, quantity: Quantity): Chart | null {
  if (!map.centre || residuals.length === 0) return null;
  // The trend is flat within a metre of the station, and a log axis has no zero.
  const distanceOf = (residual: Residual): number => Math.max(1, residual.distanceM ?? 1);
  const x = logAxis('Distance from the station (m)', residuals.map(distanceOf));
  const trend = curve(x, (distanceM) => trendAt(map.trend, distanceM));
  const spread = Z_90 * Math.sqrt(totalSill(map));
  const band = [...shifted(trend, spread), ...shifted(trend, -spread).reverse()];
  const toDot = (residual: Residual): Dot => ({
    x: distanceOf(residual),
    y: residual.value,
    title: describe(residual, quantity),
  });
  return {
    title: `${quantity.name} against distance`,
    x,
    y: linearAxis(labelWithUnit(quantity.name, quantity.unit), [
      ...residuals.map(({ value }) => value),
      ...trend.map(([, y]) => y),
    ]),
    marks: [
      { kind: 'area', colour: 'fit', label: '90% band', points: band },
      ...residualDots(residuals, toDot),
      { kind: 'line', colour: 'fit', label: 'Trend', points: trend },
    ],
  };
}

export function semivariogramChart(map: StationMap, diagnostics: Diagnostics, quantity: Quantity): Chart | null {
  const fit = (distanceM: number): number => semivarianceAt(map.variogram, distanceM);
  const chart = binChart('Semivariogram', 'Semivariance', diagnostics, quantity, (gamma) => gamma, fit);
  if (!chart) return null;
  const sill = totalSill(map);
  chart.marks.push({ kind: 'line', colour: 'text', dashed: true, label: 'Sill', points: curve(chart.x, () => sill) });
  return { ...chart, y: linearAxis(chart.y.label, [0, chart.y.max, sill]) };
}

/** C(h) = S - gamma(h). */
export function covariogramChart(map: StationMap, diagnostics: Diagnostics, quantity: Quantity): Chart | null {
  const fit = (distanceM: number): number => covarianceAt(map.variogram, distanceM);
  return binChart('Covariogram', 'Covariance', diagnostics, quantity, (gamma) => totalSill(map) - gamma, fit);
}

/** Each sample against what the others predict for it. */
export function leaveOneOutChart(_: StationMap, { residuals }: Diagnostics, quantity: Quantity): Chart | null {
  if (residuals.length < 2) return null;
  const values = residuals.flatMap(({ value, predicted }) => [value, predicted]);
  const x = linearAxis(labelWithUnit('Predicted from the others', quantity.unit), values);
  const toDot = (residual: Residual): Dot => ({
    x: residual.predicted,
    y: residual.value,
    title: describe(residual, quantity),
  });
  return {
    title: 'Leave-one-out errors',
    x,
    y: { ...x, label: labelWithUnit('Measured', quantity.unit) },
    marks: [
      ...residualDots(residuals, toDot),
      { kind: 'line', colour: 'text', dashed: true, label: 'No error', points: curve(x, (value) => value) },
    ],
  };
}

function binChart(
  title: string,
  name: string,
  { semivariogram: bins }: Diagnostics,
  quantity: Quantity,
  measured: (gamma: number) => number,
  fit: (distanceM: number) => number,
): Chart | null {
  if (bins.length === 0) return null;
  const mostPairs = Math.max(...bins.map(({ pairs }) => pairs));
  const dots = bins.map(({ distanceM, gamma, pairs }) => ({
    x: distanceM,
    y: measured(gamma),
    radius: 2 + 3 * Math.sqrt(pairs / mostPairs),
    title: `${formatDistance(distanceM)} apart: ${measured(gamma).toFixed(1)}, from ${countOf(pairs, 'pair')}`,
  }));
  const x = linearAxis('Distance between samples (m)', [0, ...dots.map((dot) => dot.x)]);
  const points = curve(x, fit);
  const unit = differenceUnit(quantity);
  return {
    title,
    x,
    y: linearAxis(labelWithUnit(name, unit && `${unit}²`), [0, ...dots.map(({ y }) => y), ...points.map(([, y]) => y)]),
    marks: [
      { kind: 'dots', colour: 'data', label: 'Measured', dots },
      { kind: 'line', colour: 'fit', label: 'Fit', points },
    ],
  };
}

function residualDots(residuals: Residual[], toDot: (residual: Residual) => Dot): Mark[] {
  const usual = thinned(
    residuals.filter(({ isOutlier }) => !isOutlier),
    MAX_DOTS,
  ).map(toDot);
  const outliers = thinned(
    residuals.filter(({ isOutlier }) => isOutlier),
    MAX_DOTS,
  ).map((residual) => ({ ...toDot(residual), radius: 4 }));
  const marks: Mark[] = [{ kind: 'dots', colour: 'data', label: 'Samples', dots: usual }];
  if (outliers.length > 0)
    marks.push({ kind: 'dots', colour: 'alert', hollow: true, label: 'Outliers', dots: outliers });
  return marks;
}

function describe({ label, value, predicted }: Residual, { unit }: Quantity): string {
  return `${label ?? 'Sample'}: measured ${value.toFixed(1)}, predicted ${predicted.toFixed(1)} ${unit}`.trim();
}

function totalSill({ variogram }: StationMap): number {
  return variogram.nugget + covarianceAt(variogram, 0);
}

function curve({ min, max, log }: Axis, y: (x: number) => number): number[][] {
  return Array.from({ length: CURVE_POINTS + 1 }, (_, i) => {
    const x = log ? min * (max / min) ** (i / CURVE_POINTS) : min + ((max - min) * i) / CURVE_POINTS;
    return [x, y(x)];
  });
}

function shifted(points: number[][], by: number): number[][] {
  return points.map(([x, y]) => [x, y + by]);
}
