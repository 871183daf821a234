import { loraAirtimeMs, lorawanFrameBytes, type LoraModulation } from '@remora/core/radio/airtime';
import { signalOf } from '@remora/core/radio/signal';
import { numberWithin } from '../discovery/json';
import { rssiOf, snrOf, spreadingFactorOf, type Hearing } from '../discovery/message';

export const frequencyOf = (value: unknown): number | undefined => numberWithin(value, 100e6, 3e9);

/** The bandwidth comes in Hz or kHz, and the code rate as `4/5` or `CR_4_5`. */
export function loraOf(factor: unknown, bandwidth: unknown, codeRate: unknown): LoraModulation | undefined {
  const spreadingFactor = spreadingFactorOf(factor);
  if (spreadingFactor === undefined) return undefined;
  const width = numberWithin(bandwidth, 7, 2e6);
  const codedBits = typeof codeRate === 'string' ? numberWithin(codeRate.at(-1), 5, 8) : undefined;
  return { spreadingFactor, bandwidthHz: width && (width < 7000 ? 1000 * width : width), codedBits };
}

/** Where only the data rate is given, its meaning depends on the band. Above 5 the bands cannot be told apart. */
export function loraOfRate(rate: unknown, frequencyHz: number | undefined): LoraModulation | undefined {
  const index = numberWithin(rate, 0, 5);
  if (index === undefined || !Number.isInteger(index) || frequencyHz === undefined || frequencyHz > 930e6)
    return undefined;
  const isUs915 = frequencyHz > 902e6 && frequencyHz < 915e6;
  if (!isUs915 || index < 4) return { spreadingFactor: (isUs915 ? 10 : 12) - index };
  return index === 4 ? { spreadingFactor: 8, bandwidthHz: 500_000 } : undefined;
}

export function airtimeOf(lora: LoraModulation | undefined, base64: unknown): number | undefined {
  const bytes = typeof base64 === 'string' ? Buffer.byteLength(base64, 'base64') : 0;
  return lora && loraAirtimeMs(lorawanFrameBytes(bytes), lora);
}

/** What one receiver measured. On a LoRa frame an SNR that is left out is 0 dB; other modulations have none. */
export function hearingOf(rssi: unknown, snr: unknown, isLora: boolean, signal?: unknown): Hearing {
  const rssiDbm = rssiOf(rssi);
  const snrDb = isLora ? snrOf(snr === undefined ? 0 : snr) : snrOf(snr) || undefined;
  const signalDbm = rssiOf(signal) ?? (rssiDbm && Math.round(100 * signalOf(rssiDbm, snrDb)) / 100);
  return { gateway: undefined, rssiDbm, signalDbm, snrDb, position: undefined };
}

/** Each band plan, and how The Things Stack's name for it starts. */
const BANDS = Object.entries({
  eu868: 'eu_863',
  eu433: 'eu_433',
  us915: 'us_902',
  au915: 'au_915',
  as923: 'as_923',
  cn470: 'cn_470',
  cn779: 'cn_779',
  in865: 'in_865',
  kr920: 'kr_920',
  ru864: 'ru_864',
  ism2400: 'ism_2400',
});

/** `EU868`, `us915_0` and `EU_863_870` all name a band plan. A name of the operator's own does not. */
export function regionOf(name: unknown): string | undefined {
  if (typeof name !== 'string') return undefined;
  const plain = name.toLowerCase();
  return BANDS.find(([region, band]) => plain.startsWith(region) || plain.startsWith(band))?.[0];
}
