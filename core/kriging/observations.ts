import type { Points } from '../geo/point';

/** Measured values, as columns. */
export interface Observations extends Points {
  value: Float64Array;
  /** Each value's noise variance, in nuggets: 1 for a typical one, less for the mean of many packets. */
  noise: Float64Array;
}

export function toObservations(rows: readonly { x: number; y: number; value: number; noise?: number }[]): Observations {
  const column = (): Float64Array => new Float64Array(rows.length);
  const observations = { x: column(), y: column(), value: column(), noise: column() };
  rows.forEach((row, i) => {
    observations.x[i] = row.x;
    observations.y[i] = row.y;
    observations.value[i] = row.value;
    observations.noise[i] = row.noise ?? 1;
  });
  return observations;
}

export function pick(column: Float64Array, indexes: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(indexes.length);
  for (let i = 0; i < indexes.length; i++) picked[i] = column[indexes[i]];
  return picked;
}

export function pickObservations({ x, y, value, noise }: Observations, indexes: ArrayLike<number>): Observations {
  return { x: pick(x, indexes), y: pick(y, indexes), value: pick(value, indexes), noise: pick(noise, indexes) };
}

export function joinObservations(first: Observations, second: Observations): Observations {
  const join = (key: keyof Observations): Float64Array => {
    const joined = new Float64Array(first.x.length + second.x.length);
    joined.set(first[key]);
    joined.set(second[key], first.x.length);
    return joined;
  };
  return { x: join('x'), y: join('y'), value: join('value'), noise: join('noise') };
}
