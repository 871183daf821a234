import type { Position } from '../source';
import { euiOf, isJson, numberWithin, objectOf, objectsOf, textOf, type Json } from '../discovery/json';
import {
  counterOf,
  locationOf,
  MalformedMessage,
  oneHearingEach,
  rssiOf,
  snrOf,
  spreadingFactorOf,
  type DeviceMessage,
  type Hearing,
  type Identity,
} from '../discovery/message';
import { payloadPosition } from '../discovery/payload';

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

function hearing(rx: Json, isLora: boolean): Hearing {
  return {
    gateway: gatewayOf(rx),
    rssiDbm: rssiOf(rx.rssi ?? rx.channel_rssi),
    snrDb: snrOf(rx.snr ?? (isLora ? 0 : undefined)),
    position: locationOf(objectOf(rx.location)),
  };
}

/** A decoded or solved position is fresher than the one typed into the registry. */
function registryPosition({ user, ...measured }: Json): Position | undefined {
  return [...Object.values(measured), user].map((location) => locationOf(objectOf(location))).find(Boolean);
}

function readUplink(device: Identity, address: unknown, message: Json): DeviceMessage {
  const lora = objectOf(objectOf(objectOf(message.settings).data_rate).lora);
  const spreadingFactor = spreadingFactorOf(lora.spreading_factor);
  const hearings = objectsOf(message.rx_metadata).map((rx) => hearing(rx, spreadingFactor !== undefined));
  const decoded = objectOf(message.decoded_payload);
  const battery = message.last_battery_percentage;
  return {
    device,
    uplink: {
      counter: counterOf(message.f_cnt),
      session: textOf(message.session_key_id) ?? textOf(address),
      hearings: oneHearingEach(hearings),
      spreadingFactor,
      decoded,
    },
    position: payloadPosition(decoded) ?? registryPosition(objectOf(message.locations)),
    batteryPercent: isJson(battery) ? numberWithin(battery.value ?? 0, 0, 100) : undefined,
    batteryTime: textOf(objectOf(battery).received_at),
  };
}

export const isThingsStack = (event: Json): boolean => isJson(event.end_device_ids);

/** Undefined for an event that says nothing about the link, and for the console's test messages. */
export function readThingsStack(event: Json): DeviceMessage | undefined {
  const ids = objectOf(event.end_device_ids);
  const device = identity(ids.dev_eui, ids.device_id);
  if (!device) throw new MalformedMessage('it names no device');
  device.application = textOf(objectOf(ids.application_ids).application_id);
  if (event.simulated === true) return undefined;
  if (isJson(event.uplink_message)) return readUplink(device, ids.dev_addr, event.uplink_message);
  if ('uplink_message' in event) throw new MalformedMessage('its uplink_message is not an object');
  if (isJson(event.join_accept)) return { device, joined: true };
  const solved = event.location_solved;
  return isJson(solved) ? { device, position: locationOf(objectOf(solved.location)) } : undefined;
}
