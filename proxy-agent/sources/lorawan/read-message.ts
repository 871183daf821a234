import { isChirpStack, readChirpStack } from './chirpstack';
import { objectOf } from './json';
import { MalformedMessage, type DeviceMessage } from './message';
import { isThingsStack, readThingsStack } from './things-stack';

/** An uplink heard by fifty gateways is about 30 kB. */
export const MAX_MESSAGE_BYTES = 256 * 1024;

/** Commands to devices and the gateways' own traffic, which a wide subscription brings too. */
const OTHER_TOPICS = /(^|\/)gateway\/|\/(command\/\w+|down\/\w+|tx|txack|ack)$/;

/** Reads one MQTT message of any supported server. Undefined if it is of no interest; MalformedMessage if unreadable. */
export function readMessage(topic: string, payload: Buffer): DeviceMessage | undefined {
  if (OTHER_TOPICS.test(topic)) return undefined;
  if (payload.length > MAX_MESSAGE_BYTES) throw new MalformedMessage(`it is over ${MAX_MESSAGE_BYTES} bytes long`);
  let event;
  try {
    event = objectOf(JSON.parse(payload.toString()));
  } catch {
    throw new MalformedMessage('it is not JSON (if the server sends Protobuf, set its MQTT integration to JSON)');
  }
  if (isThingsStack(event)) return readThingsStack(event);
  if (isChirpStack(event)) return readChirpStack(event);
  throw new MalformedMessage('it is not a device event of ChirpStack or The Things Stack');
}
