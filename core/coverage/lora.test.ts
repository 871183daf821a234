import { isRssiCorrected } from '../radio/signal';
import { seededRandom } from '../random';
import { mean } from '../statistics';
import { isUpperBound } from './area';
import { fitCoverage } from './fit';
import { marginOf, rssiOf } from './levels';
import { predictAt } from './predict';
import { withNoise } from './receiver';
import { recogniseLora } from './recognise-lora';

const [NOISE_DBM, GATEWAY, SF12] = [-114, { id: 'gw', x: 0, y: 0 }, { radio: { kind: 'lora', sf: 12 } }];
const signalAt = (distanceM) => -112 - 35 * Math.log10(distanceM / 1000);
const east = (...distances) => distances.map((x) => ({ x, y: 0 }));

/** Single packets out to 8 km. Half arrive at 4.25 km. */
const random = seededRandom(1);
const packets = Array.from({ length: 300 }, () => {
  const [distanceM, angle] = [random.uniform(200, 8000), random.uniform(-1, 1)];
  const signalDbm = signalAt(distanceM) + random.normal(0, 3);
  const place = { x: distanceM * Math.cos(angle), y: distanceM * Math.sin(angle), sent: 1 };
  if (signalDbm < NOISE_DBM - 20) return { ...place, value: null, psr: 0 };
  const snrDb = Math.min(10, Math.round(4 * (signalDbm - NOISE_DBM)) / 4);
  return { ...place, value: Math.round(withNoise(signalDbm, NOISE_DBM)), snrDb, psr: 1 };
});
const heard = packets.filter(({ value }) => value !== null).map(({ x, y, value, snrDb }) => ({ x, y, value, snrDb }));

test('the signal falls on under the noise, where the RSSI stops and packets are lost', () => {
  const prediction = predictAt(fitCoverage(packets, [GATEWAY], SF12), east(1000, 4250, 7500));
  [1000, 4250, 7500].forEach((x, i) => expect(Math.abs(prediction.estimate[i] - signalAt(x))).toBeLessThan(3));
  expect(rssiOf(prediction).estimate[2]).toBeCloseTo(NOISE_DBM, 0);
  expect(Math.abs(marginOf(prediction)[1])).toBeLessThan(2);
  expect([...prediction.psr].map((psr) => Math.round(2 * psr) / 2)).toEqual([1, 0.5, 0]);
});

test('without the lost packets, coverage is an upper bound, but for a threshold well above the weakest', () => {
  const [blind, told] = [heard, packets].map((samples) => fitCoverage(samples, [GATEWAY], SF12));
  const targets = [{ minPsr: 0.9 }, { minValue: -134 }, { minValue: -110 }];
  expect(targets.map((target) => isUpperBound(blind, target))).toEqual([true, true, false]);
  expect(targets.some((target) => isUpperBound(told, target))).toBe(false);
});

test('an RSSI that the radio has corrected is not corrected again', () => {
  const corrected = heard.map((sample) => ({ ...sample, value: NOISE_DBM + 10 + sample.snrDb }));
  const readings = (samples) => samples.map(({ value, snrDb }) => ({ rssiDbm: value, snrDb }));
  expect([heard, corrected].map((samples) => isRssiCorrected(readings(samples)))).toEqual([false, true]);
  const [{ observations }] = fitCoverage(corrected, [GATEWAY], SF12).maps;
  expect(mean(observations.value)).toBeCloseTo(mean(corrected.map(({ value }) => value)), 6);
});

describe('LoRa without a spreading factor', () => {
  const levels = (weakestDbm, step, snrDb?) =>
    Array.from({ length: 20 }, (_, i) => ({ x: i, y: 0, value: weakestDbm + i * step, snrDb: snrDb?.(i) }));

  test.each([
    ['an SNR far under the noise', heard, 12],
    ['an SNR in quarters of a dB', levels(-90, 1, (i) => 5 + i / 4), 7],
    ['an RSSI that stops at the noise', levels(-119, 1), 7],
    ['a corrected RSSI', levels(-131, 1), 10],
  ])('is known by %s', (_, samples, sf) => expect(recogniseLora(samples)).toEqual({ kind: 'lora', sf }));

  test.each([
    ['2-FSK', levels(-105, 1.5)],
    ['a cellular network', levels(-120, 2, (i) => 2 * i - 8)],
    ['a survey that names one', levels(-131, 1).with(0, { x: 0, y: 0, value: -131, sf: 12 })],
  ])('is not seen in %s', (_, samples) => expect(recogniseLora(samples)).toBeNull());
});

test('the interval widens towards a mast that nobody came near, unless the model is given', () => {
  const far = heard.filter(({ x, y }) => Math.hypot(x, y) > 2000);
  const sdsWith = (options) => predictAt(fitCoverage(far, [GATEWAY], { ...SF12, ...options }), east(300, 3000)).sd;
  const [fitted, given] = [sdsWith({}), sdsWith({ beta: 3.5 })];
  expect(fitted[0]).toBeGreaterThan(3 * fitted[1]);
  expect(given[0]).toBeLessThan(1.5 * given[1]);
});

test('a station without a position that was heard once serves only its surroundings', () => {
  const samples = [
    ...heard.map((sample) => ({ ...sample, station: 'gw' })),
    { x: 900, y: 0, value: -60, station: 'stray' },
  ];
  const { probability } = predictAt(fitCoverage(samples, [GATEWAY]), east(900, 4000), { target: { minValue: -80 } });
  expect([...probability].map(Math.round)).toEqual([1, 0]);
});
