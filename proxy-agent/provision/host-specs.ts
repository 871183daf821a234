import { clientGroup, clientHost, deviceHost, nodeGroup, siteGroup, surveyHost } from '@remora/core/report/items';
import type { Config } from '../config/schema';
import type { Role } from './host-macros';
import type { TemplateFile } from './templates';

type Metrics = Record<string, { unit?: string }>;

export interface Device {
  id: string;
  kind: 'node' | 'station';
  /** What people call it; goes into the inventory. */
  name?: string;
  lat?: number | null;
  lon?: number | null;
  station?: string;
  client?: string;
  metrics?: Metrics;
}

/** What one host should be, whatever Zabbix holds now. */
export interface HostSpec {
  host: string;
  origin: 'config' | 'discovered';
  role: Role;
  node?: string;
  station?: string;
  client?: string;
  groups: string[];
  templates: TemplateFile[];
  inventory: Record<string, string>;
  metrics: Metrics;
}

/** Battery readings come from templates, which bring their triggers. */
export function batteryTemplate(metric: string, unit: string | undefined): TemplateFile | undefined {
  if (metric === 'batteryPercent') return 'battery-status';
  if (metric === 'batteryVolts' && unit === 'V') return 'battery-voltage';
  if (metric !== 'battery') return undefined;
  return unit === '%' ? 'battery-percent' : /^v(olts?)?$/i.test(unit ?? '') ? 'battery-volts' : undefined;
}

function inventoryOf({ name, lat, lon }: Device): Record<string, string> {
  // The fields hold 16 characters; seven decimals are about a centimetre.
  const degrees = (value: number): string => value.toFixed(7).replace(/\.?0+$/, '');
  const isPlaced = typeof lat === 'number' && typeof lon === 'number';
  return {
    ...(name && { name: [...name].slice(0, 128).join('') }),
    ...(isPlaced && { location_lat: degrees(lat), location_lon: degrees(lon) }),
  };
}

/** A station has one host. A node has one for the operator and, if it has a client, one for that client. */
export function deviceSpecs(site: string, device: Device, origin: HostSpec['origin']): HostSpec[] {
  const { id, client, station, metrics = {} } = device;
  const shared = {
    host: deviceHost(site, id),
    origin,
    groups: [siteGroup(site)],
    inventory: inventoryOf(device),
    metrics,
  };
  if (device.kind === 'station') return [{ ...shared, role: 'station', station: id, templates: ['station'] }];

  const batteries = Object.entries(metrics).flatMap(([metric, { unit }]) => batteryTemplate(metric, unit) ?? []);
  const own: HostSpec = {
    ...shared,
    groups: [siteGroup(site), nodeGroup(site)],
    role: 'node',
    node: id,
    station,
    client,
    templates: ['node', ...batteries],
  };
  if (client === undefined) return [own];
  const forClient = { host: clientHost(site, id, client), groups: [clientGroup(site, client)], node: id, client };
  return [own, { ...shared, ...forClient, role: 'client', templates: ['client'] }];
}

export function surveySpec(site: string): HostSpec {
  const host = surveyHost(site);
  const groups = [siteGroup(site)];
  return { host, origin: 'config', role: 'surveys', groups, templates: ['surveys'], inventory: {}, metrics: {} };
}

export function configuredDevices({ stations, nodes }: Config): Device[] {
  return [
    ...stations.map(({ id, lat, lon }): Device => ({ id, kind: 'station', lat, lon })),
    ...nodes.map((node): Device => ({ ...node, kind: 'node' })),
  ];
}
