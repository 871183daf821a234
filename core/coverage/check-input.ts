import { KERNELS } from '../kriging/variogram-model';
import { UserError } from '../user-error';
import { METHODS, PSR_METHODS, type FitOptions, type Station } from './types';

export const MAX_SAMPLES = 2_000_000;

const between = (min: number, max: number) => (value: number) => value >= min && value <= max;

const NUMBERS = [
  ['p0Dbm', 'P0', 'from -1000 to 1000', between(-1000, 1000)],
  ['beta', 'Beta', 'from -20 to 20', between(-20, 20)],
  ['heightM', 'The height', 'of metres from 0 to 100000', between(0, 1e5)],
  ['alpha', 'Alpha', 'from 1 to 2', between(1, 2)],
  ['sill', 'The sill', 'above 0', between(1e-12, 1e24)],
  ['rangeM', 'The range', 'of metres above 0', between(1e-6, 1e9)],
  ['nugget', 'The nugget', 'of 0 or more', between(0, 1e24)],
] as const;

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new UserError(`There is no ${name} "${value}". Choose from: ${choices.join(', ')}.`);
}

export function checkInput(sampleCount: number, stations: readonly Station[], options: FitOptions): void {
  if (sampleCount > MAX_SAMPLES) {
    const [count, limit] = [sampleCount, MAX_SAMPLES].map((n) => n.toLocaleString('en'));
    throw new UserError(
      `${count} samples are more than the ${limit} that one map takes. Thin them, or map the area in parts.`,
    );
  }
  const lost = stations.find(({ x, y }) => !Number.isFinite(x + y));
  if (lost) throw new UserError(`Station ${lost.id} has no valid position.`);
  checkChoice('method', options.method, METHODS);
  checkChoice('kernel', options.kernel, KERNELS);
  checkChoice('PSR method', options.psr, PSR_METHODS);
  for (const [key, name, range, isValid] of NUMBERS) {
    const value = options[key];
    if (value !== undefined && !isValid(value)) throw new UserError(`${name} must be a number ${range}, not ${value}.`);
  }
  if ((options.nugget ?? 0) >= (options.sill ?? Infinity)) {
    throw new UserError('The sill includes the nugget, so it must be larger than the nugget.');
  }
}
