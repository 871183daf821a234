import { euiOf, isJson, objectOf, type Json } from '../discovery/json';
import { locationOf, MalformedMessage, type Content } from '../discovery/message';
import { protobufFields } from './protobuf';
import type { Topic } from './topics';

// What ChirpStack's gateway bridge and MQTT forwarder publish: ConnState and GatewayStats of gw.proto.

const CONNECTION = 'state/conn';
const STATISTICS = 'event/stats';
const ID_KEYS = ['gatewayId', 'gatewayID', 'gatewayIdLegacy'];

const idOf = (event: Json): unknown => event.gatewayId || event.gatewayID || event.gatewayIdLegacy;

/** A log holds bytes as hexadecimal or base64. */
function bytesOf(payload: unknown): Buffer {
  if (Buffer.isBuffer(payload)) return payload;
  if (typeof payload !== 'string') throw new MalformedMessage('neither JSON nor Protobuf');
  const encoding = /^([\da-f]{2})+$/i.test(payload) ? 'hex' : /^[\w+/-]+={0,2}$/.test(payload) ? 'base64' : 'utf8';
  return Buffer.from(payload, encoding);
}

/** The fields that matter, under their names in JSON. */
function fromProtobuf(bytes: Buffer, event: string): Json {
  const fields = protobufFields(bytes);
  if (event === CONNECTION) return { gatewayId: fields.get(3) ?? fields.get(1), state: fields.get(2) };
  const location = fields.get(3);
  const place = Buffer.isBuffer(location) ? protobufFields(location) : undefined;
  const [latitude, longitude] = [1, 2].map((field) => {
    const value = place?.get(field);
    return Buffer.isBuffer(value) && value.length === 8 ? value.readDoubleLE() : undefined;
  });
  return { location: { latitude, longitude } };
}

/** Offline is state 0, which is left out. So the message must hold something else, or any `{}` would do. */
function isOnline(event: Json): boolean {
  const state = String(event.state ?? (idOf(event) ? 'OFFLINE' : '')).toUpperCase();
  if (state === 'ONLINE' || state === '1') return true;
  if (state === 'OFFLINE' || state === '0') return false;
  throw new MalformedMessage('bad connection state');
}

/** The topic that a gateway's message would have had, for a log that has none. */
export function impliedGatewayTopic(event: Json): Topic | undefined {
  const id = euiOf(idOf(event));
  if (id === undefined) return undefined;
  const keys = Object.keys(event);
  if (keys.every((key) => key === 'state' || ID_KEYS.includes(key))) return { id, event: CONNECTION };
  return keys.some((key) => /^[rt]xPackets/.test(key)) ? { id, event: STATISTICS } : undefined;
}

export function readGatewayEvent({ id, event }: Topic, payload: unknown): Content {
  if (event !== CONNECTION && event !== STATISTICS) return { ignored: 'gateway traffic' };
  const fields = isJson(payload) ? payload : fromProtobuf(bytesOf(payload), event);
  const gateway = { eui: id.toLowerCase() };
  if (event === CONNECTION) return { gateway, online: isOnline(fields) };
  return { gateway, position: locationOf(objectOf(fields.location)) };
}
