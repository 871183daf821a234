import { normalCdf } from '../statistics';

export interface FskRadio {
  kind: 'fsk';
  /** Bits a second. Default 38,400. */
  bitRate?: number;
  /** Default 10. */
  noiseFigureDb?: number;
  /** Default 512. */
  packetBits?: number;
}

export interface LoraRadio {
  kind: 'lora';
  sf: number;
  /** Default 125,000. */
  bandwidthHz?: number;
  /** Default 6. */
  noiseFigureDb?: number;
  /** Default 256. */
  packetBits?: number;
}

export type Radio = FskRadio | LoraRadio;

/** kT at 290 K. */
const THERMAL_NOISE_DBM_PER_HZ = 10 * Math.log10(1.380649e-23 * 290 * 1000);

/** A LoRa receiver's own noise. */
export function loraNoiseDbm({ bandwidthHz = 125_000, noiseFigureDb = 6 }: LoraRadio): number {
  return THERMAL_NOISE_DBM_PER_HZ + noiseFigureDb + 10 * Math.log10(bandwidthHz);
}

function signalToNoise(powerDbm: number, noiseFigureDb: number, bandwidthHz: number): number {
  return 10 ** ((powerDbm - THERMAL_NOISE_DBM_PER_HZ - noiseFigureDb) / 10) / bandwidthHz;
}

/** Non-coherent 2-FSK: Pb = exp(-Eb/N0 / 2) / 2. */
function fskPsr({ bitRate = 38_400, noiseFigureDb = 10, packetBits = 512 }: FskRadio, powerDbm: number): number {
  return (1 - Math.exp(-signalToNoise(powerDbm, noiseFigureDb, bitRate) / 2) / 2) ** packetBits;
}

/** Uncoded LoRa symbols, after Elshabrawy and Robert: Ps = Q(sqrt(2 SNR 2^SF) - sqrt(1.386 SF + 1.154)). */
function loraPsr(radio: LoraRadio, powerDbm: number): number {
  const { sf, packetBits = 256 } = radio;
  const peak = Math.sqrt(2 * 10 ** ((powerDbm - loraNoiseDbm(radio)) / 10) * 2 ** sf);
  return normalCdf(peak - Math.sqrt(1.386 * sf + 1.154)) ** Math.ceil(packetBits / sf);
}

/** The packet success rate with thermal noise alone: no fading, no interference. */
export function theoreticalPsr(radio: Radio, powerDbm: number): number {
  return radio.kind === 'fsk' ? fskPsr(radio, powerDbm) : loraPsr(radio, powerDbm);
}
