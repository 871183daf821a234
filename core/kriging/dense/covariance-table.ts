import { covarianceAt, type VariogramModel } from '../variogram-model';

/**
 * Covariance against squared distance as 32 cubics an octave, good to about 1e-9 of the sill. The bits of the squared
 * distance are the index, so a look-up needs no root, power or exponential, however many structures the model has.
 */
export interface CovarianceTable {
  cubics: Float64Array;
  /** Distances are divided by this before the look-up. */
  unitM: number;
  /** The covariance at distance 0. */
  sill: number;
}

// routines.wat has these numbers built in.
const FIRST_OCTAVE = -64;
const OCTAVES = 80;
const STEPS = 32;
const SMALLEST = 2 ** FIRST_OCTAVE;
const LARGEST = 2 ** (FIRST_OCTAVE + OCTAVES) * (1 - 1 / STEPS);
export const TABLE_LENGTH = OCTAVES * STEPS * 4;

const tables = new WeakMap<VariogramModel, CovarianceTable>();

export function covarianceTable(model: VariogramModel): CovarianceTable {
  const table = tables.get(model) ?? tabulate(model);
  tables.set(model, table);
  return table;
}

function tabulate(model: VariogramModel): CovarianceTable {
  const unitM = Math.max(1e-9, ...model.structures.map(({ rangeM }) => rangeM));
  const sill = covarianceAt(model, 0);
  const cubics = new Float64Array(TABLE_LENGTH);
  const at = (squaredUnits: number): number => covarianceAt(model, unitM * Math.sqrt(squaredUnits));
  let [start, from, width] = [sill, SMALLEST, SMALLEST / STEPS];
  // The table ends in zeros well before the values become subnormal, which some processors are slow with.
  for (let i = 0; i < OCTAVES * STEPS && start > 1e-20 * sill; i++, from += width) {
    if (i % STEPS === 0) width = from / STEPS;
    const end = at(from + width);
    const rise = end - start;
    const isStraight = Math.abs(rise) < 1e-9 * sill;
    // The cubic through the Chebyshev-Lobatto points 0, 1/4, 3/4 and 1, from its bulge over the chord.
    const early = isStraight ? 0 : ((at(from + 0.25 * width) - start - 0.25 * rise) * 16) / 3;
    const late = isStraight ? 0 : ((at(from + 0.75 * width) - start - 0.75 * rise) * 16) / 3;
    const bulge = 1.5 * early - 0.5 * late;
    const skew = 2 * (late - early);
    cubics[4 * i] = start;
    cubics[4 * i + 1] = (rise + bulge) * STEPS;
    cubics[4 * i + 2] = (skew - bulge) * STEPS ** 2;
    cubics[4 * i + 3] = -skew * STEPS ** 3;
    start = end;
  }
  return { cubics, unitM, sill };
}

const double = new Float64Array(1);
const words = new Uint32Array(double.buffer);

export function lookUp(cubics: Float64Array, squaredUnits: number): number {
  double[0] = squaredUnits < SMALLEST ? SMALLEST : squaredUnits < LARGEST ? squaredUnits : LARGEST;
  const i = 4 * ((words[1] >>> 15) - (1023 + FIRST_OCTAVE) * STEPS);
  const t = (words[1] & 0x7fff) * 2 ** -20 + words[0] * 2 ** -52;
  return ((cubics[i + 3] * t + cubics[i + 2]) * t + cubics[i + 1]) * t + cubics[i];
}
