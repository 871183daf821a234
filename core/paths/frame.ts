import type { LatLon } from '../geo/projection';

/** One gateway's reception of a frame. */
export interface Hearing {
  /** Absent when the network does not say which gateway it was. */
  station?: string;
  upDbm?: number;
  signalDbm?: number;
  snrDb?: number;
}

/** A frame from a device that speaks unasked. */
export interface HeardFrame {
  timeMs: number;
  sentMs?: number;
  receptions: Hearing[];
  spreadingFactor?: number;
  frequencyHz?: number;
  airtimeMs?: number;
  region?: string;
  adr?: boolean;
  relay?: string;
  periodMs?: number;
  position?: LatLon;
}

/** Stands for a channel that is not known. */
export const ANY_CHANNEL = 0;
/** How many channels are remembered of one device. */
export const MAX_CHANNELS = 96;

export const channelOf = ({ frequencyHz }: HeardFrame): number =>
  frequencyHz === undefined ? ANY_CHANNEL : Math.round(frequencyHz / 1000);

/** Moves a running mean towards a value. Saved state is text, so it keeps few digits. */
export const towards = (mean: number, value: number, memory: number): number =>
  Math.round((mean + (value - mean) / memory) * 1e4) / 1e4;
