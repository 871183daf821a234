import { rssiAt } from '@remora/core/coverage/levels';
import { predictAt } from '@remora/core/coverage/predict';
import type { Sample } from '@remora/core/coverage/types';
import { distanceM } from '@remora/core/geo/point';
import { mean, rootMeanSquare } from '@remora/core/statistics';
import type { Site } from './site';

export interface CheckedPoint {
  sample: Sample;
  /** From its station; null without one. */
  distanceM: number | null;
  mapped: number;
  sd: number;
  mappedPsr: number | null;
}

export interface Validation {
  points: CheckedPoint[];
  /** Null when no point has a value. */
  rmse: number | null;
  /** The mean absolute difference of the PSRs. Null when no point has a measured one. */
  psrError: number | null;
}

/** The map against the points that it was not made from. */
export function validate({ model, checks }: Pick<Site, 'model' | 'checks'>): Validation | null {
  if (checks.length === 0) return null;
  const prediction = predictAt(model, checks);
  return scored(
    checks.map((sample, i) => {
      const named = model.maps.findIndex(({ id }) => id === sample.station);
      const station = named >= 0 ? named : prediction.bestServer[i];
      const [{ centre, receiver }, { estimate, sd, psr }] = [model.maps[station], prediction.stations[station]];
      const rssi = rssiAt(receiver, estimate[i], sd[i]);
      return {
        sample,
        distanceM: centre && distanceM(centre, sample),
        mapped: rssi.estimate,
        sd: rssi.sd,
        mappedPsr: psr && psr[i],
      };
    }),
  );
}

function scored(points: CheckedPoint[]): Validation {
  const errors = points.flatMap(({ sample, mapped }) => (sample.value === null ? [] : mapped - sample.value));
  const psrErrors = points.flatMap(({ sample, mappedPsr }) =>
    sample.psr === undefined || mappedPsr === null ? [] : Math.abs(mappedPsr - sample.psr),
  );
  return {
    points,
    rmse: errors.length > 0 ? rootMeanSquare(errors) : null,
    psrError: psrErrors.length > 0 ? mean(psrErrors) : null,
  };
}
