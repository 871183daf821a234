import { variance } from '../statistics';

/** A LoRa receiver's SNR stops rising near +10 dB, so from here up it says nothing about the noise. */
export const SATURATED_SNR_DB = 5;
/** A 125 kHz receiver's own noise is above this. An RSSI below it has had the noise taken out already. */
const LOWEST_NOISE_DBM = -126;

/** The wanted signal's power. A gateway's RSSI is signal plus noise, and stops at the noise while LoRa works far below. */
export function signalOf(rssiDbm: number, snrDb: number | undefined): number {
  if (snrDb === undefined || rssiDbm < LOWEST_NOISE_DBM) return rssiDbm;
  return rssiDbm - 10 * Math.log10(1 + 10 ** (-snrDb / 10));
}

/** Undefined where the SNR is too high to tell. */
export function noiseOf(signalDbm: number, snrDb: number | undefined): number | undefined {
  return snrDb === undefined || snrDb >= SATURATED_SNR_DB ? undefined : signalDbm - snrDb;
}

/** The lowest SNR that a spreading factor can be received at. */
export function snrFloorDb(spreadingFactor: number): number {
  return -7.5 - 2.5 * (spreadingFactor - 7);
}

/**
 * Whether a receiver has taken the noise out of its RSSI already, as some node radios do. Under the noise, such an RSSI
 * falls with the SNR, where a gateway's stays level.
 */
export function isRssiCorrected(readings: readonly { rssiDbm: number; snrDb: number }[]): boolean {
  const under = readings.filter(({ snrDb }) => snrDb < -3);
  const [snrs, rssis] = [under.map(({ snrDb }) => snrDb), under.map(({ rssiDbm }) => rssiDbm)];
  if (under.length < 10 || variance(snrs) < 2) return rssis.some((rssiDbm) => rssiDbm < LOWEST_NOISE_DBM);
  // A correction of 1 dB for each dB of SNR leaves their difference the steadier of the two.
  return variance(rssis.map((rssiDbm, i) => rssiDbm - snrs[i])) < variance(rssis);
}
