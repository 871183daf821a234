import { mean, normalDensity } from '../statistics';
import { calibrateCurve } from './calibrate';
import { expectedPsr, powerForPsr, psrAt } from './curve';
import { FIELD_POINTS, fieldErrors } from './testing/field-points';
import { theoreticalPsr } from './theory';

const FSK = { kind: 'fsk' };

test.each([
  [-108, 0.2275],
  [-107, 0.6775],
  [-106, 0.93],
])('2-FSK at %i dBm gives %f', (powerDbm, psr) => {
  expect(theoreticalPsr(FSK, powerDbm)).toBeCloseTo(psr, 4);
});

// Semtech gives an SNR limit of -7.5 dB at SF7, and 2.5 dB less for each step; the noise floor here is -117 dBm.
test.each([7, 8, 9, 10, 11, 12])('LoRa SF%i reaches 90%% within 2.5 dB of its rated sensitivity', (sf) => {
  const ratedDbm = -117 - 7.5 - 2.5 * (sf - 7);
  expect(Math.abs(powerForPsr({ kind: 'theory', radio: { kind: 'lora', sf } }, 0.9) - ratedDbm)).toBeLessThan(2.5);
});

describe.each([
  { kind: 'theory', radio: FSK },
  { kind: 'theory', radio: { kind: 'lora', sf: 9 } },
  { kind: 'calibrated', midDbm: -95, widthDb: 4, ceiling: 0.97, scatterDb: 0 },
])('%j', (curve) => {
  test('powerForPsr inverts it', () => {
    for (const psr of [0.05, 0.5, 0.9]) expect(psrAt(curve, powerForPsr(curve, psr))).toBeCloseTo(psr, 5);
  });

  test.each([0, 0.3, 0.49, 0.5, 1, 6])('its average over an sd of %f dB matches the integral', (sdDb) => {
    const steps = Array.from({ length: 501 }, (_, i) => (i - 250) / 50);
    for (let offsetDb = -6; offsetDb <= 6; offsetDb += 0.5) {
      const meanDbm = powerForPsr(curve, 0.5) + offsetDb;
      const integral = steps.reduce((sum, z) => sum + (psrAt(curve, meanDbm + z * sdDb) * normalDensity(z)) / 50, 0);
      expect(Math.abs(expectedPsr(curve, meanDbm, sdDb) - integral)).toBeLessThan(0.005);
    }
  });
});

test('calibration recovers a curve from its own points', () => {
  const truth = { kind: 'calibrated', midDbm: -88, widthDb: 5, ceiling: 0.95, scatterDb: 0 };
  const measurements = Array.from({ length: 100 }, (_, i) => -110 + i / 2).map((powerDbm) => ({
    powerDbm,
    sdDb: 0,
    psr: psrAt(truth, powerDbm),
    sent: 1000,
  }));
  const curve = calibrateCurve(measurements, FSK);
  expect(Math.max(...measurements.map(({ powerDbm, psr }) => Math.abs(psrAt(curve, powerDbm) - psr)))).toBeLessThan(
    0.01,
  );
  expect(powerForPsr(curve, 0.99)).toBe(Infinity);
});

test('perfect links say nothing of the knee, which stays near theory', () => {
  const curve = calibrateCurve(
    [-60, -65, -70].map((powerDbm) => ({ powerDbm, sdDb: 0, psr: 1, sent: 1000 })),
    FSK,
  );
  expect(Math.abs(curve.midDbm + 105)).toBeLessThan(3);
  expect(curve.ceiling).toBeGreaterThan(0.99);
});

describe("the dissertation's ten field points", () => {
  test('its own map had an RMSE of 6.08 dB and a PSR error of 0.102', () => {
    expect(Math.sqrt(mean(FIELD_POINTS.map((point) => (point.dbm - point.mappedDbm) ** 2)))).toBeCloseTo(6.08, 2);
    expect(mean(FIELD_POINTS.map((point) => Math.abs(point.psr - point.mappedPsr)))).toBeCloseTo(0.102, 3);
  });

  test('theory says 100% at all ten', () => {
    expect(Math.min(...FIELD_POINTS.map(({ dbm }) => theoreticalPsr(FSK, dbm)))).toBeGreaterThan(0.9999);
  });

  test('leaving one out, the calibrated curve beats theory, from measured and from mapped power', () => {
    const { measured, mapped } = fieldErrors();
    expect(measured.calibrated).toBeLessThan(measured.theory / 2);
    expect(mapped.calibrated).toBeLessThan(mapped.theory * 0.75);
  });
});
