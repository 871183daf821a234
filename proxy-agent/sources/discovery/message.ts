import type { DeviceNews, Position, Received } from '../source';
import { numberWithin, type Json } from './json';

/** As it came from a broker, a webhook or a log. */
export interface Message {
  topic?: string;
  /** A Buffer, text, or parsed JSON. A format is given it parsed, if it is JSON. */
  payload: unknown;
  isRetained?: boolean;
  /** It may have waited in a queue, so an old time in it need not mean a wrong clock. */
  mayBeLate?: boolean;
  isRedelivered?: boolean;
}

/** How one radio's messages are read. */
export interface MessageFormat<Settings = unknown> {
  /** Throws MalformedMessage for one that is unreadable. */
  read(message: Message, settings: Settings): Content | Content[];
  /** Its platform may deliver a message again, so each device's latest are remembered. */
  isRetried?: boolean;
  /** Whether a message from a log is this radio's. */
  recognises(message: Message): boolean;
  /** When the message says that it was received. There are no settings for a log without a config. */
  timeOf(payload: Json, settings?: Settings): number | undefined;
  /** The least that makes a valid section, for a log without a config. Nothing is opened with it. */
  logSettings: object;
}

/** What a message holds. `ignored` is a short fixed phrase that says why it is of no use. */
export type Content = DeviceMessage | GatewayMessage | { ignored: string };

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
  signalDbm?: number;
  snrDb?: number;
  position?: Position;
}

export interface DeviceMessage extends Pick<DeviceNews, 'joined' | 'refused' | 'downlinkMarginDb' | 'position'> {
  device: Identity;
  /** The message's own time, credible or not. */
  ownTimeMs?: number;
  uplink?: Uplink;
  batteryPercent?: number;
  /** Where every uplink repeats the last battery level, this changes when the level is new. */
  batteryTime?: string;
}

type FrameKey = 'counter' | 'session' | 'counterBits' | 'periodMs' | 'downDbm';
type ModulationKey = 'spreadingFactor' | 'frequencyHz' | 'airtimeMs' | 'region' | 'adr';

export interface Uplink extends Pick<Received, FrameKey | ModulationKey> {
  /** One for each gateway. */
  hearings: Hearing[];
  decoded: Json;
  /** The device that passed it on. */
  relay?: Identity;
}

export interface GatewayMessage {
  gateway: Identity;
  online?: boolean;
  position?: Position;
}

/** `reason` is a short fixed phrase to count it by. */
export class MalformedMessage extends Error {
  constructor(
    readonly reason: string,
    detail = reason,
  ) {
    super(detail);
  }
}

const MAX_HEARINGS = 64;

/** Zero is left out of Protobuf's JSON, so a missing counter is 0. */
export function counterOf(value: unknown = 0): number {
  const counter = numberWithin(value, 0, 2 ** 32 - 1);
  if (counter === undefined || !Number.isInteger(counter)) throw new MalformedMessage('bad frame counter');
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

const strength = ({ signalDbm, rssiDbm }: Hearing): number => signalDbm ?? rssiDbm ?? -Infinity;

/** A gateway is listed once for each antenna and each route. Its strongest entry stands for it. */
export function oneHearingEach(hearings: Hearing[]): Hearing[] {
  if (hearings.length < 2) return hearings;
  const byGateway = new Map<string | undefined, Hearing>();
  for (const hearing of hearings.slice(0, MAX_HEARINGS)) {
    const key = hearing.gateway?.eui ?? hearing.gateway?.name;
    const other = byGateway.get(key) ?? hearing;
    const best = strength(hearing) > strength(other) ? hearing : other;
    best.position ??= hearing.position ?? other.position;
    byGateway.set(key, best);
  }
  return [...byGateway.values()];
}
