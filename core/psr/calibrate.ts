import { minimise } from '../kriging/nelder-mead';
import { clamp, normalDensity } from '../statistics';
import { expectedPsr, powerForPsr, type SigmoidCurve } from './curve';
import type { Radio } from './theory';

export interface PsrMeasurement {
  powerDbm: number;
  /** Above 0 where the power is itself an estimate. */
  sdDb: number;
  psr: number;
  sent: number;
}

/** Links at one power differ by more than chance, so no link counts for more than this many packets. */
const MAX_PACKETS_OF_A_LINK = 30;
/** More measurements than this add nothing to three parameters. */
const MAX_MEASUREMENTS = 1000;

export const effectivePackets = (sent: number): number => 1 / (1 / sent + 1 / MAX_PACKETS_OF_A_LINK);

/** Weak priors: a knee somewhat above the theoretical one, a few dB of fading, a strong link near 99%. */
const PRIOR = { shiftDb: 3, shiftSdDb: 10, widthDb: 3, logWidthSd: 0.8, lossLogit: -5, lossLogitSd: 2 };

/** The spread along the power axis that would explain the residuals that chance does not. */
function scatterAround(curve: SigmoidCurve, measurements: PsrMeasurement[]): number {
  let excess = 0;
  // Links on the flat ends say nothing; this much slope keeps the ratio finite.
  let squaredSlopes = (0.1 / curve.widthDb) ** 2;
  for (const { powerDbm, sdDb, psr, sent } of measurements) {
    const expected = expectedPsr(curve, powerDbm, sdDb);
    if (sdDb > 0) continue;
    excess += (psr - expected) ** 2 - (expected * (1 - expected)) / sent;
    squaredSlopes += (normalDensity((powerDbm - curve.midDbm) / curve.widthDb) / curve.widthDb) ** 2;
  }
  return clamp(Math.sqrt(Math.max(0, excess) / squaredSlopes), 0, curve.widthDb);
}

/** The curve that best explains the measured PSR. Where the measurements are silent, it stays near the radio's theory. */
export function calibrateCurve(all: PsrMeasurement[], radio: Radio): SigmoidCurve {
  const stride = Math.ceil(all.length / MAX_MEASUREMENTS);
  const measurements = all.filter((_, i) => i % stride === 0);
  const theoryMidDbm = powerForPsr({ kind: 'theory', radio }, 0.5);
  // Each parameter is in prior standard deviations.
  const curveAt = ([shift, width, loss]: number[]): SigmoidCurve => ({
    kind: 'calibrated',
    midDbm: theoryMidDbm + PRIOR.shiftDb + PRIOR.shiftSdDb * shift,
    widthDb: PRIOR.widthDb * Math.exp(PRIOR.logWidthSd * width),
    ceiling: 1 / (1 + Math.exp(PRIOR.lossLogit + PRIOR.lossLogitSd * loss)),
    scatterDb: 0,
  });
  const cost = (at: number[]): number => {
    const curve = curveAt(at);
    let sum = at.reduce((squares, z) => squares + (z * z) / 2, 0);
    for (const { powerDbm, sdDb, psr, sent } of measurements) {
      const expected = clamp(expectedPsr(curve, powerDbm, sdDb), 1e-6, 1 - 1e-6);
      sum -= effectivePackets(sent) * (psr * Math.log(expected) + (1 - psr) * Math.log(1 - expected));
    }
    return sum;
  };
  const starts = [-2, -1, 0, 1, 2, 3, 5].map((shift) => ({ at: [shift, 0.5, 0], cost: cost([shift, 0.5, 0]) }));
  const start = starts.reduce((best, next) => (next.cost < best.cost ? next : best));
  const curve = curveAt(minimise(cost, start.at, { step: 0.5, tolerance: 1e-3 }).at);
  return { ...curve, scatterDb: scatterAround(curve, measurements) };
}
