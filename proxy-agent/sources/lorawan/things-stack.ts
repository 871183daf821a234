import { euiOf, isJson, isoTimeOf, numberWithin, objectOf, objectsOf, textOf, type Json } from '../discovery/json';
import {
  counterOf,
  locationOf,
  MalformedMessage,
  oneHearingEach,
  type Content,
  type DeviceMessage,
  type Hearing,
  type Identity,
} from '../discovery/message';
import { payloadPosition } from '../discovery/payload';
import type { Position } from '../source';
import { airtimeOf, frequencyOf, hearingOf, loraOf, regionOf } from './modulation';

// The Things Stack leaves out every 0, false and empty string.

function identity(eui: unknown, name: unknown): Identity | undefined {
  // Devices that never join need no EUI, and may all be given zeros.
  const found = { eui: eui === '0000000000000000' ? undefined : euiOf(eui), name: textOf(name) };
  return (found.eui ?? found.name) === undefined ? undefined : found;
}

function gatewayOf(rx: Json): Identity | undefined {
  const ids = objectOf(rx.gateway_ids);
  if (ids.gateway_id !== 'packetbroker') return identity(ids.eui, ids.gateway_id);
  // That name stands for every gateway of every other network.
  const broker = objectOf(rx.packet_broker);
  return identity(broker.forwarder_gateway_eui, broker.forwarder_gateway_id);
}

function gatewayHearing(rx: Json, isLora: boolean): Hearing {
  const hearing = hearingOf(rx.rssi ?? rx.channel_rssi, rx.snr, isLora, rx.signal_rssi);
  // A relay's reception comes under the name of a gateway that stands for all relays.
  if (isJson(rx.relay)) return hearing;
  hearing.gateway = gatewayOf(rx);
  hearing.position = locationOf(objectOf(rx.location));
  return hearing;
}

/** A decoded or solved position is fresher than the one typed into the registry. */
function registryPosition({ user, ...measured }: Json): Position | undefined {
  return [...Object.values(measured), user].map((location) => locationOf(objectOf(location))).find(Boolean);
}

/** Protobuf's JSON writes a duration as "0.041216s". */
function statedAirtimeMs(duration: unknown): number | undefined {
  const seconds = typeof duration === 'string' ? numberWithin(duration.replace(/s$/, ''), 0.001, 60) : undefined;
  return seconds && Math.round(seconds * 1e6) / 1000;
}

function readUplink(device: Identity, address: unknown, message: Json): DeviceMessage {
  const settings = objectOf(message.settings);
  const rate = objectOf(objectOf(settings.data_rate).lora);
  const lora = loraOf(rate.spreading_factor, rate.bandwidth, rate.coding_rate ?? settings.coding_rate);
  const all = objectsOf(message.rx_metadata);
  // Where a gateway heard the frame too, the relay was not needed.
  const direct = all.filter(({ relay }) => !isJson(relay));
  const heard = direct.length > 0 ? direct : all;
  const relay = heard[0]?.relay;
  const decoded = objectOf(message.decoded_payload);
  const battery = message.last_battery_percentage;
  return {
    device,
    uplink: {
      counter: counterOf(message.f_cnt),
      session: textOf(message.session_key_id) ?? textOf(address),
      hearings: oneHearingEach(heard.map((rx) => gatewayHearing(rx, lora !== undefined))),
      relay: isJson(relay) ? { name: textOf(relay.device_id) ?? 'relay' } : undefined,
      spreadingFactor: lora?.spreadingFactor,
      frequencyHz: frequencyOf(settings.frequency),
      airtimeMs: statedAirtimeMs(message.consumed_airtime) ?? airtimeOf(lora, message.frm_payload),
      region: regionOf(objectOf(message.version_ids).band_id),
      decoded,
    },
    position:
      payloadPosition(decoded) ??
      registryPosition(objectOf(message.locations)) ??
      payloadPosition(objectOf(message.attributes)),
    batteryPercent: isJson(battery) ? numberWithin(battery.value ?? 0, 0, 100) : undefined,
    batteryTime: textOf(objectOf(battery).received_at),
  };
}

function deviceOf(ids: Json): Identity {
  const device = identity(ids.dev_eui, ids.device_id);
  if (!device) throw new MalformedMessage('no device');
  device.application = textOf(objectOf(ids.application_ids).application_id);
  return device;
}

function readApplicationMessage(event: Json): Content {
  const ids = objectOf(event.end_device_ids);
  const device = deviceOf(ids);
  if (event.simulated === true) return { ignored: 'simulated' };
  if (isJson(event.uplink_message)) return readUplink(device, ids.dev_addr, event.uplink_message);
  if ('uplink_message' in event) throw new MalformedMessage('bad uplink', 'its uplink_message is not an object');
  if (isJson(event.join_accept)) return { device, joined: true };
  const solved = event.location_solved;
  if (isJson(solved)) return { device, position: locationOf(objectOf(solved.location)) };
  return { ignored: Object.keys(event).some((key) => key.startsWith('downlink')) ? 'downlink' : 'other event' };
}

/** The name of an error, or of one of its causes. */
function refusalOf({ name, cause }: Json, depth = 0): DeviceMessage['refused'] {
  const words = String(name);
  if (/f_cnt/.test(words)) return 'counter';
  if (/(^|_)mic(_|$)/.test(words)) return 'key';
  if (/nonce/.test(words)) return 'join';
  return isJson(cause) && depth < 8 ? refusalOf(cause, depth + 1) : undefined;
}

/** An entry of the console's live data. Only there does the server tell of the frames that it refuses. */
function readConsoleEvent({ name, identifiers, data }: Json): Content {
  // The same uplink comes in several events, and only this one has it whole.
  if (/^as\.up\.\w+\.forward$/.test(String(name))) return readApplicationMessage(objectOf(data));
  const ids = objectsOf(identifiers).find(({ device_ids }) => isJson(device_ids))?.device_ids;
  const isDrop = /^(ns\.up\.(data\.drop|join\.cluster\.fail)|js\.join\.reject)$/.test(String(name));
  const refused = isDrop ? refusalOf(objectOf(data)) : undefined;
  return refused && isJson(ids) ? { device: deviceOf(ids), refused } : { ignored: 'log event' };
}

/** The storage integration and the event stream wrap each message. */
const unwrapped = (event: Json): Json => (isJson(event.result) ? event.result : event);
const isConsoleEvent = ({ name, identifiers }: Json): boolean => typeof name === 'string' && Array.isArray(identifiers);

export const isThingsStack = (event: Json): boolean =>
  isJson(unwrapped(event).end_device_ids) || isConsoleEvent(unwrapped(event));

export function thingsStackTime(event: Json): number | undefined {
  const { uplink_message, received_at, time } = unwrapped(event);
  return isoTimeOf(objectOf(uplink_message).received_at) ?? isoTimeOf(received_at ?? time);
}

export function readThingsStack(wrapped: Json): Content {
  const event = unwrapped(wrapped);
  const content = isConsoleEvent(event) ? readConsoleEvent(event) : readApplicationMessage(event);
  if ('device' in content) content.ownTimeMs = thingsStackTime(event);
  return content;
}
