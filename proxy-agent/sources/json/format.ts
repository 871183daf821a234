import { anyTimeOf, numberWithin, objectOf, objectsOf, textOf, type Json } from '../discovery/json';
import {
  counterOf,
  MalformedMessage,
  oneHearingEach,
  positionOf,
  rssiOf,
  snrOf,
  type DeviceMessage,
  type Hearing,
  type Message,
  type MessageFormat,
} from '../discovery/message';
import { jsonOf } from '../discovery/message-reader';
import { numericFields } from '../discovery/payload';
import { scaled } from '../scale';
import type { JsonSettings, Quantity } from './settings';

/** `$topic.1` is the second level of the topic, or of the webhook's path. */
const TOPIC = '$topic';

/** A key may have dots of its own. */
function valueAt(from: unknown, path: string | undefined): unknown {
  if (path === undefined || typeof from !== 'object' || from === null) return undefined;
  if (Object.hasOwn(from, path)) return (from as Json)[path] ?? undefined;
  const dot = path.indexOf('.');
  return dot < 0 ? undefined : valueAt(valueAt(from, path.slice(0, dot)), path.slice(dot + 1));
}

function quantityAt(from: Json, quantity: Quantity | undefined): number | undefined {
  const raw = numberWithin(valueAt(from, quantity?.field), -Infinity, Infinity);
  return quantity && raw !== undefined ? scaled(raw, quantity) : undefined;
}

function nameAt(from: Json, path: string | undefined): string | undefined {
  const value = valueAt(from, path);
  if (typeof value !== 'number') return textOf(value);
  if (Number.isSafeInteger(value)) return String(value);
  // Two SIM numbers that differ in their last digits would become one device.
  throw new MalformedMessage('inexact id', `${path} has too many digits for a JSON number: send it as text`);
}

function hearingIn(entry: Json, { fields }: JsonSettings): Hearing {
  const name = nameAt(entry, fields.station);
  const powerDbm = rssiOf(quantityAt(entry, fields.power));
  const snrDb = snrOf(quantityAt(entry, fields.snr));
  return { gateway: name === undefined ? undefined : { name }, rssiDbm: powerDbm, signalDbm: powerDbm, snrDb };
}

function counterIn(event: Json, { fields, counterBits = 32 }: JsonSettings): number | undefined {
  if (fields.counter === undefined) return undefined;
  const value = valueAt(event, fields.counter);
  if (value === undefined) throw new MalformedMessage('no counter', `it has no ${fields.counter} (fields.counter)`);
  const counter = counterOf(value);
  if (counter < 2 ** counterBits) return counter;
  throw new MalformedMessage(
    'bad frame counter',
    `its counter ${counter} does not fit in counterBits (${counterBits})`,
  );
}

function readingsIn(event: Json, { fields }: JsonSettings): Json {
  if (fields.readings !== undefined) return objectOf(valueAt(event, fields.readings));
  const used = [TOPIC, ...Object.values(fields).map((field) => (typeof field === 'object' ? field.field : field))];
  const isFree = (path: string): boolean => !used.some((other) => `${path}.`.startsWith(`${other}.`));
  return Object.fromEntries([...numericFields(event)].filter(([path]) => isFree(path)));
}

function readEvent(event: Json, settings: JsonSettings): DeviceMessage {
  const { fields, counterBits, period } = settings;
  const name = nameAt(event, fields.device);
  if (name === undefined) throw new MalformedMessage('no device', `it has no ${fields.device} (fields.device)`);
  const entries = fields.receptions === undefined ? [event] : objectsOf(valueAt(event, fields.receptions));
  const hearings = entries.map((entry) => hearingIn(entry, settings));
  const counter = counterIn(event, settings);
  return {
    device: { name },
    ownTimeMs: anyTimeOf(valueAt(event, fields.time)),
    position: positionOf(quantityAt(event, fields.lat), quantityAt(event, fields.lon)),
    uplink: {
      counter,
      counterBits: counter === undefined ? undefined : counterBits,
      periodMs: period,
      hearings: oneHearingEach(
        hearings.filter(({ gateway, rssiDbm, snrDb }) => (gateway ?? rssiDbm ?? snrDb) !== undefined),
      ),
      decoded: readingsIn(event, settings),
    },
  };
}

function read({ topic = '', payload }: Message, settings: JsonSettings): DeviceMessage[] {
  const levels = topic.split('/').filter(Boolean);
  const events = Array.isArray(payload) ? payload : [payload];
  return events.map((event) => readEvent({ ...jsonOf({ payload: event }), [TOPIC]: levels }, settings));
}

/** Any JSON, read by the mapping in the config. */
export const format: MessageFormat<JsonSettings> = {
  read,
  isRetried: true,
  recognises: () => false,
  timeOf: (event, settings) => anyTimeOf(valueAt(event, settings?.fields.time)),
  logSettings: {},
};
