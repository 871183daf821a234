import { xoroshiro128plus } from 'pure-rand';

export interface Random {
  /** In [0, 1), or in [min, max). */
  uniform(min?: number, max?: number): number;
  /** From 0 to count - 1. */
  integer(count: number): number;
  normal(mean?: number, sd?: number): number;
  chance(probability: number): boolean;
}

/** The same seed gives the same numbers on every machine. */
export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // Neighbouring seeds start alike; a jump takes them apart.
  generator.unsafeJump?.();
  const unit = (): number => (generator.unsafeNext() >>> 0) / 2 ** 32;
  return {
    uniform: (min = 0, max = 1) => min + (max - min) * unit(),
    integer: (count) => Math.floor(count * unit()),
    normal: (mean = 0, sd = 1) => mean + sd * Math.sqrt(-2 * Math.log(1 - unit())) * Math.cos(2 * Math.PI * unit()),
    chance: (probability) => unit() < probability,
  };
}
