import type { Point } from '../geo/point';
import type { Drift, DriftTerm } from '../kriging/drift';
import type { Observations } from '../kriging/observations';
import { mean } from '../statistics';

export type Prior = DriftTerm['prior'];

/** Path loss: P(d) = P0 - 10 beta log10(sqrt(d^2 + height^2) / 1 m). Without a station, beta is 0. */
export interface Trend {
  p0Dbm: number;
  beta: number;
  /** The antenna's effective height: closer than this, the signal stops rising. Only `auto` fits it. */
  heightM: number;
  /** What was believed before the fit. Predictions need it for their uncertainty. */
  priors: { p0Dbm: Prior; beta: Prior };
}

const TEN_OVER_LN_100 = 5 / Math.LN10;

/** -10 log10(d), with d at least 1 m. */
const lossPerBeta = (squaredDistanceM2: number): number => -TEN_OVER_LN_100 * Math.log(Math.max(1, squaredDistanceM2));

export function trendAt({ p0Dbm, beta, heightM }: Omit<Trend, 'priors'>, distanceM: number): number {
  return p0Dbm + beta * lossPerBeta(distanceM * distanceM + heightM * heightM);
}

/** The trend as kriging takes it: P0, then beta if there is a station. */
export function driftOf(centre: Point | null, { priors, heightM }: Pick<Trend, 'priors' | 'heightM'>): Drift {
  const level = { at: () => 1, prior: priors.p0Dbm };
  if (!centre) return [level];
  return [
    level,
    { at: (x, y) => lossPerBeta((x - centre.x) ** 2 + (y - centre.y) ** 2 + heightM ** 2), prior: priors.beta },
  ];
}

const FREE_SPACE_BETA = 2;

/** Beta by ordinary least squares, and P0 too unless it is given. */
export function leastSquaresTrend(
  observations: Observations,
  centre: Point | null,
  fixed: Partial<Trend>,
): Omit<Trend, 'priors'> {
  const { x, y, value } = observations;
  if (!centre) return { p0Dbm: mean(value), beta: 0, heightM: 0 };
  const { heightM = 0 } = fixed;
  const loss = x.map((east, i) => lossPerBeta((east - centre.x) ** 2 + (y[i] - centre.y) ** 2 + heightM ** 2));
  const [pivotLoss, pivotValue] = fixed.p0Dbm === undefined ? [mean(loss), mean(value)] : [0, fixed.p0Dbm];
  const spread = mean(loss.map((each) => (each - pivotLoss) ** 2));
  const slope = mean(loss.map((each, i) => (each - pivotLoss) * (value[i] - pivotValue))) / spread;
  const beta = fixed.beta ?? (spread > 1e-6 ? slope : FREE_SPACE_BETA);
  return { p0Dbm: pivotValue - beta * pivotLoss, beta, heightM };
}
