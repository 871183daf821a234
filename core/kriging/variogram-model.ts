export const KERNELS = ['exponential', 'gaussian', 'stable', 'spherical', 'matern32', 'matern52', 'cubic'] as const;

export type Kernel = (typeof KERNELS)[number];

export interface Shape {
  kernel: Kernel;
  /** The stable kernel's exponent, from 1 to 2. */
  alpha?: number;
}

export interface Structure extends Shape {
  /** The variance that this structure explains, without the nugget. */
  sill: number;
  rangeM: number;
}

/** Spatial structures, which add up, and the nugget: variance that no neighbour shares, such as fast fading. */
export interface VariogramModel {
  nugget: number;
  structures: Structure[];
}

export const DEFAULT_ALPHA = 1.75;

/** The correlation at `u` ranges apart. */
export function correlation({ kernel, alpha = DEFAULT_ALPHA }: Shape, u: number): number {
  switch (kernel) {
    case 'exponential':
      return Math.exp(-u);
    case 'gaussian':
      return Math.exp(-u * u);
    case 'stable':
      return Math.exp(-(u ** alpha));
    case 'spherical':
      return u < 1 ? 1 - 1.5 * u + 0.5 * u ** 3 : 0;
    // These are scaled to about 1/e at one range, like the first three.
    case 'matern32':
      return (1 + 2.15 * u) * Math.exp(-2.15 * u);
    case 'matern52':
      return (1 + 2.9 * u + (2.9 * u) ** 2 / 3) * Math.exp(-2.9 * u);
    case 'cubic': {
      const v = Math.min(1, u / 2.3);
      return 1 - v * v * (7 - v * (8.75 - v * v * (3.5 - 0.75 * v * v)));
    }
  }
}

/** The covariance of the field at two places. The nugget is no part of it, even at distance 0. */
export function covarianceAt(model: VariogramModel, distanceM: number): number {
  let sum = 0;
  for (const structure of model.structures)
    sum += structure.sill * correlation(structure, distanceM / structure.rangeM);
  return sum;
}

/** Half the expected squared difference of two measurements. */
export function semivarianceAt(model: VariogramModel, distanceM: number): number {
  return model.nugget + covarianceAt(model, 0) - covarianceAt(model, distanceM);
}
