import { UserError } from '@remora/core/user-error';
import type { ZabbixConfig } from '../config/zabbix';
import { acceptedEncryption } from '../zabbix/tls-options';
import type { Fields } from './differences';
import type { Run } from './run';

/** The host fields that say how its values arrive. */
export interface Connection {
  fields: Fields;
  /** Sent along with `fields`, but never read back or shown. */
  secrets: Fields;
}

const MONITORED_BY = { server: 0, proxy: 1, proxyGroup: 2 };

async function idByName(run: Run, method: string, idField: string, filter: Fields, what: string): Promise<string> {
  const [found] = await run.api.call<Record<string, string>[]>(method, { output: [idField], filter });
  if (found) return found[idField];
  throw new UserError(`Zabbix has no ${what} named "${Object.values(filter)[0]}". Add it there, or mend the config.`);
}

async function proxyFields(run: Run, { proxy, proxyGroup }: ZabbixConfig): Promise<Fields> {
  if (!run.version.atLeast(7, 0)) {
    if (proxyGroup) throw new UserError(`zabbix.proxyGroup needs Zabbix 7.0 or later; this is ${run.version.text}.`);
    return { proxy_hostid: proxy ? await idByName(run, 'proxy.get', 'proxyid', { host: proxy }, 'proxy') : '0' };
  }
  if (proxy) {
    const proxyid = await idByName(run, 'proxy.get', 'proxyid', { name: proxy }, 'proxy');
    return { monitored_by: MONITORED_BY.proxy, proxyid };
  }
  if (proxyGroup) {
    const id = await idByName(run, 'proxygroup.get', 'proxy_groupid', { name: proxyGroup }, 'proxy group');
    return { monitored_by: MONITORED_BY.proxyGroup, proxy_groupid: id };
  }
  return { monitored_by: MONITORED_BY.server };
}

export async function hostConnection(run: Run, zabbix: ZabbixConfig): Promise<Connection> {
  const { psk } = zabbix;
  return {
    fields: { tls_accept: acceptedEncryption(zabbix), ...(await proxyFields(run, zabbix)) },
    secrets: psk ? { tls_psk_identity: psk.identity, tls_psk: psk.key } : {},
  };
}
