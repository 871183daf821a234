import { powerForPsr } from '../psr/curve';
import { loraNoiseDbm, type LoraRadio, type Radio } from '../psr/theory';
import { isRssiCorrected, SATURATED_SNR_DB, signalOf, snrFloorDb } from '../radio/signal';
import { median, rootMeanSquare } from '../statistics';
import type { Receiver, Sample } from './types';

interface Reading {
  rssiDbm: number;
  snrDb: number;
  signalDbm?: number;
}

const FEWEST_NOISE_READINGS = 3;
/** From one day to another. */
const NOISE_DRIFT_DB = 2;

export const isSpreadingFactor = (sf: number | undefined): sf is number => sf !== undefined && sf >= 5 && sf <= 12;

export function radioOf(places: readonly { sf?: number }[]): Radio {
  const counts = new Map<number, number>();
  for (const { sf } of places) if (isSpreadingFactor(sf)) counts.set(sf, (counts.get(sf) ?? 0) + 1);
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1]);
  return commonest ? { kind: 'lora', sf: commonest[0] } : { kind: 'fsk' };
}

export function plainReceiver(radio: Radio): Receiver {
  const sensitivityDbm =
    radio.kind === 'lora' ? loraNoiseDbm(radio) + snrFloorDb(radio.sf) : powerForPsr({ kind: 'theory', radio }, 0.5);
  return { radio, sensitivityDbm, noise: null };
}

export const withNoise = (signalDbm: number, noiseDbm: number): number =>
  noiseDbm + 10 * Math.log10(1 + 10 ** ((signalDbm - noiseDbm) / 10));

/** The weakest packets show the noise at the edge of the coverage, where it matters. */
function noiseDbmOf(readings: Required<Reading>[], radio: LoraRadio): number {
  const telling = [0, SATURATED_SNR_DB]
    .map((limitDb) => readings.filter(({ snrDb }) => snrDb < limitDb))
    .find(({ length }) => length >= FEWEST_NOISE_READINGS);
  return telling ? median(telling.map(({ signalDbm, snrDb }) => signalDbm - snrDb)) : loraNoiseDbm(radio);
}

/** One station's receiver as its samples show it, and the signal in each of them. */
export function listenTo(
  samples: readonly Sample[],
  radio: Radio,
): { receiver: Receiver; signalIn(sample: Sample): number | null } {
  const raw: Reading[] = [];
  for (const { value, snrDb, signalDbm } of samples)
    if (value !== null && snrDb !== undefined) raw.push({ rssiDbm: value, snrDb, signalDbm });
  if (radio.kind !== 'lora' || raw.length === 0)
    return { receiver: plainReceiver(radio), signalIn: ({ value }) => value };
  const isCorrected = raw.every(({ signalDbm }) => signalDbm === undefined) && isRssiCorrected(raw);
  const signalFrom = (rssiDbm: number, { snrDb, signalDbm }: Partial<Reading>): number =>
    signalDbm ?? (isCorrected ? rssiDbm : signalOf(rssiDbm, snrDb));
  const readings = raw.map((reading) => ({ ...reading, signalDbm: signalFrom(reading.rssiDbm, reading) }));
  const dbm = noiseDbmOf(readings, radio);
  const noiseFigureDb = radio.noiseFigureDb ?? dbm - loraNoiseDbm({ ...radio, noiseFigureDb: 0 });
  const misfitDb = rootMeanSquare(readings.map(({ rssiDbm, signalDbm }) => rssiDbm - withNoise(signalDbm, dbm)));
  const sdDb = Math.hypot(misfitDb, NOISE_DRIFT_DB);
  return {
    receiver: { ...plainReceiver({ ...radio, noiseFigureDb }), noise: isCorrected ? null : { dbm, sdDb } },
    signalIn: (sample) => (sample.value === null ? null : signalFrom(sample.value, sample)),
  };
}
