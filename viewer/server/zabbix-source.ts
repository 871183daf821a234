import type { ZabbixApi } from '@remora/agent/zabbix/api';
import { clientGroup, siteGroup } from '@remora/core/report/items';
import { zabbixGroups } from '@remora/plugin/history-datasource/zabbix-source';
import type { HistorySource } from '../protocol/protocol';

/** One site's hosts in Zabbix. Whatever else the token may read stays out of reach of the page. */
export function zabbixSource(api: Pick<ZabbixApi, 'call'>, site: string): HistorySource {
  const prefixes = [`${siteGroup(site)}/`, clientGroup(site, '')];
  return zabbixGroups(
    (method, params) => api.call(method, params),
    (group) => prefixes.some((prefix) => `${group}/`.startsWith(prefix)),
  );
}
