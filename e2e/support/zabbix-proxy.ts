import { join } from 'node:path';
import { freePort } from './ports';
import type { ZabbixStack } from './zabbix';
import { zabbixDaemon } from './zabbix-daemon';

interface ProxyOptions {
  /** The id of its proxy group, on 7.0. */
  groupId?: string;
  /** Where it finds the server, if not directly. */
  server?: string;
}

/** Tells the server of a new active proxy, and returns that proxy, not yet started. */
export async function addProxy(zabbix: ZabbixStack, name: string, { groupId, server }: ProxyOptions = {}) {
  const port = await freePort();
  const isOld = zabbix.version === '6.0';
  const membership = groupId && { proxy_groupid: groupId, local_address: '127.0.0.1', local_port: `${port}` };
  const fields = isOld ? { host: name, status: 5 } : { name, operating_mode: 0, ...membership };
  const { proxyids } = await zabbix.api('proxy.create', fields);
  const folder = join(zabbix.folder, name);
  const daemon = zabbixDaemon('zabbix_proxy', zabbix.version, folder, {
    Hostname: name,
    Server: server ?? zabbix.trapper,
    ListenPort: port,
    DBName: join(folder, 'proxy.db'),
    ...(isOld ? { ConfigFrequency: 2, StartHistoryPollers: 1 } : { ProxyConfigFrequency: 2 }),
  });
  return { ...daemon, id: proxyids[0] as string, trapper: `127.0.0.1:${port}` };
}

/** The fields of a host that the proxy monitors. */
export const monitoredBy = ({ version }: ZabbixStack, proxyid: string) =>
  version === '6.0' ? { proxy_hostid: proxyid } : { monitored_by: '1', proxyid };
