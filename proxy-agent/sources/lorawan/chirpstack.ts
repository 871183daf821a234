import { euiOf, isJson, isoTimeOf, numberWithin, objectOf, objectsOf, textOf, type Json } from '../discovery/json';
import { locationOf, MalformedMessage, type Content, type DeviceMessage, type Identity } from '../discovery/message';
import { payloadPosition } from '../discovery/payload';
import type { Position } from '../source';
import { flatFields, readUplink } from './chirpstack-uplink';
import type { Topic } from './topics';

// ChirpStack v4, both JSON forms of v3, and the v3 look-alike of Milesight gateways.

type Kind = 'up' | 'join' | 'status' | 'log' | 'location' | 'ack' | 'command' | 'other';

const KIND_OF_TOPIC = new Map<string | undefined, Kind>([
  ['up', 'up'],
  ['rx', 'up'],
  ['join', 'join'],
  ['status', 'status'],
  ['log', 'log'],
  ['error', 'log'],
  ['location', 'location'],
  ['ack', 'ack'],
  ['txack', 'ack'],
  ['integration', 'other'],
]);

const hasAny = (event: Json, ...keys: string[]): boolean => keys.some((key) => key in event);

function kindOfV4(event: Json): Kind | undefined {
  if (hasAny(event, 'fCnt', 'fPort', 'rxInfo')) return 'up';
  if (hasAny(event, 'acknowledged', 'queueItemId', 'downlinkId', 'fCntDown')) return 'ack';
  if (hasAny(event, 'level', 'code', 'description')) return 'log';
  // A link check has a margin too, but it is the uplink's.
  if (hasAny(event, 'gwCnt', 'gwRxInfo', 'integrationName')) return 'other';
  if (hasAny(event, 'margin', 'batteryLevel', 'externalPowerSource', 'batteryLevelUnavailable')) return 'status';
  if ('location' in event) return 'location';
  return 'txInfo' in event ? 'up' : 'devAddr' in event ? 'join' : undefined;
}

/** A decoded field at the top can have any name, so no one key tells an event. */
function kindOfV3(event: Json): Kind {
  if ('confirmed' in event && !('fCnt' in event)) return 'command';
  if ('fPort' in event || ('fCnt' in event && 'rxInfo' in event)) return 'up';
  if (typeof event.type === 'string' && typeof event.error === 'string') return 'log';
  if (typeof event.acknowledged === 'boolean') return 'ack';
  if ('integrationName' in event) return 'other';
  if ('margin' in event && hasAny(event, 'externalPowerSource', 'batteryLevel', 'battery')) return 'status';
  const fields = Object.keys(flatFields(event));
  if (isJson(event.location) && fields.every((key) => ['location', 'uplinkIDs'].includes(key))) return 'location';
  if (fields.length > 0 || 'data' in event) return 'up';
  // A transmission's acknowledgement has the downlink's counter, and a join has radio data.
  return 'fCnt' in event ? 'ack' : 'devAddr' in event ? 'join' : 'other';
}

function identity(info: Json, topic?: Topic): Identity {
  const given = info.devEui ?? info.devEUI ?? info.deveui;
  const found = { eui: euiOf(given ?? topic?.id), name: textOf(info.deviceName) };
  if (found.eui !== undefined || (given === undefined && found.name !== undefined)) return found;
  throw new MalformedMessage('bad device EUI');
}

function batteryPercent(status: Json): number | undefined {
  // With either flag the level is 0, which does not mean an empty battery.
  if (status.externalPowerSource === true || status.batteryLevelUnavailable === true) return undefined;
  return numberWithin(status.batteryLevel ?? ('battery' in status ? undefined : 0), 0, 100);
}

/** v4 writes UPLINK_F_CNT_RESET under `code`, and v3 UPLINK_FCNT_RESET under `type`. */
function refusalOf(event: Json): Pick<DeviceMessage, 'refused'> | { ignored: string } {
  const code = String(event.code ?? event.type).replace('F_CNT', 'FCNT');
  const text = String(event.description ?? event.error);
  if (code === 'UPLINK_FCNT_RETRANSMISSION') return { ignored: 'retransmission' };
  if (code === 'UPLINK_FCNT_RESET') return { refused: 'counter' };
  if (code === 'UPLINK_MIC') return { refused: 'key' };
  if (code === 'OTAA') return { refused: /\bmic\b/i.test(text) ? 'key' : 'join' };
  return { ignored: 'log event' };
}

const typedPosition = ({ tags, variables }: Json): Position | undefined =>
  payloadPosition(objectOf(tags)) ?? payloadPosition(objectOf(variables));

/** The server's own clock comes first: `time` is the gateway's where it has one. */
export function chirpStackTime(event: Json): number | undefined {
  const rxInfo = objectsOf(event.rxInfo);
  let timeMs = isoTimeOf(rxInfo[0]?.nsTime) ?? isoTimeOf(event.publishedAt) ?? isoTimeOf(event.time);
  for (const rx of rxInfo) timeMs ??= isoTimeOf(rx.gwTime ?? rx.time);
  return timeMs ?? isoTimeOf(event.gatewayTime);
}

/** A Milesight gateway can be set to send the decoded fields alone, and name the device in the topic. */
export const isChirpStack = (event: Json, topic?: Topic): boolean =>
  isJson(event.deviceInfo) ||
  hasAny(event, 'devEUI', 'devEui', 'deveui') ||
  ('deviceName' in event && hasAny(event, 'applicationID', 'gatewaySN', 'gatewayTime')) ||
  (KIND_OF_TOPIC.get(topic?.event) === 'up' && euiOf(topic?.id) !== undefined && Object.keys(event).length > 0);

export function readChirpStack(event: Json, topic?: Topic): Content {
  const isV4 = isJson(event.deviceInfo);
  const info = isV4 ? objectOf(event.deviceInfo) : event;
  const message: DeviceMessage = { device: identity(info, topic), ownTimeMs: chirpStackTime(event) };
  const named = KIND_OF_TOPIC.get(topic?.event);
  // A v4 status may be all zeros, and so empty. An uplink never is.
  const kind = isV4 ? (kindOfV4(event) ?? (named === 'status' ? named : 'other')) : (named ?? kindOfV3(event));
  switch (kind) {
    case 'up':
      message.uplink = readUplink(event, isV4);
      message.position = payloadPosition(message.uplink.decoded) ?? typedPosition(info);
      return message;
    case 'join':
      return { ...message, joined: true, position: typedPosition(info) };
    case 'status':
      return {
        ...message,
        batteryPercent: batteryPercent(event),
        downlinkMarginDb: numberWithin(event.margin ?? 0, -32, 31),
      };
    case 'location':
      return { ...message, position: locationOf(objectOf(event.location)) };
    case 'log': {
      const refusal = refusalOf(event);
      return 'ignored' in refusal ? refusal : { ...message, ...refusal, position: typedPosition(info) };
    }
    default:
      return { ignored: kind === 'other' ? 'other event' : 'downlink' };
  }
}
