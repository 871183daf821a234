import { join } from 'node:path';
import { parseConfig } from '@remora/agent/config/load';
import type { Config } from '@remora/agent/config/schema';
import { describeChange, type Change } from '@remora/agent/provision/run';
import type { ItemValue } from '@remora/agent/zabbix/item-value';
import { sendValues } from '@remora/agent/zabbix/send-values';
import type { ZabbixStack } from '../support/zabbix';

export const BASE = { id: 'base', lat: -22.8222, lon: -47.0677, radiuino: { port: '/dev/null' } };

/** What a config needs to know of a server. */
export type ZabbixAddress = Pick<ZabbixStack, 'folder' | 'trapper' | 'apiUrl' | 'token'>;

/** The config file of a site on the test server, with one station. Nodes need only an id. */
export function siteFile(zabbix: ZabbixAddress, site: string, nodes: object[], more: Record<string, unknown> = {}) {
  return {
    site,
    stateDir: join(zabbix.folder, site),
    stations: [BASE],
    nodes: nodes.map((node, at) => ({ station: 'base', address: at + 1, ...node })),
    ...more,
    zabbix: { trapper: zabbix.trapper, api: { url: zabbix.apiUrl, token: zabbix.token }, ...(more.zabbix as object) },
  };
}

export const siteConfig = (...args: Parameters<typeof siteFile>) => parseConfig(siteFile(...args));

export const lines = (changes: Change[]) => changes.map(describeChange);

/** Sends the values, and returns once Zabbix has stored them and run its triggers on them. */
export async function backfill(zabbix: ZabbixStack, config: Config, values: ItemValue[]) {
  if (!config.zabbix) throw new Error('The config has no zabbix section');
  await zabbix.reloadConfig();
  await sendValues(config.zabbix, values, { waitMs: 60_000 });
  await zabbix.settle();
}

export interface Problem {
  host: string;
  name: string;
  tags: Record<string, string>;
  openedMs: number;
  recoveredMs: number | null;
}

/** Every problem that ever opened on the hosts whose names start with the prefix, oldest first. */
export async function problemsOf(zabbix: ZabbixStack, hostPrefix: string): Promise<Problem[]> {
  const hosts = await zabbix.api('host.get', { output: ['hostid'], search: { host: hostPrefix }, startSearch: true });
  const events: RawEvent[] = await zabbix.api('event.get', {
    hostids: hosts.map(({ hostid }: { hostid: string }) => hostid),
    selectHosts: ['host'],
    selectTags: 'extend',
    sortfield: ['clock', 'eventid'],
  });
  const timeOf = new Map(events.map(({ eventid, clock }) => [eventid, Number(clock) * 1000]));
  return events
    .filter(({ value }) => value === '1')
    .map((event) => ({
      host: event.hosts[0].host,
      name: event.name,
      tags: Object.fromEntries(event.tags.map(({ tag, value }) => [tag, value])),
      openedMs: Number(event.clock) * 1000,
      recoveredMs: timeOf.get(event.r_eventid) ?? null,
    }));
}

interface RawEvent {
  eventid: string;
  r_eventid: string;
  clock: string;
  value: string;
  name: string;
  hosts: { host: string }[];
  tags: { tag: string; value: string }[];
}
