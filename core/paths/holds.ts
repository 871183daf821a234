import { forgiveLosses, incidentOf, type OpenIncident } from '../alarms/problems';
import { isLossHold, type Device, type Hold } from './device';
import { endFall, isTrusted } from './path';
import type { Receiver } from './receiver';
import { isWorking, mainPath, SOUND_MARGIN_DB, usualMarginDb, type Site } from './site';

const faultOf = (gateway: Receiver): OpenIncident | undefined =>
  incidentOf(gateway, 'station-down') ?? incidentOf(gateway, 'station-deaf');

/** The failed gateway that it depends on: the one that heard it best, if no other hears it well. */
function failedGateway(device: Device, site: Site): Receiver | undefined {
  const main = mainPath(device);
  if (!main || isWorking(main, site)) return undefined;
  const spare = mainPath(device, (path) => isTrusted(path) && isWorking(path, site));
  const isServed = spare && spare.share >= 0.8 && (usualMarginDb(device, spare) ?? Infinity) >= SOUND_MARGIN_DB;
  return isServed ? undefined : site.stations.get(main.gateway);
}

export function setHold(device: Device, hold: Hold | undefined, isCutOff: boolean, nowMs: number): void {
  if (hold) device.heldMs = nowMs;
  const isSame = device.hold?.alarm === hold?.alarm && device.hold?.station === hold?.station;
  if (isSame && device.isCutOff === isCutOff) return;
  // What it showed while it was held was the incident's. A problem of its own takes new frames.
  if (device.hold && !isLossHold(device.hold) && !hold) {
    device.paths.forEach(endFall);
    device.fall = undefined;
  }
  // What it lost before the channels were found out was theirs too.
  if (device.hold?.alarm === 'channel-loss') forgiveLosses(device.open, device.losses);
  device.hold = hold;
  device.isCutOff = isCutOff;
  device.isStale = true;
}

/** The hold that a failed server or gateway has on a device, and whether that leaves nobody to hear it. */
export function stationHold(device: Device, site: Site): [hold: Hold, isCutOff: boolean] | undefined {
  if (site.server.isDead) return [{ alarm: 'station-down', station: site.server.id }, true];
  const gateway = failedGateway(device, site);
  const fault = gateway && faultOf(gateway);
  if (!fault) return undefined;
  const isCutOff = gateway.isDead === true && (device.heardMs ?? 0) <= gateway.quietSinceMs && !device.refusals;
  return [{ alarm: fault.alarm, station: gateway.id }, isCutOff];
}

export function hasFailedStation({ server, stations }: Site): boolean {
  for (const station of stations.values()) if (station.incidents.length > 0 && faultOf(station)) return true;
  return server.isDead === true;
}

/** Gives each incident the devices that it holds. */
export function listHeld({ server, gateways, members }: Site): void {
  if (server.incidents.length === 0 && gateways.every(({ incidents }) => incidents.length === 0)) return;
  const lists = new Map<string, string[]>();
  for (const station of [server, ...gateways]) {
    for (const incident of station.incidents) {
      if (incident.alarm !== 'channel-loss') lists.set(`${station.id} ${incident.alarm}`, (incident.nodes = []));
    }
  }
  if (lists.size === 0) return;
  for (const { device } of members) {
    if (device.hold) lists.get(`${device.hold.station} ${device.hold.alarm}`)?.push(device.id);
  }
}
