import { hasRole } from '../text/column-names';
import { forEachField } from './fields';
import { isObject, parseStrictJson } from './json-scan';

type Json = Record<string, unknown>;

/** The names under which every network server's fields are given, ahead of their own paths. */
export const UPLINK_COLUMNS = [
  ...['time', 'device', 'session', 'fcnt', 'sf', 'latitude', 'longitude'],
  ...['gateway', 'gateway_lat', 'gateway_lon', 'rssi', 'snr'],
] as const;

export type UplinkFields = Partial<Record<(typeof UPLINK_COLUMNS)[number], unknown>>;

export interface Uplink {
  frame: UplinkFields;
  /** The message's own list of receptions. */
  list: unknown;
  /** One for each gateway, with the entry that it came from. */
  receptions: { fields: UplinkFields; entry: Json }[];
}

interface Dialect {
  frame: UplinkFields;
  payload: unknown;
  list: unknown;
  reception(entry: Json): UplinkFields;
}

/** Loggers, consoles and storage APIs put a message inside one of these, sometimes as text. */
const ENVELOPE_KEYS = ['result', 'payload', 'data', 'message', 'body', 'msg', '_source'];
const MAX_ENVELOPES = 3;

/** An uplink of The Things Stack (v2, v3), ChirpStack (v3, v4) or Helium. Their other messages give the reason. */
export function uplinkOf(record: unknown, envelopes = 0): Uplink | string | undefined {
  if (!isObject(record)) return undefined;
  const dialect = thingsStack(record) ?? thingsNetworkV2(record) ?? chirpStack(record) ?? helium(record);
  if (typeof dialect === 'object') return complete(dialect);
  if (dialect || envelopes === MAX_ENVELOPES) return dialect;
  for (const key of ENVELOPE_KEYS) {
    if (record[key] === undefined) continue;
    const uplink = uplinkOf((record[key] = parsed(record[key])), envelopes + 1);
    if (typeof uplink === 'object') {
      uplink.frame.time ??= record.t ?? record.tst ?? record.time ?? record.reported_at;
      uplink.frame.device ??= record.device_id;
    }
    if (uplink) return uplink;
  }
  return undefined;
}

const OTHER_MESSAGE = 'not an uplink';

function thingsStack(message: Json): Dialect | string | undefined {
  if (!isObject(message.uplink_message)) return message.end_device_ids ? OTHER_MESSAGE : undefined;
  if (message.simulated === true) return 'a simulated uplink';
  const [up, ids] = [message.uplink_message, inside(message, 'end_device_ids')];
  const sf = inside(up, 'settings', 'data_rate', 'lora').spreading_factor;
  return {
    // This server leaves out every zero.
    frame: {
      time: message.received_at ?? up.received_at,
      device: ids.device_id ?? ids.dev_eui,
      session: ids.dev_addr,
      fcnt: up.f_cnt ?? 0,
      sf,
    },
    payload: up.decoded_payload,
    list: up.rx_metadata,
    reception: (entry) => {
      const broker = inside(entry, 'packet_broker');
      return {
        gateway: broker.forwarder_gateway_id ?? broker.forwarder_gateway_eui ?? inside(entry, 'gateway_ids').gateway_id,
        ...gatewayPosition(inside(entry, 'location')),
        rssi: entry.rssi ?? entry.channel_rssi,
        snr: entry.snr ?? (sf && 0),
      };
    },
  };
}

function thingsNetworkV2(message: Json): Dialect | undefined {
  const metadata = inside(message, 'metadata');
  if (!Array.isArray(metadata.gateways)) return undefined;
  return {
    frame: {
      time: metadata.time,
      device: message.dev_id ?? message.hardware_serial,
      fcnt: message.counter,
      sf: metadata.data_rate,
    },
    payload: message.payload_fields,
    list: metadata.gateways,
    reception: (entry) => ({ gateway: entry.gtw_id, ...gatewayPosition(entry), rssi: entry.rssi, snr: entry.snr }),
  };
}

function chirpStack(message: Json): Dialect | string | undefined {
  const [info, radio] = [inside(message, 'deviceInfo'), inside(message, 'txInfo')];
  const eui = info.devEui ?? message.devEUI;
  const isV4 = info.devEui !== undefined;
  const isUplink = message.rxInfo
    ? isV4 || 'fCnt' in message
    : 'fCnt' in message && 'fPort' in message && !!message.txInfo;
  if (!isUplink) return eui && (isV4 || message.applicationID) ? OTHER_MESSAGE : undefined;
  const sf =
    inside(radio, 'modulation', 'lora').spreadingFactor ??
    inside(radio, 'loRaModulationInfo').spreadingFactor ??
    inside(radio, 'dataRate').spreadFactor ??
    europeanSf(radio);
  const first = Array.isArray(message.rxInfo)
    ? message.rxInfo.find((entry) => entry?.time ?? entry?.nsTime)
    : undefined;
  return {
    frame: {
      time: message.time ?? message.publishedAt ?? first?.time ?? first?.nsTime,
      device: info.deviceName ?? message.deviceName ?? hexOf(eui),
      session: message.devAddr,
      fcnt: message.fCnt ?? 0,
      sf,
    },
    payload: message.object ?? parsed(message.objectJSON),
    list: message.rxInfo,
    reception: (entry) => ({
      gateway: hexOf(entry.gatewayId ?? entry.gatewayID ?? entry.mac),
      ...gatewayPosition(isObject(entry.location) ? entry.location : entry),
      rssi: entry.rssi,
      snr: entry.snr ?? entry.loRaSNR ?? (isV4 && sf ? 0 : undefined),
    }),
  };
}

function helium(message: Json): Dialect | undefined {
  const list = message.hotspots ?? message.hotspot;
  if (typeof list !== 'object' || !('fcnt' in message)) return undefined;
  return {
    frame: {
      time: message.reported_at,
      device: message.name ?? message.dev_eui,
      session: message.devaddr,
      fcnt: message.fcnt,
    },
    payload: inside(message, 'decoded').payload,
    list,
    reception: (entry) => ({
      gateway: entry.name ?? entry.id,
      gateway_lat: entry.lat,
      gateway_lon: entry.long,
      rssi: entry.rssi,
      snr: entry.snr,
      sf: entry.spreading,
    }),
  };
}

function complete({ frame, payload, list, reception }: Dialect): Uplink {
  const byGateway = new Map<unknown, Uplink['receptions'][number]>();
  for (const entry of (Array.isArray(list) ? list : [list]).filter(isObject)) {
    const fields = reception(entry);
    // A gateway reports each of its antennas.
    const rival = byGateway.get(fields.gateway);
    if (!rival || Number(fields.rssi) > Number(rival.fields.rssi)) byGateway.set(fields.gateway, { fields, entry });
  }
  return { frame: Object.assign(frame, positionIn(payload)), list, receptions: [...byGateway.values()] };
}

function positionIn(payload: unknown): UplinkFields {
  const position: UplinkFields = {};
  forEachField(payload, '', (path, text) => {
    if (hasRole(path, 'lat')) position.latitude ??= text;
    else if (hasRole(path, 'lon')) position.longitude ??= text;
  });
  return position;
}

function gatewayPosition({ latitude, longitude }: Json): UplinkFields {
  return { gateway_lat: latitude, gateway_lon: longitude };
}

/** A data rate's meaning depends on the region, which the frequency shows beyond doubt only at 868 MHz. */
function europeanSf({ dr, frequency }: Json): number | undefined {
  return typeof dr === 'number' && dr <= 5 && Math.abs(Number(frequency) - 866.5e6) <= 3.5e6 ? 12 - dr : undefined;
}

/** One of ChirpStack v3's two JSON forms has its EUIs in base64. */
function hexOf(eui: unknown): unknown {
  if (typeof eui !== 'string' || !/^[A-Za-z\d+/]{11}=$/.test(eui)) return eui;
  return [...atob(eui)].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).join('');
}

function parsed(value: unknown): unknown {
  return (typeof value === 'string' && value.startsWith('{') && parseStrictJson(value)) || value;
}

function inside(json: Json, ...keys: string[]): Json {
  return keys.reduce((outer: Json, key) => (isObject(outer[key]) ? outer[key] : {}), json);
}
