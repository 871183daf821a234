import { createHash } from 'node:crypto';
import { HOUR_MS } from '@remora/core/durations';
import type { DeviceMessage, Message } from './message';

/** A device's latest deliveries, oldest first. */
export type Deliveries = [digest: string, timeMs: number][];

/** The frame that a counter made from a stated period has reached. */
export interface Pace {
  counter: number;
  timeMs: number;
}

const REMEMBERED = 32;
const COUNTER_VALUES = 2 ** 32;

/** Without a time in it, a new message can equal an earlier one: after a restart of its counter, or a period later. */
export function retryWindowMs({ ownTimeMs, uplink }: DeviceMessage): number {
  if (ownTimeMs !== undefined) return Infinity;
  return uplink?.counter === undefined ? (uplink?.periodMs ?? 0) / 2 : HOUR_MS;
}

/** The deliveries with this one added, or undefined if it repeats one from within `windowMs`. */
export function withDelivery(
  earlier: Deliveries = [],
  { topic, payload }: Message,
  timeMs: number,
  windowMs: number,
): Deliveries | undefined {
  const digest = createHash('sha256')
    .update(JSON.stringify([topic, payload]))
    .digest('base64url')
    .slice(0, 11);
  if (earlier.some(([other, otherMs]) => other === digest && timeMs - otherMs < windowMs)) return undefined;
  return [...earlier.slice(1 - REMEMBERED), [digest, timeMs]];
}

/**
 * The counter that a device with a stated period would have sent, and its pace from then on. Steps are rounded one by
 * one, so its clock may drift. A message between two periods takes a step of its own, which invents no loss.
 */
export function pacedCounter(
  last: Pace | undefined,
  timeMs: number,
  periodMs: number,
  isOwnTime: boolean,
): [counter: number, pace: Pace] {
  const isCopy = isOwnTime && timeMs === last?.timeMs;
  const steps = isCopy ? 0 : Math.round((timeMs - (last?.timeMs ?? 0)) / periodMs) || 1;
  const counter = ((last?.counter ?? 0) + steps + COUNTER_VALUES) % COUNTER_VALUES;
  return [counter, last && steps < 0 ? last : { counter, timeMs }];
}
