import { mean, normalCdf, normalQuantile, solveRising, variance } from '../kriging/statistics';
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
  midDbm: number;
  widthDb: number;
}

const thirdsCache = new WeakMap<PsrCurve, Rise[]>();

/** The theoretical curve as a sum of three sigmoids, one for each third of its rise. */
function thirdsOf(curve: PsrCurve): Rise[] {
  const known = thirdsCache.get(curve);
  if (known) return known;
  const thirds = [0, 1, 2].map((third) => {
    const powers = Array.from({ length: 24 }, (_, i) => powerForPsr(curve, (third + (i + 0.5) / 24) / 3));
    return { midDbm: mean(powers), widthDb: Math.sqrt(variance(powers)) };
  });
  thirdsCache.set(curve, thirds);
  return thirds;
}

/** Under this, the thirds would show as steps, and three points of the curve itself do better. */
const SMALL_SD_DB = 0.5;

/** The PSR averaged over a normally distributed power. The PSR of the mean power would promise too much. */
export function expectedPsr(curve: PsrCurve, meanDbm: number, sdDb: number): number {
  const smoothed = ({ midDbm, widthDb }: Rise): number =>
    normalCdf((meanDbm - midDbm) / Math.sqrt(widthDb ** 2 + sdDb ** 2));
  if (curve.kind === 'calibrated') return curve.ceiling * smoothed(curve);
  if (sdDb < SMALL_SD_DB) {
    const at = (z: number): number => theoreticalPsr(curve.radio, meanDbm + z * sdDb);
    return (at(-Math.sqrt(3)) + 4 * at(0) + at(Math.sqrt(3))) / 6;
  }
  const thirds = thirdsOf(curve);
  return (smoothed(thirds[0]) + smoothed(thirds[1]) + smoothed(thirds[2])) / 3;
}
