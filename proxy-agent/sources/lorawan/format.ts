import { isJson, isoTimeOf } from '../discovery/json';
import { MalformedMessage, type Content, type Message, type MessageFormat } from '../discovery/message';
import { jsonOf } from '../discovery/message-reader';
import { isChirpStack, readChirpStack } from './chirpstack';
import { isThingsStack, readThingsStack } from './things-stack';

/** Commands to devices and the gateways' own traffic, which a wide subscription brings too. */
const OTHER_TOPICS = /(^|\/)gateway\/|\/(command\/\w+|down\/\w+|tx|txack|ack)$/;

function read(message: Message): Content {
  if (OTHER_TOPICS.test(message.topic ?? '')) return { ignored: 'other topic' };
  const event = jsonOf(message, 'if the server sends Protobuf, set its MQTT integration to JSON');
  if (isThingsStack(event)) return readThingsStack(event) ?? { ignored: 'other event' };
  if (isChirpStack(event)) return readChirpStack(event) ?? { ignored: 'other event' };
  throw new MalformedMessage('unknown format', 'it is not a device event of ChirpStack or The Things Stack');
}

/** The messages of every supported network server. */
export const format = {
  read,
  recognises: ({ payload }) => isJson(payload) && (isThingsStack(payload) || isChirpStack(payload)),
  timeOf: (event) => isoTimeOf(event.received_at ?? event.time),
  logSettings: { url: 'mqtt://log.invalid' },
} satisfies MessageFormat;
