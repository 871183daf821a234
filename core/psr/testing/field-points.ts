import { mean } from '../../statistics';
import { calibrateCurve } from '../calibrate';
import { expectedPsr, type PsrCurve } from '../curve';

/** The field validation of G. Lopes da Silva's dissertation (Unicamp, 2019), at 433 MHz. */
export const FIELD_POINTS = [
  [-81.05, -96.4, 99.67, 45.35],
  [-90.35, -92.95, 85.67, 68.62],
  [-86.41, -85.51, 97.54, 99.64],
  [-96.5, -92.96, 37, 33.87],
  [-77.76, -76.14, 99.65, 100],
  [-91.41, -94.65, 48.45, 54.34],
  [-94.5, -97.5, 35.2, 27.24],
  [-98.34, -100.4, 28.1, 22.38],
  [-63.96, -61.16, 98, 99.2],
  [-89.36, -80.46, 47.64, 51.97],
].map(([dbm, mappedDbm, percent, mappedPercent]) => ({
  dbm,
  mappedDbm,
  psr: percent / 100,
  mappedPsr: mappedPercent / 100,
}));

const RADIO = { kind: 'fsk' } as const;
const MAP_RMSE_DB = 6.08;

function calibratedWithout(out: number): PsrCurve {
  // Each point was measured until 100 packets were lost.
  const others = FIELD_POINTS.filter((_, i) => i !== out);
  return calibrateCurve(
    others.map(({ dbm, psr }) => ({ powerDbm: dbm, sdDb: 0, psr, sent: 100 / (1 - psr) })),
    RADIO,
  );
}

/** Mean absolute PSR errors, each point predicted by a curve that has not seen it. */
export function fieldErrors() {
  const errors = (power: 'dbm' | 'mappedDbm', sdDb: number) => {
    const errorOf = (curveFor: (out: number) => PsrCurve) =>
      mean(FIELD_POINTS.map((point, i) => Math.abs(expectedPsr(curveFor(i), point[power], sdDb) - point.psr)));
    return { theory: errorOf(() => ({ kind: 'theory', radio: RADIO })), calibrated: errorOf(calibratedWithout) };
  };
  return { measured: errors('dbm', 0), mapped: errors('mappedDbm', MAP_RMSE_DB) };
}
