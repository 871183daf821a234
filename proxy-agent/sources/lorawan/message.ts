import type { Position } from '../source';
import { numberWithin, type Json } from './json';

/** How a network server names a device or gateway. At least one of `eui` and `name` is set. */
export interface Identity {
  eui?: string;
  name?: string;
  /** A device's name is unique only within its application. */
  application?: string;
}

export interface Hearing {
  /** Absent when the network does not disclose the gateway. */
  gateway?: Identity;
  rssiDbm?: number;
  snrDb?: number;
  position?: Position;
}

export interface DeviceMessage {
  device: Identity;
  joined?: true;
  uplink?: Uplink;
  position?: Position;
  batteryPercent?: number;
  /** The Things Stack repeats its last battery level with every uplink; this changes when the level is new. */
  batteryTime?: string;
}

export interface Uplink {
  counter: number;
  session?: string;
  /** One for each gateway. */
  hearings: Hearing[];
  spreadingFactor?: number;
  decoded: Json;
}

export class MalformedMessage extends Error {}

const MAX_HEARINGS = 64;

/** Zero is left out of Protobuf's JSON, so a missing counter is 0. */
export function counterOf(value: unknown = 0): number {
  const counter = numberWithin(value, 0, 2 ** 32 - 1);
  if (counter === undefined || !Number.isInteger(counter)) throw new MalformedMessage('its frame counter is not valid');
  return counter;
}

/** Gateways without a calibrated receiver report 0. */
export const rssiOf = (value: unknown): number | undefined => numberWithin(value, -200, 20) || undefined;

export const snrOf = (value: unknown): number | undefined => numberWithin(value, -60, 60);

export function spreadingFactorOf(value: unknown): number | undefined {
  const factor = numberWithin(value, 5, 12);
  return Number.isInteger(factor) ? factor : undefined;
}

/** Near 0/0 is what a receiver without a fix, or an empty form, gives. */
export function positionOf(latitude: unknown, longitude: unknown): Position | undefined {
  const lat = numberWithin(latitude, -90, 90);
  const lon = numberWithin(longitude, -180, 180);
  if (lat === undefined || lon === undefined || (Math.abs(lat) < 1 && Math.abs(lon) < 1)) return undefined;
  return { lat: Math.round(lat * 1e7) / 1e7, lon: Math.round(lon * 1e7) / 1e7 };
}

export const locationOf = ({ latitude, longitude }: Json): Position | undefined => positionOf(latitude, longitude);

/** A gateway is listed once for each antenna and each route. Its strongest entry stands for it. */
export function oneHearingEach(hearings: Hearing[]): Hearing[] {
  if (hearings.length < 2) return hearings;
  const byGateway = new Map<string | undefined, Hearing>();
  for (const hearing of hearings.slice(0, MAX_HEARINGS)) {
    const key = hearing.gateway?.eui ?? hearing.gateway?.name;
    const other = byGateway.get(key) ?? hearing;
    const best = (hearing.rssiDbm ?? -Infinity) > (other.rssiDbm ?? -Infinity) ? hearing : other;
    best.position ??= hearing.position ?? other.position;
    byGateway.set(key, best);
  }
  return [...byGateway.values()];
}
