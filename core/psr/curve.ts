import { mean, normalCdf, normalQuantile, solveRising, variance } from '../statistics';
import { theoreticalPsr, type Radio } from './theory';

/** PSR = ceiling * Phi((power - midDbm) / widthDb). */
export interface SigmoidCurve {
  kind: 'calibrated';
  midDbm: number;
  widthDb: number;
  /** The PSR of a strong link, which interference keeps under 1. */
  ceiling: number;
  /** How far single links lie from the curve, along the power axis. */
  scatterDb: number;
}

/** From mean received power to packet success rate. */
export type PsrCurve = { kind: 'theory'; radio: Radio } | SigmoidCurve;

export function psrAt(curve: PsrCurve, powerDbm: number): number {
  return curve.kind === 'theory' ? theoreticalPsr(curve.radio, powerDbm) : expectedPsr(curve, powerDbm, 0);
}

/** The least power that gives this PSR; Infinity if none does. */
export function powerForPsr(curve: PsrCurve, psr: number): number {
  if (psr <= 0) return -Infinity;
  if (curve.kind === 'theory') return solveRising((powerDbm) => theoreticalPsr(curve.radio, powerDbm), psr, -200, 0);
  return psr < curve.ceiling ? curve.midDbm + curve.widthDb * normalQuantile(psr / curve.ceiling) : Infinity;
}

interface Rise {
  height: number;
  midDbm: number;
  widthDb: number;
}

const RISE_EDGES = [0, 0.15, 0.55, 0.9, 1];
const knownRises = new WeakMap<PsrCurve, Rise[]>();

/** The theoretical curve as a sum of sigmoids, one for each part of its rise. Sigmoids average in closed form. */
function risesOf(curve: PsrCurve): Rise[] {
  const known = knownRises.get(curve);
  if (known) return known;
  const rises = RISE_EDGES.slice(1).map((top, part) => {
    const height = top - RISE_EDGES[part];
    const powers = Array.from({ length: 16 }, (_, i) => powerForPsr(curve, top - (height * (i + 0.5)) / 16));
    return { height, midDbm: mean(powers), widthDb: Math.sqrt(variance(powers)) };
  });
  knownRises.set(curve, rises);
  return rises;
}

function averagedRise({ midDbm, widthDb }: Omit<Rise, 'height'>, meanDbm: number, sdDb: number): number {
  return normalCdf((meanDbm - midDbm) / Math.sqrt(widthDb * widthDb + sdDb * sdDb));
}

/** Under this, the rises would show as steps, and three points of the curve itself do better. */
const SMALL_SD_DB = 0.5;

/** The PSR averaged over a normally distributed power. The PSR of the mean power would promise too much. */
export function expectedPsr(curve: PsrCurve, meanDbm: number, sdDb: number): number {
  if (curve.kind === 'calibrated') return curve.ceiling * averagedRise(curve, meanDbm, sdDb);
  if (sdDb < SMALL_SD_DB) {
    const at = (z: number): number => theoreticalPsr(curve.radio, meanDbm + z * sdDb);
    return (at(-Math.sqrt(3)) + 4 * at(0) + at(Math.sqrt(3))) / 6;
  }
  let sum = 0;
  for (const rise of risesOf(curve)) sum += rise.height * averagedRise(rise, meanDbm, sdDb);
  return Math.min(1, sum);
}
