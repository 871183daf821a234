import { isDeepStrictEqual } from 'node:util';
import type { Config } from '../config/schema';
import type { Logger } from '../log';
import { configuredDevices } from '../provision/host-specs';
import { registerDevices, type Device, type Refusal } from '../provision/register-device';
import { retireHosts } from '../provision/retire-hosts';
import { BATTERY_PERCENT, BATTERY_VOLTS } from '../sources/discovery/battery';
import type { Directory, Entry } from '../sources/discovery/directory';
import { discoveryOf } from '../sources/discovery/settings';
import type { Spool } from '../spool/spool';
import { ZabbixApi } from '../zabbix/api';
import { Registrar, type WantedDevice } from './registrar';

export interface Registration {
  reload(config: Config): void;
  stop(): Promise<void>;
}

const UNITS = new Map([
  [BATTERY_PERCENT, '%'],
  [BATTERY_VOLTS, 'V'],
]);

export function deviceOf({ id, kind, server, identity, position, metrics }: Entry): Device {
  const units = metrics.map((name) => [name, { unit: UNITS.get(name) }]);
  const station = kind === 'node' ? server : undefined;
  return { id, kind, station, name: identity.name, ...position, metrics: Object.fromEntries(units) };
}

/**
 * Keeps Zabbix supplied with hosts for what is discovered, and for what a reload adds to the config.
 * It disables those of retired devices.
 */
export function startRegistration(
  config: Config,
  directory: Directory,
  spool: Pick<Spool, 'drained'>,
  log: Logger,
): Registration | undefined {
  if (!config.zabbix?.api) {
    if (config.zabbix && config.stations.some((station) => discoveryOf(station)?.maxDevices)) {
      log.warn('Without zabbix.api, new devices get no host in Zabbix, and their values wait in the spool.');
    }
    return undefined;
  }
  const api = new ZabbixApi(config.zabbix.api);
  async function register(devices: WantedDevice[]): Promise<Refusal[]> {
    const retiredIds = devices.flatMap(({ id, isRetired }) => (isRetired ? id : []));
    const watched = devices.filter(({ isRetired }) => !isRetired);
    await retireHosts(api, config.site, retiredIds);
    return registerDevices(api, config, watched);
  }
  const registrar = new Registrar(register, log);
  async function retire({ id, kind }: Entry): Promise<void> {
    // A disabled host would refuse the device's last values.
    await spool.drained();
    if (!directory.isInUse(id)) registrar.add(id, () => ({ id, kind, isRetired: true }));
  }
  directory.onChange = (entry) =>
    entry.isRetired ? void retire(entry) : registrar.add(entry.id, () => deviceOf(entry));
  // The last run may have ended before these were registered, and a repeat changes nothing.
  directory.entries().forEach(directory.onChange);
  return {
    reload(next) {
      const before = new Map(configuredDevices(config).map((device) => [device.id, device]));
      const heard = new Map(directory.entries().map((entry) => [entry.id, entry]));
      config = next;
      for (const device of configuredDevices(next)) {
        if (isDeepStrictEqual(device, before.get(device.id))) continue;
        // Registering adds what the config says. A new client's host also needs the readings that were only heard.
        const entry = heard.get(device.id);
        registrar.add(device.id, () => (entry ? deviceOf(entry) : device));
      }
    },
    async stop() {
      registrar.stop();
      await api.close();
    },
  };
}
