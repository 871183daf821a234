import type { ZabbixConfig } from '../config/zabbix';
import type { ZabbixApi } from '../zabbix/api';
import { acceptedEncryption } from '../zabbix/tls-options';
import type { Item } from '../zabbix/trapper-value';

interface Host {
  host: string;
  status: string;
  tls_accept: string;
  proxy_hostid?: string;
  monitored_by?: string;
  items: { key_: string; status: string; type: string }[];
}

const ENABLED = '0';
const TRAPPER = '2';
const PROVISION = 'Run "remora provision"';

function causeOf(host: Host | undefined, key: string, config: ZabbixConfig): string {
  if (!host) return `the host is not in Zabbix, or is hidden from this API user. ${PROVISION}`;
  if (host.status !== ENABLED) return 'the host is disabled. Enable it in Zabbix, or take it out of the config';
  if (!(Number(host.tls_accept) & acceptedEncryption(config)))
    return `the host is set to other encryption. ${PROVISION}`;
  const item = host.items.find(({ key_ }) => key_ === key);
  if (!item) return `the item ${key} is missing. ${PROVISION}`;
  if (item.status !== ENABLED || item.type !== TRAPPER)
    return `the item ${key} is not an enabled trapper item. Mend it in Zabbix`;
  if ((host.monitored_by ?? host.proxy_hostid) !== '0') {
    return 'the host is monitored by a proxy. Check that zabbix.trapper is that proxy, and that it has synced';
  }
  return (
    'the host looks right. If it is new, wait a minute; else check {$REMORA.ALLOWED_HOSTS}, the PSK identity, ' +
    'and that zabbix.trapper is the server of this API'
  );
}

/** Host names by the reason, with its remedy, that Zabbix refuses their items. */
export async function whyRefused(
  api: ZabbixApi,
  config: ZabbixConfig,
  items: Item[],
): Promise<Map<string, Set<string>>> {
  const hosts = await api.call<Host[]>('host.get', {
    output: ['host', 'status', 'tls_accept', (await api.version()).atLeast(7, 0) ? 'monitored_by' : 'proxy_hostid'],
    filter: { host: [...new Set(items.map(({ host }) => host))] },
    selectItems: ['key_', 'status', 'type'],
  });
  const byName = new Map(hosts.map((host) => [host.host, host]));
  const causes = new Map<string, Set<string>>();
  for (const { host, key } of items) {
    const cause = causeOf(byName.get(host), key, config);
    causes.set(cause, (causes.get(cause) ?? new Set<string>()).add(host));
  }
  return causes;
}
