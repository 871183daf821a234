import { UserError } from '@remora/core/user-error';
import type { Config } from '../config/schema';
import type { ZabbixApiConfig, ZabbixConfig } from '../config/zabbix';
import { ZabbixApi } from '../zabbix/api';

export function zabbixOf({ zabbix }: Config): ZabbixConfig & { api: ZabbixApiConfig } {
  if (zabbix?.api) return { ...zabbix, api: zabbix.api };
  throw new UserError('This needs the Zabbix API: add zabbix.api, with url and token, to the config.');
}

export async function withZabbixApi<Result>(config: Config, use: (api: ZabbixApi) => Promise<Result>): Promise<Result> {
  const api = new ZabbixApi(zabbixOf(config).api);
  try {
    return await use(api);
  } finally {
    await api.close();
  }
}
