export interface LoraModulation {
  spreadingFactor: number;
  /** 125 kHz by default. */
  bandwidthHz?: number;
  /** The n of the code rate 4/n; 5 by default. */
  codedBits?: number;
}

const PREAMBLE_SYMBOLS = 8;
const CRC_BITS = 16;
const HEADER_BITS = 20;
/** From this symbol time up, LoRaWAN has each symbol carry two bits less, against the drift of the crystal. */
const SLOW_SYMBOL_MS = 16;

/** How long a LoRa uplink with a header and a CRC is on the air, by the formula of Semtech's SX126x data sheet. */
export function loraAirtimeMs(bytes: number, modulation: LoraModulation): number {
  const { spreadingFactor, bandwidthHz = 125_000, codedBits = 5 } = modulation;
  const symbolMs = (1000 * 2 ** spreadingFactor) / bandwidthHz;
  const [syncSymbols, extraBits] = spreadingFactor < 7 ? [6.25, 0] : [4.25, 8];
  const bits = 8 * bytes + CRC_BITS + HEADER_BITS + extraBits - 4 * spreadingFactor;
  const bitsPerBlock = 4 * (symbolMs >= SLOW_SYMBOL_MS ? spreadingFactor - 2 : spreadingFactor);
  const symbols = PREAMBLE_SYMBOLS + syncSymbols + 8 + Math.ceil(Math.max(0, bits) / bitsPerBlock) * codedBits;
  return Math.round(1000 * symbols * symbolMs) / 1000;
}

/** The least that a LoRaWAN frame can measure: MAC commands in its header, which servers do not publish, add up to 15. */
export function lorawanFrameBytes(payloadBytes: number): number {
  return payloadBytes === 0 ? 12 : 13 + payloadBytes;
}
