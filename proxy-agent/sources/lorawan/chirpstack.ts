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
  type Uplink,
} from '../discovery/message';
import { payloadPosition } from '../discovery/payload';

// ChirpStack v4, both JSON forms of v3, and the v3 look-alike of Milesight gateways.

/** Keys of events that are no uplinks, although some of them have a frame counter. */
const OTHER_EVENTS = ['acknowledged', 'error', 'level', 'code', 'queueItemId', 'downlinkId', 'gatewayID', 'eventType'];
const STATUS_KEYS = ['margin', 'batteryLevel', 'externalPowerSource', 'batteryLevelUnavailable'];

/** Where only the data rate is given, its meaning depends on the band. */
function spreadingFactorOfRate(rate: unknown, frequencyHz: unknown): number | undefined {
  const index = numberWithin(rate, 0, 5);
  const frequency = numberWithin(frequencyHz, 400e6, 930e6);
  if (index === undefined || frequency === undefined) return undefined;
  const isUs915 = frequency > 902e6 && frequency < 915e6;
  return (isUs915 ? [10, 9, 8, 7, 8] : [12, 11, 10, 9, 8, 7])[index];
}

function spreadingFactor(event: Json): number | undefined {
  const tx = objectOf(event.txInfo);
  const lora = objectOf(objectOf(tx.modulation).lora ?? tx.loRaModulationInfo ?? tx.dataRate);
  return (
    spreadingFactorOf(lora.spreadingFactor ?? lora.spreadFactor) ??
    spreadingFactorOfRate(tx.dr ?? event.dr, tx.frequency)
  );
}

function hearing(rx: Json, isLora: boolean): Hearing {
  const eui = euiOf(rx.gatewayId ?? rx.gatewayID ?? rx.mac);
  return {
    gateway: eui === undefined ? undefined : { eui, name: textOf(rx.name) },
    rssiDbm: rssiOf(rx.rssi),
    // An SNR of 0 dB is left out; other modulations have none.
    snrDb: isLora ? snrOf(rx.snr ?? rx.loRaSNR ?? 0) : snrOf(rx.snr ?? rx.loRaSNR) || undefined,
    position: locationOf(isJson(rx.location) ? rx.location : rx),
  };
}

function decodedPayload({ object, objectJSON }: Json): Json {
  if (isJson(object) || !(typeof objectJSON === 'string' && objectJSON !== '')) return objectOf(object);
  try {
    return objectOf(JSON.parse(objectJSON));
  } catch {
    // The frame arrived, whatever its decoder made of it.
    return {};
  }
}

function uplink(event: Json): Uplink {
  const factor = spreadingFactor(event);
  return {
    counter: counterOf(event.fCnt),
    session: textOf(event.devAddr),
    hearings: oneHearingEach(objectsOf(event.rxInfo).map((rx) => hearing(rx, factor !== undefined))),
    spreadingFactor: factor,
    decoded: decodedPayload(event),
  };
}

function identity(info: Json): Identity {
  const eui = euiOf(info.devEui ?? info.devEUI);
  if (eui === undefined) throw new MalformedMessage('its device EUI is not valid');
  return { eui, name: textOf(info.deviceName) };
}

function batteryPercent(status: Json): number | undefined {
  // With either flag the level is 0, which does not mean an empty battery.
  if (status.externalPowerSource === true || status.batteryLevelUnavailable === true) return undefined;
  return numberWithin(status.batteryLevel ?? 0, 0, 100);
}

export const isChirpStack = (event: Json): boolean => isJson(event.deviceInfo) || 'devEUI' in event;

/** Undefined for an event that says nothing about the link. */
export function readChirpStack(event: Json): DeviceMessage | undefined {
  const isV4 = isJson(event.deviceInfo);
  const info = isV4 ? objectOf(event.deviceInfo) : event;
  const device = identity(info);
  const has = (key: string): boolean => key in event;
  if (OTHER_EVENTS.some(has)) return undefined;
  if (STATUS_KEYS.some(has)) return { device, batteryPercent: batteryPercent(event) };
  if (has('location')) return { device, position: locationOf(objectOf(event.location)) };
  // A v3 join has radio data too, but v3 always writes an uplink's counter.
  if (has('fCnt') || has('fPort') || (isV4 && (has('txInfo') || has('rxInfo')))) {
    const frame = uplink(event);
    return { device, uplink: frame, position: payloadPosition(frame.decoded) ?? payloadPosition(objectOf(info.tags)) };
  }
  return has('devAddr') ? { device, joined: true } : undefined;
}
