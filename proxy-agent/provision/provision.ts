import { siteGroup } from '@remora/core/report/items';
import type { Config } from '../config/schema';
import { provisionClients } from './clients';
import { provisionEmail } from './email';
import { provisionGrafana } from './grafana/organisation';
import { Run, type Change, type RunOptions } from './run';
import { provisionHosts } from './site-hosts';
import { withZabbixApi, zabbixOf } from './zabbix-settings';

/** Makes Zabbix, and Grafana when configured, match the config. Returns what it changed, or would change. */
export function provision(config: Config, options: RunOptions = {}): Promise<Change[]> {
  return withZabbixApi(config, async (api) => {
    const run = await Run.start(api, config.site, options);
    const groupIds = await provisionHosts(run, config);
    const clients = await provisionClients(run, config, groupIds);
    await provisionEmail(run, config.alerts.email, groupIds[siteGroup(config.site)]);
    if (config.grafana) await provisionGrafana(run, config.grafana, zabbixOf(config).api.url, clients);
    return run.changes;
  });
}
