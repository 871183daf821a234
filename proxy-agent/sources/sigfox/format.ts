import { anyTimeOf, isJson, numberWithin, objectOf, objectsOf, type Json } from '../discovery/json';
import {
  MalformedMessage,
  oneHearingEach,
  positionOf,
  rssiOf,
  snrOf,
  type Content,
  type Hearing,
  type Message,
  type MessageFormat,
} from '../discovery/message';
import { jsonOf, parsedOrRaw } from '../discovery/message-reader';
import type { Position } from '../source';
import { LOG_SETTINGS } from '../webhook/webhook-or-broker';

// A callback's body is the user's own template, so each variable is looked for under its own name, quoted or not.

const COUNTER_BITS = 12;
/** A position that the network estimates from its stations is good to kilometres only. */
const MAX_RADIUS_M = 100;
const LOCATED = 1;
/** Whatever else the template has is the user's: the fields of a custom payload. */
const VARIABLES = new Set(
  `device deviceTypeId time data seqNumber ack longPolling duplicate duplicates station rssi snr avgSnr lat lng
   lqi linkQuality fixedLat fixedLng operatorName countryCode computedLocation radius geolocSource`.split(/\s+/),
);

/** As the backend shows it: in capitals, and a device's without leading zeros. */
function hexOf(value: unknown): string | undefined {
  return typeof value === 'string' && /^[\da-f]{1,8}$/i.test(value) ? value.toUpperCase() : undefined;
}

/** The `lat` and `lng` beside a station are rounded to whole degrees, and so of no use. */
function hearingOf({ station, bsId, rssi, snr }: Json): Hearing {
  const name = hexOf(bsId ?? station);
  const powerDbm = rssiOf(rssi);
  return {
    gateway: name === undefined ? undefined : { name },
    rssiDbm: powerDbm,
    signalDbm: powerDbm,
    snrDb: snrOf(snr),
  };
}

function positionIn({ computedLocation, fixedLat, fixedLng }: Json): Position | undefined {
  const { status, radius, lat, lng } = objectOf(parsedOrRaw(computedLocation));
  const isClose = status === LOCATED && numberWithin(radius, 0, MAX_RADIUS_M) !== undefined;
  return positionOf(fixedLat, fixedLng) ?? (isClose ? positionOf(lat, lng) : undefined);
}

function read(message: Message): Content {
  const callback = jsonOf(message, 'in the callback’s body, {device} and {data} need quotes');
  if ('severity' in callback || 'infoCode' in callback) return { ignored: 'other callback' };
  const name = hexOf(callback.device)?.replace(/^0+(?=.)/, '');
  if (name === undefined) throw new MalformedMessage('no device', 'the callback needs "device": "{device}"');
  const counter = numberWithin(callback.seqNumber, 0, 2 ** COUNTER_BITS - 1);
  if (!Number.isInteger(counter))
    throw new MalformedMessage('no counter', 'the callback needs "seqNumber": {seqNumber}');
  const hearings = [callback, ...objectsOf(parsedOrRaw(callback.duplicates))].map(hearingOf);
  return {
    device: { name },
    ownTimeMs: anyTimeOf(callback.time),
    position: positionIn(callback),
    uplink: {
      counter,
      counterBits: COUNTER_BITS,
      hearings: oneHearingEach(hearings.filter(({ gateway, rssiDbm }) => (gateway ?? rssiDbm) !== undefined)),
      decoded: Object.fromEntries(Object.entries(callback).filter(([key]) => !VARIABLES.has(key))),
    },
  };
}

/** The data and service callbacks of the Sigfox backend. */
export const format = {
  read,
  isRetried: true,
  recognises: ({ payload }) => isJson(payload) && 'seqNumber' in payload && hexOf(payload.device) !== undefined,
  timeOf: ({ time }) => anyTimeOf(time),
  logSettings: LOG_SETTINGS,
} satisfies MessageFormat;
