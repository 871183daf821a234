import type { LatLon } from '../../geo/projection';
import type { TownDevice, TownGateway } from './layout';

/** One MQTT message of ChirpStack v4, and one line of a log that `remora replay` reads. */
export interface TownMessage {
  /** ISO time. */
  t: string;
  topic: string;
  payload: object;
}

export interface Reception {
  gateway: TownGateway;
  rssiDbm: number;
  snrDb: number;
}

export interface Frame {
  address: string;
  counter: number;
  adr: boolean;
  spreadingFactor: number;
  mhz: number;
  receptions: Reception[];
  decoded: object;
}

/** 12 bytes. */
const PAYLOAD = 'AAAAAAAAAAAAAAAA';

export function locationOf({ lat, lon }: LatLon): { latitude: number; longitude: number } {
  return { latitude: Math.round(lat * 1e6) / 1e6, longitude: Math.round(lon * 1e6) / 1e6 };
}

export function deviceEvent(device: TownDevice, event: string, timeMs: number, fields: object): TownMessage {
  const t = new Date(timeMs).toISOString();
  const { latitude, longitude } = locationOf(device);
  const tags = device.kind === 'tracker' ? {} : { latitude: String(latitude), longitude: String(longitude) };
  const deviceInfo = { applicationName: 'town', deviceName: device.name, devEui: device.eui, tags };
  const topic = `application/town/device/${device.eui}/event/${event}`;
  return { t, topic, payload: { time: t, deviceInfo, ...fields } };
}

export function uplinkEvent(device: TownDevice, timeMs: number, frame: Frame): TownMessage {
  const { spreadingFactor } = frame;
  return deviceEvent(device, 'up', timeMs, {
    devAddr: frame.address,
    adr: frame.adr,
    dr: 12 - spreadingFactor,
    fCnt: frame.counter,
    fPort: 1,
    data: PAYLOAD,
    object: frame.decoded,
    rxInfo: frame.receptions.map(({ gateway, rssiDbm, snrDb }) => ({
      gatewayId: gateway.eui,
      rssi: rssiDbm,
      ...(snrDb !== 0 && { snr: snrDb }),
      location: locationOf(gateway),
      metadata: { region_config_id: 'eu868', region_common_name: 'EU868' },
    })),
    txInfo: {
      frequency: Math.round(frame.mhz * 1e6),
      modulation: { lora: { bandwidth: 125_000, spreadingFactor, codeRate: 'CR_4_5' } },
    },
  });
}

function gatewayMessage({ eui }: TownGateway, subject: string, timeMs: number, fields: object): TownMessage {
  const topic = `eu868/gateway/${eui}/${subject}`;
  return { t: new Date(timeMs).toISOString(), topic, payload: { gatewayId: eui, ...fields } };
}

/** Offline is Protobuf's zero, which its JSON leaves out. */
export function connectionState(gateway: TownGateway, timeMs: number, isOnline: boolean): TownMessage {
  return gatewayMessage(gateway, 'state/conn', timeMs, isOnline ? { state: 'ONLINE' } : {});
}

export function gatewayStats(gateway: TownGateway, timeMs: number, frames: number): TownMessage {
  const counts = frames > 0 && { rxPacketsReceived: frames, rxPacketsReceivedOk: frames };
  const fields = { time: new Date(timeMs).toISOString(), location: locationOf(gateway), ...counts };
  return gatewayMessage(gateway, 'event/stats', timeMs, fields);
}
