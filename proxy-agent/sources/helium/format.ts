import { loraAirtimeMs, lorawanFrameBytes, type LoraModulation } from '@remora/core/radio/airtime';
import { signalOf } from '@remora/core/radio/signal';
import { round } from '@remora/core/render/format';
import { anyTimeOf, euiOf, isJson, numberWithin, objectOf, objectsOf, textOf, type Json } from '../discovery/json';
import {
  counterOf,
  MalformedMessage,
  oneHearingEach,
  positionOf,
  rssiOf,
  snrOf,
  spreadingFactorOf,
  type Content,
  type Hearing,
  type Message,
  type MessageFormat,
  type Uplink,
} from '../discovery/message';
import { jsonOf } from '../discovery/message-reader';
import { payloadPosition } from '../discovery/payload';
import { LOG_SETTINGS } from '../webhook/webhook-or-broker';

const isHelium = (payload: unknown): boolean =>
  isJson(payload) && 'dev_eui' in payload && Array.isArray(payload.hotspots);

/** By its three-word name, which is made from its id and is what its owner knows it by. */
function hearingOf(hotspot: Json): Hearing {
  const name = textOf(hotspot.name) ?? textOf(hotspot.id);
  const [rssiDbm, snrDb] = [rssiOf(hotspot.rssi), snrOf(hotspot.snr)];
  return {
    gateway: name === undefined ? undefined : { name },
    rssiDbm,
    signalDbm: rssiDbm && round(signalOf(rssiDbm, snrDb), 2),
    snrDb,
    position: positionOf(hotspot.lat, hotspot.long),
  };
}

function loraOf(spreading: unknown): LoraModulation | undefined {
  const [, factor, bandwidthKhz] = /^SF(\d+)BW([1-9]\d+)$/i.exec(textOf(spreading) ?? '') ?? [];
  const spreadingFactor = spreadingFactorOf(factor);
  return spreadingFactor === undefined ? undefined : { spreadingFactor, bandwidthHz: 1000 * Number(bandwidthKhz) };
}

function uplinkOf(event: Json): Uplink {
  if (event.fcnt === undefined) throw new MalformedMessage('no counter', 'it has no fcnt');
  const hotspots = objectsOf(event.hotspots);
  const lora = loraOf(hotspots[0]?.spreading);
  const frequencyMhz = numberWithin(hotspots[0]?.frequency, 100, 3000);
  const bytes = typeof event.payload === 'string' ? Buffer.byteLength(event.payload, 'base64') : 0;
  const { adr_allowed: adr } = objectOf(event.metadata);
  return {
    counter: counterOf(event.fcnt),
    session: textOf(event.devaddr),
    spreadingFactor: lora?.spreadingFactor,
    // It has been through a 32-bit float: 912.3 comes as 912.2999877929688.
    frequencyHz: frequencyMhz && 500 * Math.round(2000 * frequencyMhz),
    airtimeMs: lora && loraAirtimeMs(lorawanFrameBytes(bytes), lora),
    adr: typeof adr === 'boolean' ? adr : undefined,
    hearings: oneHearingEach(hotspots.map(hearingOf)),
    decoded: objectOf(objectOf(event.decoded).payload),
  };
}

function read(message: Message): Content {
  const event = jsonOf(message);
  const eui = euiOf(event.dev_eui);
  if (!eui || !isHelium(event)) {
    throw new MalformedMessage(
      'unknown format',
      'it has no dev_eui and hotspots: remove the integration’s JSON template',
    );
  }
  const about = { device: { eui, name: textOf(event.name) }, ownTimeMs: anyTimeOf(event.reported_at) };
  if (event.type === 'join') return { ...about, joined: true };
  if ((event.type ?? 'uplink') !== 'uplink') return { ignored: 'other event' };
  const uplink = uplinkOf(event);
  return { ...about, uplink, position: payloadPosition(uplink.decoded) };
}

/** What the HTTP and MQTT integrations of Helium Console send. */
export const format = {
  read,
  isRetried: true,
  recognises: ({ payload }) => isHelium(payload),
  timeOf: (event) => anyTimeOf(event.reported_at),
  logSettings: LOG_SETTINGS,
} satisfies MessageFormat;
