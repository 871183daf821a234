import { siteGroup } from '@remora/core/report/items';
import { UserError } from '@remora/core/user-error';
import type { Config } from '../config/schema';
import { ZabbixApiError } from '../zabbix/api-error';
import { provisionAgentUser } from './agent-user';
import { provisionClients } from './clients';
import { provisionEmail } from './email';
import { provisionGrafana } from './grafana/organisation';
import { Run, type Change, type RunOptions } from './run';
import { provisionHosts } from './site-hosts';
import { withZabbixApi, zabbixOf } from './zabbix-settings';

const NO_SUPER_ADMIN = "This needs a Super admin's token. Any other can run with --hosts-only.";
const SET_UP_FIRST =
  "A Super admin must first make the templates and the site's and clients' host groups, and give this user rights to them.";

export interface ProvisionOptions extends RunOptions {
  /** Leaves alone what needs a Super admin: templates, users, services, e-mail and Grafana. */
  hostsOnly?: boolean;
  /** Makes a user for the agent, and saves its token in this file. */
  agentToken?: string;
}

async function provisionAll(run: Run, config: Config, { hostsOnly, agentToken }: ProvisionOptions): Promise<void> {
  const groupIds = await provisionHosts(run, config, { upgradeTemplates: !hostsOnly });
  if (hostsOnly) return;
  const clients = await provisionClients(run, config, groupIds);
  await provisionEmail(run, config.alerts.email, groupIds[siteGroup(config.site)]);
  await provisionAgentUser(run, groupIds, agentToken);
  if (config.grafana) await provisionGrafana(run, config.grafana, zabbixOf(config).api.url, clients);
}

/** Makes Zabbix, and Grafana when configured, match the config. Returns what it changed, or would change. */
export function provision(config: Config, options: ProvisionOptions = {}): Promise<Change[]> {
  return withZabbixApi(config, async (api) => {
    const run = await Run.start(api, config.site, options);
    await provisionAll(run, config, options).catch(async (error: unknown) => {
      if (!(error instanceof ZabbixApiError)) throw error;
      if (options.hostsOnly)
        throw error.kind === 'forbidden' ? new UserError(`${error.message} ${SET_UP_FIRST}`) : error;
      // Zabbix words a lack of rights in many ways, such as that a template exists already.
      const isRefusal = error.kind === 'forbidden' || error.kind === 'refused';
      throw isRefusal && !(await api.isSuperAdmin()) ? new UserError(`${error.message} ${NO_SUPER_ADMIN}`) : error;
    });
    return run.changes;
  });
}
