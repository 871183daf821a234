import type { LoraModulation } from '@remora/core/radio/airtime';
import { euiOf, isJson, objectOf, objectsOf, textOf, type Json } from '../discovery/json';
import { counterOf, locationOf, oneHearingEach, type Hearing, type Uplink } from '../discovery/message';
import { airtimeOf, frequencyOf, hearingOf, loraOf, loraOfRate, regionOf } from './modulation';

/** What ChirpStack v3 and Milesight put beside the decoded fields. */
const ENVELOPE = new Set(
  [
    'applicationID applicationName deviceProfileID deviceProfileName deviceID deviceName devEUI devEui deveui devAddr',
    'rxInfo txInfo adr dr fCnt fPort confirmedUplink tags variables metadata time publishedAt',
    'gatewaySN gatewayTime gatewayID cellularIP',
  ].flatMap((line) => line.split(' ')),
);

/** A Milesight gateway with a codec puts the decoded fields at the top of the message. */
export function flatFields(event: Json): Json {
  const isDecoded = ([key, value]: [string, unknown]): boolean =>
    !ENVELOPE.has(key) && !(key === 'data' && (typeof value === 'string' || value === null));
  return Object.fromEntries(Object.entries(event).filter(isDecoded));
}

function decodedPayload(event: Json, isV4: boolean): Json {
  const { object, objectJSON } = event;
  if (isV4 || isJson(object)) return objectOf(object);
  if (typeof objectJSON !== 'string') return flatFields(event);
  try {
    return objectOf(JSON.parse(objectJSON));
  } catch {
    // The frame arrived, whatever its decoder made of it.
    return {};
  }
}

function modulationOf(event: Json, tx: Json, frequencyHz?: number): LoraModulation | undefined {
  const lora = objectOf(objectOf(tx.modulation).lora ?? tx.loRaModulationInfo ?? tx.dataRate);
  return (
    loraOf(lora.spreadingFactor ?? lora.spreadFactor, lora.bandwidth, lora.codeRate ?? tx.codeRate) ??
    loraOfRate(tx.dr ?? event.dr, frequencyHz)
  );
}

function gatewayHearing(rx: Json, isLora: boolean): Hearing {
  const hearing = hearingOf(rx.rssi, 'snr' in rx ? rx.snr : rx.loRaSNR, isLora);
  const eui = euiOf(rx.gatewayId ?? rx.gatewayID ?? rx.mac);
  // In a gateway mesh the powers are those at the relay gateway; the id and place are the border gateway's.
  const meshId = textOf(objectOf(rx.metadata).relay_id);
  if (meshId !== undefined) return { ...hearing, gateway: { name: `relay-${meshId}` } };
  if (eui !== undefined) hearing.gateway = { eui, name: textOf(rx.name) };
  hearing.position = locationOf(isJson(rx.location) ? rx.location : rx);
  return hearing;
}

export function readUplink(event: Json, isV4: boolean): Uplink {
  const tx = objectOf(event.txInfo);
  const rxInfo = objectsOf(event.rxInfo);
  // Behind a relay, rxInfo and txInfo tell of the relay's own frame.
  const relay = isJson(event.relayRxInfo) ? event.relayRxInfo : undefined;
  const frequencyHz = frequencyOf((relay ?? tx).frequency);
  const lora = relay ? loraOfRate(relay.dr ?? 0, frequencyHz) : modulationOf(event, tx, frequencyHz);
  // With no word of the modulation, an SNR that is given is believed.
  const isLora = (rx: Json): boolean => lora !== undefined || (!('txInfo' in event) && 'loRaSNR' in rx);
  const adr = event.adr ?? tx.adr ?? (isV4 ? false : undefined);
  return {
    // Only v4 leaves a zero out.
    counter: isV4 || 'fCnt' in event ? counterOf(event.fCnt) : undefined,
    session: textOf(event.devAddr),
    hearings: relay
      ? [hearingOf(relay.rssi, relay.snr, true)]
      : oneHearingEach(rxInfo.map((rx) => gatewayHearing(rx, isLora(rx)))),
    relay: relay && { eui: euiOf(relay.devEui), name: 'relay' },
    spreadingFactor: lora?.spreadingFactor,
    frequencyHz,
    airtimeMs: airtimeOf(lora, event.data),
    region: regionOf(objectOf(rxInfo[0]?.metadata).region_common_name) ?? regionOf(event.regionConfigId),
    adr: typeof adr === 'boolean' ? adr : undefined,
    decoded: decodedPayload(event, isV4),
  };
}
