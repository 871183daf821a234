import type { HasIncidents } from '../alarms/problems';
import { HOUR_MS, MINUTE_MS } from '../durations';
import type { Channels } from './channels';
import { towards } from './frame';
import type { Misses } from './misses';

/** A gateway, or the server that passes on all its gateways' frames. Plain data, so that it can be saved. */
export interface Receiver extends HasIncidents {
  id: string;
  /** When a frame last came through it, moved on by any time since then when nobody listened. */
  quietSinceMs: number;
  heardMs?: number;
  /** Its frames, each fading by e in an hour, as of `heardMs`. */
  traffic: number;
  startMs: number;
  /** Set when it has stopped passing on frames, until it does again. */
  isDead?: boolean;
  /** A gateway's own messages: when the last came, that time moved on like `quietSinceMs`, and their usual pause. */
  contact?: { lastMs: number; quietSinceMs: number; everyMs: number; count: number };
  /** When a gateway said that it was offline, while that stands. */
  offlineMs?: number;
  /** When it last came back from being down. */
  returnedMs?: number;
  /** How far its last frames were below their paths' baselines. */
  dropDb: number;
  /** The frames behind that, fading with time, and when the last came. */
  dropFrames: number;
  dropMs: number;
  /** On a server, the share of the last frames from well-heard devices that came after a loss. */
  gapRate: number;
  /** How many frames have gone into it. */
  gapFrames: number;
  /** When that share was last low. */
  calmMs?: number;
  channels: Channels;
  /** Set by a frame that leaves a channel's score high, so that a round in which all is well looks at no channel. */
  hasDoubtfulChannel?: boolean;
  /** On a gateway that shares devices with another. */
  misses?: Misses;
  /** On a server, the devices that its area fade has reached, and when it began. */
  area?: { members: string[]; onsetMs: number };
}

export function newReceiver(id: string, nowMs: number): Receiver {
  // Every field from the start gives all receivers one shape, which makes a round several times as fast.
  const unknown = {
    heardMs: undefined,
    contact: undefined,
    offlineMs: undefined,
    returnedMs: undefined,
    calmMs: undefined,
    misses: undefined,
    area: undefined,
  };
  const flags = { isDead: false, hasDoubtfulChannel: false };
  return {
    id,
    quietSinceMs: nowMs,
    traffic: 0,
    startMs: nowMs,
    dropDb: 0,
    dropFrames: 0,
    dropMs: nowMs,
    gapRate: 0,
    gapFrames: 0,
    channels: [],
    incidents: [],
    ...flags,
    ...unknown,
  };
}

function fadedTraffic({ traffic, heardMs }: Receiver, nowMs: number): number {
  return traffic * Math.exp(-Math.max(0, nowMs - (heardMs ?? nowMs)) / HOUR_MS);
}

/** In its first hours the count has not filled yet, and is scaled up. */
export function framesPerHour(receiver: Receiver, nowMs: number): number {
  const ageMs = Math.max(MINUTE_MS, nowMs - receiver.startMs);
  return fadedTraffic(receiver, nowMs) / (1 - Math.exp(-ageMs / HOUR_MS));
}

export function noteHeard(receiver: Receiver, timeMs: number): void {
  receiver.traffic = fadedTraffic(receiver, timeMs) + 1;
  receiver.quietSinceMs = receiver.heardMs = timeMs;
  receiver.isDead = false;
  receiver.offlineMs &&= undefined;
}

const DROP_MEMORY = { frames: 8, ms: 20 * MINUTE_MS };

/** A gateway that is nearly deaf hears few frames, so each of those must count for more. */
export function noteDrop(gateway: Receiver, dropDb: number, timeMs: number): void {
  const kept = Math.exp(-Math.abs(timeMs - gateway.dropMs) / DROP_MEMORY.ms);
  gateway.dropFrames = Math.min(DROP_MEMORY.frames, gateway.dropFrames * kept + 1);
  gateway.dropMs = timeMs;
  gateway.dropDb = towards(gateway.dropDb, dropDb, gateway.dropFrames);
}

/** `online` is undefined for periodic statistics. */
export function noteContact(gateway: Receiver, timeMs: number, online: boolean | undefined): void {
  if (online === false) return void (gateway.offlineMs ??= timeMs);
  const contact = (gateway.contact ??= { lastMs: timeMs, quietSinceMs: timeMs, everyMs: 0, count: 0 });
  // It is back, and gets its full time to hear a frame.
  if (gateway.isDead && gateway.incidents.some(({ alarm }) => alarm === 'station-down')) {
    Object.assign(gateway, { isDead: false, quietSinceMs: timeMs });
  } else if (online === undefined && timeMs > contact.quietSinceMs) {
    contact.count = Math.min(contact.count + 1, 8);
    contact.everyMs = towards(contact.everyMs, timeMs - contact.quietSinceMs, contact.count);
  }
  contact.lastMs = contact.quietSinceMs = timeMs;
  gateway.offlineMs = undefined;
}

/** Nobody listened for this long, which is no sign that it has gone quiet. */
export function skipTime(receiver: Receiver, spanMs: number, nowMs: number): void {
  const { contact } = receiver;
  receiver.quietSinceMs = Math.min(nowMs, receiver.quietSinceMs + spanMs);
  if (contact) contact.quietSinceMs = Math.min(nowMs, contact.quietSinceMs + spanMs);
}
