import { isJson, type Json } from '../discovery/json';
import { MalformedMessage, type Content, type Message, type MessageFormat } from '../discovery/message';
import { jsonOf } from '../discovery/message-reader';
import { chirpStackTime, isChirpStack, readChirpStack } from './chirpstack';
import { impliedGatewayTopic, readGatewayEvent } from './gateway-events';
import { isThingsStack, readThingsStack, thingsStackTime } from './things-stack';
import { deviceTopicOf, gatewayTopicOf } from './topics';

const DOWNLINK = /^(command\/|down\/|tx$)/;

function read(message: Message): Content {
  const gatewayTopic = gatewayTopicOf(message.topic);
  if (gatewayTopic) return readGatewayEvent(gatewayTopic, message.payload);
  const topic = deviceTopicOf(message.topic);
  if (topic && DOWNLINK.test(topic.event)) return { ignored: 'downlink' };
  const event = jsonOf(message, 'if the server sends Protobuf, set its MQTT integration to JSON');
  if (isThingsStack(event)) return readThingsStack(event);
  if (isChirpStack(event, topic)) return readChirpStack(event, topic);
  const implied = impliedGatewayTopic(event);
  if (implied) return readGatewayEvent(implied, event);
  throw new MalformedMessage('unknown format', 'it is not an event of ChirpStack or The Things Stack');
}

function recognises({ topic, payload }: Message): boolean {
  if (gatewayTopicOf(topic)) return true;
  if (!isJson(payload)) return /^(application|v3)\//.test(topic ?? '') && deviceTopicOf(topic) !== undefined;
  return (
    isThingsStack(payload) || isChirpStack(payload, deviceTopicOf(topic)) || impliedGatewayTopic(payload) !== undefined
  );
}

/** The messages of every supported network server. */
export const format = {
  read,
  recognises,
  timeOf: (event: Json) => (isThingsStack(event) ? thingsStackTime(event) : chirpStackTime(event)),
  logSettings: { url: 'mqtt://log.invalid' },
} satisfies MessageFormat;
