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
