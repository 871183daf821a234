import type { Config } from '../config/schema';
import { notOurs } from './ensure-object';
import { configuredDevices, deviceSpecs, surveySpec, type Device, type HostSpec } from './host-specs';
import { ensureHosts, fetchHosts, prepareHosts } from './hosts';
import { Run, type Zabbix } from './run';
import { isForeign } from './tags';
import { withZabbixApi } from './zabbix-settings';

export type { Device };

export interface Refusal {
  id: string;
  reason: string;
}

const SAFE_ID = /^[A-Za-z0-9][\w-]{0,39}$/;
const SAFE_METRIC = /^[\w.-]{1,64}$/;

/** Zabbix refuses a whole batch for one bad name, so they are found beforehand. */
function nameFault({ id, metrics = {} }: Device): string | undefined {
  if (!SAFE_ID.test(id)) return `"${id}" cannot be part of a host name.`;
  const metric = Object.keys(metrics).find((name) => !SAFE_METRIC.test(name));
  return metric === undefined ? undefined : `"${metric}" cannot be part of an item key.`;
}

/** What the config says of a device wins over what was heard, or the agent and `provision` would undo each other. */
function specsOf(site: string, heard: Device, configured: Device | undefined): HostSpec[] {
  if (!configured) return deviceSpecs(site, heard, 'discovered');
  const position = { lat: configured.lat ?? heard.lat, lon: configured.lon ?? heard.lon };
  const metrics = { ...heard.metrics, ...configured.metrics };
  return deviceSpecs(site, { ...configured, name: configured.name ?? heard.name, ...position, metrics }, 'config');
}

/** Adds the hosts, and returns the names of those that belong to someone else. */
async function addHosts(api: Zabbix, config: Config, devices: HostSpec[][]): Promise<(string | undefined)[]> {
  const run = await Run.start(api, config.site);
  const existing = await fetchHosts(run, { filter: { host: devices.flat().map(({ host }) => host) } });
  const taken = devices.map((specs) => specs.find(({ host }) => isForeign(existing.get(host)))?.host);
  const specs = devices.filter((_, at) => taken[at] === undefined).flat();
  if (specs.length === 0) return taken;
  const hostGroups = specs.flatMap(({ groups }) => groups);
  await ensureHosts(run, await prepareHosts(run, config, hostGroups, false), specs, existing);
  return taken;
}

/**
 * Gives Zabbix the devices, gateways and readings that the agent heard of. It is safe to repeat. Returns the devices
 * that can never be registered; if it rejects, try again later.
 */
export async function registerDevices(api: Zabbix, config: Config, devices: Device[]): Promise<Refusal[]> {
  const refusals: Refusal[] = [];
  const accepted = new Map<string, Device>();
  for (const device of devices) {
    const reason = nameFault(device);
    if (reason) refusals.push({ id: device.id, reason });
    else accepted.set(device.id, { ...device, metrics: { ...accepted.get(device.id)?.metrics, ...device.metrics } });
  }
  if (accepted.size === 0) return refusals;

  const configured = new Map(configuredDevices(config).map((device) => [device.id, device]));
  const specs = [...accepted.values()].map((device) => specsOf(config.site, device, configured.get(device.id)));
  const taken = await addHosts(api, config, specs);
  [...accepted.keys()].forEach((id, at) => {
    const host = taken[at];
    if (host !== undefined) refusals.push({ id, reason: notOurs('Zabbix host', host).message });
  });
  return refusals;
}

/** Makes the one host that surveys are sent to, for a site that has nothing else yet. */
export async function ensureSurveyHost(config: Config): Promise<void> {
  const [taken] = await withZabbixApi(config, (api) => addHosts(api, config, [[surveySpec(config.site)]]));
  if (taken !== undefined) throw notOurs('Zabbix host', taken);
}
